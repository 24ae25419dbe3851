// The part of a forecast that a saved scenario keeps.
import * as v from 'valibot';
import { packGrids, unpackGrids } from '../support/packed-grids.ts';
import { STEPS, type Field, type Quantity } from './field.ts';

const MISSING = -32_768;
const MAX_VALUES = 16_000_000;

const finite = v.pipe(v.number(), v.finite());
const timeMs = v.pipe(finite, v.minValue(-3e12), v.maxValue(4e13));
const name = v.pipe(v.string(), v.maxLength(200));
const grid = v.object({
  latitudesDeg: v.pipe(v.array(finite), v.minLength(2)),
  westDeg: finite,
  stepDeg: v.pipe(finite, v.gtValue(0)),
  columns: v.pipe(v.number(), v.integer(), v.minValue(2)),
});
const excerpt = v.object({
  grids: v.array(grid),
  fields: v.array(
    v.object({
      quantity: v.picklist(Object.keys(STEPS) as Quantity[]),
      model: name,
      area: name,
      runMs: timeMs,
      timeMs,
      grid: v.number(),
    }),
  ),
  values: v.string(),
});

/** Exact, for values that are on their quantities' steps. */
export function packExcerpt(fields: readonly Field[]): string {
  const gridTexts = fields.map((field) => JSON.stringify(field.grid));
  const distinct = [...new Set(gridTexts)];
  const steps = new Int16Array(fields.reduce((sum, { values }) => sum + values.length, 0));
  let at = 0;
  for (const { values, quantity } of fields)
    for (const value of values)
      steps[at++] = Number.isNaN(value) ? MISSING : Math.round(value / STEPS[quantity]);
  return JSON.stringify({
    grids: distinct.map((text): unknown => JSON.parse(text)),
    fields: fields.map(({ quantity, model, area, runMs, timeMs: atMs }, i) => ({
      quantity,
      model,
      area,
      runMs,
      timeMs: atMs,
      grid: distinct.indexOf(gridTexts[i]),
    })),
    values: packGrids(steps),
  });
}

export function unpackExcerpt(text: string): Field[] {
  try {
    const { grids, fields, values } = v.parse(excerpt, JSON.parse(text));
    const sizes = fields.map((field) => grids[field.grid].columns * grids[field.grid].latitudesDeg.length);
    const count = sizes.reduce((sum, size) => sum + size, 0);
    const steps = unpackGrids(values, Math.min(count, MAX_VALUES));
    if (steps.length !== count) throw new RangeError('Its values do not fit its grids.');
    let at = 0;
    return fields.map((field, i) => ({
      ...field,
      grid: grids[field.grid],
      values: Float32Array.from(steps.subarray(at, (at += sizes[i])), (step) =>
        step === MISSING ? NaN : step * STEPS[field.quantity],
      ),
    }));
  } catch (cause) {
    throw new RangeError('weather.keptForecast is damaged. Set it to null to open the rest.', { cause });
  }
}
