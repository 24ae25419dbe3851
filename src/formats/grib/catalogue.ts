import type { Field, Quantity } from '../../forecast/field.ts';
import { GIVEN_BY } from '../../forecast/sea-air.ts';
import { memoised } from '../../support/cache.ts';
import { Damaged } from './bits.ts';
import type { UnpackJpeg } from './jpeg-2000.ts';
import { messagesIn, recordsIn, within, type ByteSource, type Place } from './messages.ts';
import { CONVERSIONS, modelOf, parameterOf, type Parameter } from './parameters.ts';
import { arranged, gridOf } from './record.ts';

/** A field with more impossible values than this is damaged. */
const MAX_IMPOSSIBLE_SHARE = 0.01;
/** ecCodes's stand-in for a missing value. */
const MISSING = 9999;
const MAX_LEAD_MS = 400 * 86_400_000;

export const WHAT_TO_REQUEST = '10 m wind, 2 m temperature, 2 m humidity, sea temperature and the land mask';

/** One record of a message. */
export interface Part {
  readonly place: Place;
  readonly index: number;
  readonly parameter: Parameter;
}

/** A field that a duct needs, not yet decoded. The wind may come in two parts. */
export interface Entry extends Omit<Field, 'values'> {
  readonly parts: readonly Part[];
}

export interface Catalogue {
  readonly entries: readonly Entry[];
  /** Whether the file says that it is test data. */
  readonly isTest: boolean;
  /** `messages` are the bytes of the entry's parts. Throws, with the cause, if they are damaged. */
  decode(entry: Entry, messages: readonly Uint8Array[]): Float32Array;
}

function decodePart({ place, index, parameter }: Part, message: Uint8Array, jpeg?: UnpackJpeg): Float32Array {
  const record = recordsIn(place, message)[index];
  const {
    name,
    scale = 1,
    offset = 0,
    range: [least, most],
    isSeaOnly,
  } = CONVERSIONS[parameter];
  return within(place, () => {
    const values = arranged(record.layout(), record.values(jpeg));
    let [possible, impossible] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      const value = values[i] * scale + offset;
      const isPossible = value >= least && value <= most;
      if (isPossible) possible++;
      else if (!Number.isNaN(value) && Math.round(values[i]) !== MISSING) impossible++;
      values[i] = isPossible ? value : NaN;
    }
    if (isSeaOnly ? impossible > 0 && possible === 0 : impossible > MAX_IMPOSSIBLE_SHARE * possible)
      throw new Damaged(`the ${name} is impossible`);
    return values;
  });
}

/** All that one model gives on one grid at one time. */
interface Moment extends Omit<Entry, 'quantity' | 'parts'> {
  readonly parts: Map<Parameter, Part>;
}

/** For each need, the best that the moment has. */
function entriesOf({ parts, ...moment }: Moment): Entry[] {
  const components = [parts.get('eastWindMps'), parts.get('northWindMps')].filter(
    (part) => part !== undefined,
  );
  const needs: readonly (readonly Quantity[])[] = [...Object.values(GIVEN_BY), ['landShare']];
  return needs.flatMap((quantities): Entry[] => {
    const quantity = quantities.find((each) => parts.has(each));
    if (quantities[0] === 'windSpeedMps' && components.length === 2)
      return [{ ...moment, quantity: 'windSpeedMps', parts: components }];
    return quantity ? [{ ...moment, quantity, parts: [parts.get(quantity)!] }] : [];
  });
}

/**
 * Reads the headings of every message, and decodes nothing. Of an ensemble, the first member counts. `name` stands
 * for a model that is not known. Rejects, with the cause, if the file is damaged or has nothing for a duct.
 */
export async function catalogueOf(
  source: ByteSource,
  name: string,
  onProgress?: (fraction: number) => void,
): Promise<Catalogue> {
  const moments = new Map<string, Moment>();
  let [needsJpeg, isTest] = [false, false];
  for await (const { place, records } of messagesIn(source)) {
    onProgress?.(place.to / source.size);
    for (const [index, record] of records.entries()) {
      const parameter = parameterOf(record);
      if (!parameter) continue;
      const [runMs, timeMs] = parameter === 'landShare' ? [0, 0] : [record.runMs, record.timeMs];
      const grid = within(place, () => {
        if (!(Math.abs(timeMs - runMs) <= MAX_LEAD_MS)) throw new Damaged('the time is not a time');
        return gridOf(record.layout());
      });
      const area = [
        grid.latitudesDeg[0],
        grid.latitudesDeg.length,
        grid.westDeg,
        grid.stepDeg,
        grid.columns,
      ].join();
      const model = modelOf(record) ?? name;
      const { parts } = memoised(moments, [model, area, runMs, timeMs].join(), () => ({
        model,
        area,
        runMs,
        timeMs,
        grid,
        parts: new Map(),
      }));
      if (!parts.has(parameter)) parts.set(parameter, { place, index, parameter });
      needsJpeg ||= record.needsJpeg;
      isTest ||= record.isTest;
    }
  }
  const entries = [...moments.values()].flatMap(entriesOf);
  if (entries.length === 0) {
    throw new RangeError(
      `It has none of the fields that a duct needs. Swell and layers aloft are not read. Request ${WHAT_TO_REQUEST}.`,
    );
  }
  const jpeg = needsJpeg ? await (await import('./jpeg-2000.ts')).loadJpeg() : undefined;
  return {
    entries,
    isTest,
    decode({ parts }, messages) {
      const [values, north] = parts.map((part, i) => decodePart(part, messages[i], jpeg));
      if (north)
        for (let i = 0; i < values.length; i++) values[i] = Math.sqrt(values[i] ** 2 + north[i] ** 2);
      return values;
    },
  };
}
