import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { AT_SEA } from '../../src/terrain/types.ts';
import { answerOf, gridOf, scenarioWith } from '../engine/answers/grids.ts';

/** A curtain and an answer with the same loss. */
export const solvedAs = (lossAt) => ({ grid: gridOf(lossAt), answer: answerOf(lossAt) });

/** Covered to 20 km, and again from 40 to 50 km. */
export const GAPPED = solvedAs((rangeM) =>
  rangeM <= 20_000 || (rangeM >= 40_000 && rangeM <= 50_000) ? 100 : 250,
);

export function resultOf(bearingDeg, change = {}) {
  const profiles = [{ evaporationDuctHeightM: 14 }];
  return {
    bearingDeg,
    frequencyMHz: 9410,
    antennaHeightM: 20,
    profiles,
    findings: [],
    blind: false,
    ...GAPPED,
    ...change,
  };
}

/** Made-up results, to 100 km on four bearings. */
export function snapshotWith(changes: Record<string, unknown> = {}, rest = {}): Snapshot {
  const scenario = scenarioWith({
    position: { latitudeDeg: 36, longitudeDeg: -5 },
    ...changes,
    coverage: { rangeM: 100_000, ...(changes.coverage as object) },
  });
  return {
    timeMs: Date.UTC(2026, 2, 1, 14, 5),
    scenario,
    position: scenario.position!,
    results: scenario.coverage.bearingsDeg.map((bearingDeg) => resultOf(bearingDeg)),
    allRound: [],
    standard: [],
    band: [],
    pinned: null,
    contacts: [],
    site: AT_SEA,
    land: null,
    landSources: [],
    weatherAt: null,
    reported: [],
    ...rest,
  };
}
