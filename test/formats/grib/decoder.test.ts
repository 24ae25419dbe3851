// Every field of every public sample, against ecCodes.
import { expect, test } from 'vitest';
import { nodeOf } from '../../../src/forecast/field.ts';
import { loadJpeg } from '../../../src/formats/grib/jpeg-2000.ts';
import { messagesIn } from '../../../src/formats/grib/messages.ts';
import { arranged, gridOf } from '../../../src/formats/grib/record.ts';
import { sharedFile } from '../../shared-files.ts';

async function recordsOf(bytes) {
  const all = [];
  for await (const { records } of messagesIn({
    size: bytes.length,
    read: (from, to) => bytes.subarray(from, to),
  }))
    all.push(...records);
  return all;
}

const minuteOf = (ms) => (Number.isNaN(ms) ? null : `${new Date(ms).toISOString().slice(0, 16)}Z`);

test('values, times and places are those of ecCodes, in every packing', async ({ skip }) => {
  const { files } = JSON.parse(sharedFile('files/grib/expected.json', skip));
  const jpeg = await loadJpeg();
  const packings = new Set();
  for (const [name, { grids, fields }] of Object.entries(files)) {
    const records = await recordsOf(sharedFile(`files/grib/${name}`, skip));
    expect(records, name).toHaveLength(fields.length);
    if (grids[0].type === 'lambert') {
      expect(() => records[0].layout()).toThrow('Lambert conformal grid');
      continue;
    }
    for (const [i, field] of fields.entries()) {
      const [record, where] = [records[i], `${name}, field ${i}`];
      expect([record.parameter, record.centre, record.levelType, minuteOf(record.runMs)], where).toEqual([
        field.param,
        field.centre,
        field.levelType,
        field.run,
      ]);
      if (record.isInstant) expect(minuteOf(record.timeMs), where).toBe(field.valid);
      const values = record.values(jpeg);
      const known = values.filter((value) => !Number.isNaN(value));
      expect([values.length, values.length - known.length], where).toEqual([field.count, field.missing]);
      if (known.length === 0) continue;
      const found = [
        known.reduce((a, b) => Math.min(a, b)),
        known.reduce((a, b) => Math.max(a, b)),
        known.reduce((a, b) => a + b) / known.length,
        ...grids[field.grid].points.map(({ index }) => values[index]),
      ];
      const errors = [field.min, field.max, field.mean, ...field.values].map((value, k) =>
        value === null ? Number(!Number.isNaN(found[k])) : Math.abs(found[k] - value),
      );
      expect(Math.max(...errors), where).toBeLessThanOrEqual(
        1e-6 * Math.max(Math.abs(field.min), Math.abs(field.max)),
      );
      packings.add(field.packing);
    }
    const layout = records[0].layout();
    const order = arranged(
      layout,
      Float32Array.from({ length: fields[0].count }, (_, index) => index),
    );
    // One of ecCodes's own latitudes is off the earth.
    for (const { index, lat, lon } of grids[0].points.filter(({ lat }) => Math.abs(lat) <= 90)) {
      const { latitudeDeg, longitudeDeg } = nodeOf(gridOf(layout), order.indexOf(index));
      expect([latitudeDeg, ((longitudeDeg - lon + 540) % 360) - 180], name).toEqual([
        expect.closeTo(lat, 3),
        expect.closeTo(0, 3),
      ]);
    }
  }
  expect(packings.size).toBe(4);
});
