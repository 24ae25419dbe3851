import { transectAlong } from '../../src/engine/paths/paths.ts';
import { pathSolving } from '../../src/engine/paths/solve-path.ts';
import { answerOf, freeSpaceDb, scenarioWith } from '../engine/answers/grids.ts';

/** The default radar over open sea, solved to 25 km. */
export async function solvedIn(windSpeedMps) {
  const scenario = scenarioWith({
    position: { latitudeDeg: 36, longitudeDeg: -5 },
    weather: { windSpeedMps },
  });
  const situation = { scenario, land: null, weatherAt: null };
  const transect = await transectAlong(situation, 0, 25_000, new AbortController().signal);
  const lowRows = await pathSolving()(transect.pathFor({ kind: 'lowRows', rangeM: 25_000 }), {});
  return { grids: { lowRows }, inputs: transect.inputs, landKnownToM: Infinity, offAxisDb: 0 };
}

/** Free space at 9410 MHz, under a wind or rain that makes clutter. */
export function freeSpaceIn(weather = {}, options = {}) {
  const field = answerOf(freeSpaceDb, options);
  return { ...field, inputs: { ...field.inputs, ...weather } };
}

/** An island from 10 to 14 km. */
export const ISLAND = { rangesM: [0, 10_000, 12_000, 14_000, 100_000], heightsM: [0, 0, 50, 0, 0] };
