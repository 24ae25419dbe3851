import { expect, test } from 'vitest';
import { readDted } from '../../src/formats/dted.ts';
import { readSrtm } from '../../src/formats/srtm.ts';
import { textsOf } from '../../src/support/findings.ts';
import { LayeredLand } from '../../src/terrain/land.ts';
import { tileName, tileSource } from '../../src/terrain/tile.ts';
import { dtedBytes, srtmBytes } from './tile-files.ts';

const { signal } = new AbortController();
const groundM = async (tile, latitudeDeg, longitudeDeg) =>
  (await new LayeredLand([tileSource([tile])]).siteAt({ latitudeDeg, longitudeDeg }, signal)).groundM;

test.each(['S01W180.hgt', 's01w180.SRTMGL3.HGT', 'S01W180 (1).hgt'])(
  '%s lies where its name says',
  async (name) => {
    const tile = await readSrtm(
      name,
      srtmBytes((column, row) => column + 2 * row),
    );
    expect(tileName(tile)).toBe('S01W180');
    expect(await groundM(tile, -0.75, -179.5)).toBe(600 + 2 * 300);
    expect(await groundM(tile, -0.75, 180)).toBe(2 * 300);
  },
);

test('DTED columns run from the south, and depths may be in either notation', async () => {
  const special = { 0: 0x8000 + 7, 1: 0x10000 - 9 };
  const tile = await readDted(
    dtedBytes((column, row) => (row === 0 && special[column]) || column + 10 * row),
  );
  expect(tileName(tile)).toBe('S55W070');
  expect([...tile.heightsM.subarray(0, 3)]).toEqual([-7, -9, 2]);
  expect(await groundM(tile, -54.75, -69.5)).toBe(30 + 10 * 30);
});

test('a small void is bridged, a wide one is missing, and the path says which', async () => {
  const isVoid = (column) => (column > 100 && column < 110) || column > 600;
  const tile = await readSrtm(
    'N00E000.hgt',
    srtmBytes((column) => (isVoid(column) ? -32768 : 500)),
  );
  const land = new LayeredLand([tileSource([tile])]);
  const start = { latitudeDeg: 0.5, longitudeDeg: 0.01 };
  const near = await land.along(start, 90, 20_000, signal);
  expect(near.terrain.heightsM).toEqual([500, 500]);
  expect(textsOf(near.findings)).toEqual([expect.stringContaining('Gaps')]);
  expect(textsOf((await land.along(start, 90, 80_000, signal)).findings)[0]).toContain('missing for part');
});

test.each([
  [
    'no place in its name',
    () =>
      readSrtm(
        'pico.hgt',
        srtmBytes(() => 0),
      ),
    /Name it like/,
  ],
  [
    'a place off the earth',
    () =>
      readSrtm(
        'N95E000.hgt',
        srtmBytes(() => 0),
      ),
    /N95E000 is not/,
  ],
  ['too few bytes', () => readSrtm('N00E000.hgt', new Uint8Array(1000)), /1000 bytes/],
  [
    'swapped bytes',
    () =>
      readSrtm(
        'N00E000.hgt',
        srtmBytes((column) => column, true),
      ),
    /big-endian/,
  ],
  ['nothing but voids', () => readDted(dtedBytes(() => 0xffff)), /void/],
  ['its end cut off', () => readDted(dtedBytes(() => 1).subarray(0, 9000)), /cut short/],
  ['a changed byte', () => readDted(dtedBytes(() => 1).with(3428 + 254 + 20, 9)), /column 2 of 61/],
  ['a bad corner', () => readDted(dtedBytes(() => 1, '0700000X0550000S')), /0700000X/],
])('a tile with %s is refused', async (_, read, cause) => {
  await expect(read()).rejects.toThrow(cause);
});
