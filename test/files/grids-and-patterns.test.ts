// Against GDAL's values for the GeoTIFFs, and a separate script's for the antennas.
import { writeArrayBuffer } from 'geotiff';
import { expect, test } from 'vitest';
import { bearingLossDb } from '../../src/antenna/azimuth.ts';
import { interpolate } from '../../src/math/interpolate.ts';
import { deserialiseScenario, serialiseScenario } from '../../src/scenario/file.ts';
import { srtmBytes } from '../formats/tile-files.ts';
import { sharedFile } from '../shared-files.ts';
import { opened, publicFile } from './opened.ts';

const { signal } = new AbortController();
const expectedOf = (folder, name, skip) =>
  JSON.parse(sharedFile(`files/${folder}/expected.json`, skip)).files[name];
const groundM = async ({ land }, latitudeDeg, longitudeDeg) =>
  (await land.siteAt({ latitudeDeg, longitudeDeg }, signal)).groundM;

test.for(['azores-int16-lzw.tif', 'faial-float32-cog.tif'])(
  '%s has GDAL’s heights in GDAL’s places',
  async (name, { skip }) => {
    const { sum, highest, samples } = expectedOf('terrain', name, skip);
    const state = await opened(publicFile(`terrain/${name}`, skip));
    expect(state.tiles[0].heightsM.reduce((total, each) => total + each, 0)).toBe(sum);
    for (const { lat, lon, heightM } of [highest, ...samples])
      expect(await groundM(state, lat, lon)).toBeCloseTo(heightM, 1);
  },
);

test('a projected GeoTIFF is refused by name', async ({ skip }) => {
  const { fileNotices } = await opened(publicFile('terrain/olinda-utm25s.tif', skip));
  expect(fileNotices[0].text).toMatch(/projected GeoTIFF.*EPSG:4326/);
});

function geoTiff(tags, values = Uint16Array.of(100, 200, 300, 400, 500, 600)) {
  const place = { ModelPixelScale: [0.5, 0.25, 0], ModelTiepoint: [0, 0, 0, 179, 70, 0] };
  return new File(
    [
      writeArrayBuffer(values, {
        width: 3,
        height: 2,
        GTModelTypeGeoKey: 2,
        GeographicTypeGeoKey: 4326,
        ...place,
        ...tags,
      }),
    ],
    'a.tif',
  );
}

test('cells that are areas lie half a cell in, north of 60° and across 180°', async () => {
  const state = await opened(geoTiff({ GTRasterTypeGeoKey: 1 }));
  expect([
    await groundM(state, 69.875, 179.25),
    await groundM(state, 69.625, -179.75),
    await groundM(state, 69.75, 180),
  ]).toEqual([100, 600, 400]);
  expect(await groundM(state, 70.1, 179.25)).toBe(0);
});

test.each([
  ['a picture', () => geoTiff({}, new Uint8Array(6)), /picture/],
  ['a cut GeoTIFF', () => new File([geoTiff({}).slice(0, 100)], 'a.tif'), /GeoTIFF/],
  [
    'a low island with its bytes swapped',
    () => new File([srtmBytes((column, row) => (column + row) % 12, true)], 'N04E073.hgt'),
    /byte order/,
  ],
])('%s is refused', async (_, file, cause) => {
  expect((await opened(file())).fileNotices).toMatchObject([
    { outcome: 'refused', text: expect.stringMatching(cause) },
  ]);
});

test.for(['sinclair-sv460-920.msi', 'amphenol-851-tilt4.pln', '80010465-791.msi'])(
  '%s gives both cuts, its gain and its frequency',
  async (name, { skip }) => {
    const expected = expectedOf('antennas', name, skip);
    const { scenario } = await opened(publicFile(`antennas/${name}`, skip));
    const { pattern, frequencyMHz } = scenario.antenna;
    expect([frequencyMHz, scenario.transmitter.gainDbi]).toEqual([
      Number(expected.header.FREQUENCY),
      expected.gainDbi,
    ]);
    for (const [deg, dB] of Object.entries(expected.attenuationDbByElevation))
      expect(-interpolate(pattern.elevationsDeg, pattern.gainsDb, Number(deg))).toBeCloseTo(dB, 6);
    for (const [deg, dB] of Object.entries(expected.attenuationDbByAzimuth))
      expect(bearingLossDb(scenario, scenario.coverage.selectedBearingDeg + Number(deg))).toBeCloseTo(dB, 6);
    expect(deserialiseScenario(serialiseScenario(scenario))).toEqual(scenario);
  },
);

test('an antenna file that is cut short is refused', async ({ skip }) => {
  const { fileNotices } = await opened(
    new File([publicFile('antennas/80010465-791.msi', skip).slice(0, 8000)], 'a.msi'),
  );
  expect(fileNotices[0].text).toMatch(/vertical cut has \d+ rows and declares 360/);
});
