import { pathsAlong } from '../../../src/engine/paths/paths.ts';

/** One bearing's paths, with no terrain and no weather from a host. */
export const openSeaPaths = (scenario, bearingDeg = 0) =>
  pathsAlong({ scenario, land: null, weatherAt: null }, bearingDeg, new AbortController().signal);
