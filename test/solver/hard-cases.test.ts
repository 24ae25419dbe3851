// Real soundings and coasts, against a brute-force march of the whole beam.
import { expect, test } from 'vitest';
import { freeSpaceLossDb } from '../../src/antenna/free-space.ts';
import { computeLoss } from '../../src/index.ts';
import { sharedFile } from '../shared-files.ts';
import { differences } from './reference.ts';

const CASES =
  `brownsville-3ghz-layer-above cliff-faial-9p4ghz corpus-162mhz-v evap8-3ghz-shadow faial-162mhz-v
  haikou-162mhz-v haikou-3ghz-over-900m haikou-3ghz-under haikou-9p4ghz-evap14 hill-station-162mhz-h
  islet-cabras-9p4ghz norman-9p4ghz-1000m pico-162mhz-v rising-duct-3ghz-sloping rising-duct-3ghz-two-profiles
  sandiego-1p3ghz-under sandiego-3ghz-inside-620m saojorge-3ghz shore-saotome-3ghz subrefraction-9p4ghz
  two-capes-3ghz wall-saojorge-9p4ghz`.split(/\s+/);

async function solved(name, skip) {
  const reference = JSON.parse(sharedFile(`reference/hard-cases/${name}.json`, skip));
  const { inputs, rangesM, heightsM } = reference;
  return { reference, grid: await computeLoss({ inputs, rangesM, heightsM }) };
}

test.for(CASES)(
  '%s meets the accuracy rule, and within 2 dB down to 60 dB past free space',
  async (name, { skip }) => {
    const { reference, grid } = await solved(name, skip);
    const { inputs, rangesM, heightsM } = reference;
    const expectedDb = reference.lossDb.flat();
    const { medianDb, p95Db } = differences(reference, expectedDb, grid.lossDb);
    expect(medianDb).toBeLessThanOrEqual(inputs.terrain ? 0.5 : 0.2);
    expect(p95Db).toBeLessThanOrEqual(inputs.terrain ? 2 : 1);

    const shadowErrorsDb = expectedDb.flatMap((lossDb, cell) => {
      const excessDb =
        lossDb - freeSpaceLossDb(inputs.frequencyMHz, rangesM[Math.floor(cell / heightsM.length)]);
      return excessDb >= 30 && excessDb < 60 ? Math.abs(grid.lossDb[cell] - lossDb) : [];
    });
    const { length } = shadowErrorsDb.sort((a, b) => a - b);
    if (length >= 20) expect(shadowErrorsDb[Math.floor(0.95 * length)]).toBeLessThanOrEqual(2);
  },
);

test.for([
  ['wall-saojorge-162mhz-v', [/Close to steep land/]],
  ['rising-duct-3ghz-two-profiles', [/trapping layers at different heights/]],
  ['rising-duct-3ghz-sloping', []],
  ['haikou-3ghz-under', []],
  ['shore-saotome-3ghz', []],
])('the notes on %s are %s', async ([name, notes], { skip }) => {
  expect((await solved(name, skip)).grid.notes).toEqual(notes.map((note) => expect.stringMatching(note)));
});

test('a point just behind a crest has a note, and one far behind it has none', async () => {
  const terrain = { rangesM: [0, 19_800, 20_000, 20_200], heightsM: [0, 0, 300, 0] };
  const inputs = {
    frequencyMHz: 3000,
    antennaHeightM: 25,
    polarization: 'H',
    beamwidthDeg: 20,
    terrain,
    profiles: [{ evaporationDuctHeightM: 10 }],
  };
  const notesAt = async (rangeM) =>
    (await computeLoss({ inputs, rangesM: [rangeM, 80_000], heightsM: [10, 400] })).notes;
  expect(await notesAt(21_000)).toEqual([expect.stringMatching(/behind a crest/)]);
  expect(await notesAt(40_000)).toEqual([]);
});
