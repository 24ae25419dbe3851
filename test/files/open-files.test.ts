import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openForHost } from '../../plugin/files/open-files.ts';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { tileName } from '../../src/terrain/tile.ts';
import { dtedBytes, publicTile } from '../formats/tile-files.ts';
import { opened as open } from './opened.ts';

const { signal } = new AbortController();
const tile = dtedBytes((column, row) => column * row);

function withSize(bytes, at, size) {
  new DataView(bytes.buffer).setUint32(at, size, true);
  return bytes;
}

function zipClaiming(size) {
  const zip = zipSync({ 'a.hgt': new Uint8Array(5e6) });
  return withSize(zip, Buffer.from(zip).lastIndexOf('PK\x01\x02') + 24, size);
}

test.for([
  ['N38W029.SRTMGL3.hgt.zip', 38.46833333, -28.39916667, 2304],
  ['n00_e006_3arc_v2.dt1.gz', 0.26916667, 6.54166667, 1979],
])('the summit in %s is where it should be', async ([name, latitudeDeg, longitudeDeg, summitM], { skip }) => {
  const { land } = await open(publicTile(name, skip));
  expect((await land.siteAt({ latitudeDeg, longitudeDeg }, signal)).groundM).toBeCloseTo(summitM, 1);
  const { terrain } = await land.along({ latitudeDeg: latitudeDeg - 0.26, longitudeDeg }, 0, 50_000, signal);
  expect(terrain.heightsM[0]).toBe(0);
  expect(Math.max(...terrain.heightsM)).toBeGreaterThan(summitM - 10);
});

test.each([
  ['bare', tile],
  ['gzipped', gzipSync(tile)],
  ['stored in a zip', zipSync({ a: tile }, { level: 0 })],
  [
    'zipped among other files',
    zipSync({ 'w070/s55.dt0': tile, 'read me': strToU8('Hello'), '__MACOSX/._s55.dt0': strToU8('x') }),
  ],
  ['gzipped in a zip', zipSync({ 's55.dt0.gz': gzipSync(tile) })],
])('a tile is known by its content when %s', async (_, bytes) => {
  const { tiles, fileNotices } = await open(new File([bytes], 'download'));
  expect(tiles.map(tileName)).toEqual(['S55W070']);
  expect(fileNotices).toEqual([{ name: 'download', outcome: 'opened', text: 'Terrain tile S55W070' }]);
});

test.each([
  ['an empty file', new Uint8Array(), /empty/],
  ['an unknown file', strToU8('Hello'), /reads .*DTED .* SRTM/],
  [
    'a good tile zipped with a bad one',
    zipSync({ 'a.dt0': tile, 'b.dt0': tile.subarray(0, 5000) }),
    /^b.dt0: .*cut short/,
  ],
  ['a cut zip', zipSync({ tile }).subarray(0, 500), /cut short/],
  ['a cut gzip', gzipSync(tile).subarray(0, 500), /cut short/],
  ['a zip that is too large', zipClaiming(2e9), /128 MB/],
  ['a zip larger than it claims', zipClaiming(100), /damaged/],
  ['archives nested deep', gzipSync(gzipSync(gzipSync(tile))), /nested/],
])('%s changes nothing and says why', async (_, bytes, cause) => {
  const { tiles, land, fileNotices } = await open(new File([bytes], 'file'));
  expect({ tiles, land }).toEqual({ tiles: [], land: null });
  expect(fileNotices).toEqual([{ name: 'file', outcome: 'refused', text: expect.stringMatching(cause) }]);
});

test('a later tile replaces one of the same square, and a refused file does not stop the rest', async () => {
  const { tiles } = await open(
    new File([tile], 'a'),
    new File(['?'], 'b'),
    new File([dtedBytes(() => 7)], 'c'),
  );
  expect(tiles.map(({ heightsM }) => heightsM[0])).toEqual([7]);
});

test('an archive with one byte changed is refused or read right, never misread', async () => {
  const [{ heightsM }] = (await open(new File([tile], 'a'))).tiles;
  const archives = fc.constantFrom(zipSync({ tile }), gzipSync(tile));
  await fc.assert(
    fc.asyncProperty(archives, fc.nat(), fc.nat(255), async (bytes, at, value) => {
      const { tiles, fileNotices } = await open(new File([bytes.with(at % bytes.length, value)], 'a'));
      if (tiles.length > 0) expect(tiles[0].heightsM).toEqual(heightsM);
      else expect(fileNotices[0].text).toMatch(/^(It|The archive) /);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a host’s open rejects with the cause, and keeps the files that were good', async () => {
  const store = new Store(DEFAULT_SCENARIO);
  await expect(openForHost(store, [new File(['BUFR\0'], 'a.bin'), new Blob([tile])])).rejects.toThrow(
    /^a.bin was not opened. It is BUFR/,
  );
  expect(store.state.tiles).toHaveLength(1);
  await expect(openForHost(store, new File([tile], 'b'))).resolves.toBeUndefined();
  for (const wrong of [undefined, 'a.hgt', tile])
    await expect(openForHost(store, wrong)).rejects.toThrow('needs a File');
});

test.each([
  ['a.nc', 'CDF\x01\0\0', /netCDF.*GRIB/],
  ['a', Uint8Array.of(0x89, 72, 68, 70, 13, 10, 26, 10), /netCDF or HDF/],
  [
    'a.xlsx',
    zipSync({ 'xl/workbook.xml': strToU8('<workbook/>'), 'xl/sheet1.xml': strToU8('<a/>') }),
    /spreadsheet.*CSV/,
  ],
  ['a.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1), /spreadsheet/],
  ['a.log', '17:33:21.107 R 19F51323 01 2F 30 70 00 2F 30 70\n', /NMEA 2000.*0183/],
  ['a.log', '$PCDIN,01F119,00000000,0F,2AAF00D1067414FF*59\n', /NMEA 2000/],
  ['a.grb.bz2', 'BZh91AY&SY', /bzip2.*Unpack/],
])('%s is refused by name', async (name, bytes, cause) => {
  expect((await open(new File([bytes], name))).fileNotices).toMatchObject([
    { outcome: 'refused', text: expect.stringMatching(cause) },
  ]);
});
