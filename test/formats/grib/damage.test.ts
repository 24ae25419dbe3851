import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readForecast } from '../../../src/index.ts';
import { madeUpGrib, SHIP } from '../../forecast/made-up.ts';
import { sharedFile } from '../../shared-files.ts';

const lengthOf = (bytes) => {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return bytes[7] === 1 ? view.getUint32(4) >>> 8 : view.getUint32(12);
};

/** The first message that holds a field of ours. */
async function firstMessageOf(file) {
  for (let at = file.indexOf('GRIB'); at >= 0; at = file.indexOf('GRIB', at + lengthOf(file.subarray(at)))) {
    const message = Uint8Array.from(file.subarray(at, at + lengthOf(file.subarray(at))));
    if (await readForecast(message).then(Boolean, () => false)) return message;
  }
  throw new Error('It has no such message.');
}

/** GRIB has no checksum, so a changed value may well be read. It is then a number or unknown. */
async function expectRefusedOrSound(bytes, position) {
  const forecast = await readForecast(bytes).catch((cause) => cause);
  if (forecast instanceof Error) return expect(forecast).toBeInstanceOf(RangeError);
  for (const value of Object.values(forecast.at(position, forecast.times[0])))
    expect(value === null || Number.isFinite(value)).toBe(true);
}

/** Anywhere else, every value would be unknown whatever the damage. */
async function placeWithValues(whole) {
  const forecast = await readForecast(whole);
  const places = [SHIP, { latitudeDeg: 42, longitudeDeg: -10.5 }, { latitudeDeg: 25, longitudeDeg: -60 }];
  const position = places.find((place) =>
    Object.values(forecast.at(place, forecast.times[0])).some(Number.isFinite),
  );
  expect(position).toBeDefined();
  return position;
}

async function expectDamageHandled(whole, numRuns) {
  const options = { seed: 15, numRuns };
  const position = await placeWithValues(whole);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: whole.length - 1 }), async (length) => {
      await expect(readForecast(whole.subarray(0, length))).rejects.toThrow(RangeError);
    }),
    options,
  );
  const place = fc.oneof(fc.nat(Math.min(240, whole.length - 1)), fc.nat(whole.length - 1));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (changes) => {
        const bytes = whole.slice();
        for (const [at, value] of changes) bytes[at] = value;
        await expectRefusedOrSound(bytes, position);
      },
    ),
    options,
  );
}

test('a message that is cut short is refused, and a corrupted one never fails in another way', async () => {
  await expectDamageHandled(madeUpGrib({ air: null, humidity: null, sea: null }, [0]), 1500);
});

test.for([
  ['GRIB 1', 'zygrib-gfs-iberia-no-sst.grb'],
  ['complex packing', 'gfs-global-2p5-complete.grb2'],
  ['a Gaussian grid', 'ncep-cdas-gaussian-3times-complete.grb2'],
  ['CCSDS', 'ecmwf-open-global-ccsds.grb2'],
  ['JPEG 2000', 'gfswave-atlantic-jpeg-bitmap.grb2'],
])('so is one in %s', async ([, name], { skip }) => {
  await expectDamageHandled(await firstMessageOf(sharedFile(`files/grib/${name}`, skip)), 60);
});
