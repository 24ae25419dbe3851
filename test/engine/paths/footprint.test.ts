import { expect, test } from 'vitest';
import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { pictureRequests } from '../../../src/engine/answers/requests.ts';
import { ModelRun } from '../../../src/engine/paths/model-run.ts';
import { byBearing } from '../../../src/engine/paths/results.ts';
import { sampleLoss } from '../../../src/engine/paths/sample.ts';
import { inPlaceSolver } from '../../../src/engine/paths/solve-path.ts';
import { computeLoss } from '../../../src/index.ts';
import { landOf } from '../../../src/terrain/choices.ts';
import { target, using } from '../solved.ts';

/** A cone, on a bearing from the origin. */
function cone(bearingDeg, rangeKm, radiusKm, heightM) {
  const [east, north] = [Math.sin, Math.cos].map((part) => rangeKm * part((bearingDeg * Math.PI) / 180));
  return ({ latitudeDeg, longitudeDeg }) =>
    heightM * (1 - Math.hypot(111.32 * longitudeDeg - east, 110.574 * latitudeDeg - north) / radiusKm);
}

function run(scenario, terrain, requests = pictureRequests(scenario, 0)) {
  const [solver, paths] = [inPlaceSolver(), []];
  const counting = { ...solver, request: (path, client) => (paths.push(path), solver.request(path, client)) };
  return new Promise((resolve, reject) => {
    const onChange = ({ error, progress, results }) =>
      error ? reject(new Error(error)) : progress === 1 && resolve({ results: byBearing(results), paths });
    new ModelRun({ scenario, land: landOf(terrain), weatherAt: null }, requests, {
      solver: counting,
      onChange,
    });
  });
}

test('an islet between two coarse radials casts its shadow, and the open sea is solved once', async () => {
  const scenario = using('X-band', { view: { footprint: true } });
  const { results, paths } = await run(scenario, cone(42, 15, 0.2, 150));
  const shadedDeg = [...results.values()]
    .filter(({ answer }) => coverAlong(answer, criterionOf(scenario)).rangeM < 30_000)
    .map(({ bearingDeg }) => bearingDeg);
  expect(results.size).toBe(360);
  expect(shadedDeg).toEqual([42]);
  expect(paths.filter(({ kind }) => kind === 'lowRows')).toHaveLength(2);
});

test('a radial has air of its own only where its neighbours’ differs', async () => {
  const station = { position: { latitudeDeg: 0.5, longitudeDeg: 0 }, windSpeedMps: 5, ductHeightM: 25 };
  const scenario = using('X-band', { view: { footprint: true }, weather: { stations: [station] } });
  const unsolved = pictureRequests(scenario, 0).map((request) => ({
    ...request,
    curtain: undefined,
    answer: { ...request.answer, samplings: {} },
  }));
  const { results } = await run(scenario, null, unsolved);
  const airOn = (bearingDeg) => results.get(bearingDeg).answer.inputs.profiles;
  expect(airOn(181)).toEqual(airOn(180));
  expect(airOn(21)).not.toEqual(airOn(20));
});

test('a footprint of loss solves three rows, and shows what the whole curtain does', async () => {
  const scenario = using('X-band', { view: { footprint: true, footprintShows: 'curtains', cutHeightM: 12 } });
  const { results } = await run(scenario, null);
  const [whole, slice] = [90, 91].map((bearingDeg) => results.get(bearingDeg).grid);
  expect(slice.heightsM).toHaveLength(3);
  for (const rangeM of [15_000, 40_000, 100_000])
    expect(
      Math.abs(sampleLoss(slice, rangeM, 12).lossDb - sampleLoss(whole, rangeM, 12).lossDb),
    ).toBeLessThan(0.2);
});

test.each([
  ['X-band', {}],
  ['S-band nav', {}],
  ['S-band air', { target: { ...target('Ship'), kind: 'aircraft', heightM: 3000, crossSectionM2: 10 } }],
])('%s: leaving deep shadows unsolved does not move cover', async (name, changes) => {
  const scenario = using(name, { ...changes, coverage: { bearingsDeg: [90, 96, 100, 103, 104] } });
  const requests = pictureRequests(scenario, 0).map((request) => ({ ...request, curtain: undefined }));
  const { answer } = requests[0];
  const samplings = Object.fromEntries(
    Object.entries(answer.samplings).map(([role, each]) => [role, { ...each, greatestLossDb: undefined }]),
  );
  const inFull = requests.map((request) => ({ ...request, answer: { ...answer, samplings } }));
  const [quick, full] = await Promise.all(
    [requests, inFull].map((each) => run(scenario, cone(90, 20, 5, 330), each)),
  );
  for (const bearingDeg of scenario.coverage.bearingsDeg) {
    const [a, b] = [quick, full].map(({ results }) =>
      coverAlong(results.get(bearingDeg).answer, criterionOf(scenario)),
    );
    expect(Math.abs(a.farthestM / b.farthestM - 1)).toBeLessThan(0.01);
    expect(a.limitedByFloor).toBe(b.limitedByFloor);
  }
});

test('columns shared with the open sea, and those behind land, are what one solve of the path gives', async () => {
  const scenario = using('S-band nav');
  const { grids, inputs } = (await run(scenario, cone(90, 20, 2, 40))).results.get(90).answer;
  const { rangesM, heightsM, lossDb } = grids.lowRows;
  const alone = await computeLoss({ inputs, rangesM, heightsM });
  for (const rangeM of [12_000, 17_750, 25_000, 40_000]) {
    const cell = rangesM.indexOf(rangeM) * heightsM.length + 60;
    expect(Math.abs(lossDb[cell] - alone.lossDb[cell])).toBeLessThan(0.3);
  }
});
