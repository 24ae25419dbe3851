import { transectAlong } from '../../../src/engine/paths/paths.ts';

/** One bearing's curtains, over rough and smooth sea. */
export async function curtainPaths(situation, bearingDeg = 0) {
  const { rangeM, ceilingM } = situation.scenario.coverage;
  const { pathFor, caveats } = await transectAlong(
    situation,
    bearingDeg,
    rangeM,
    new AbortController().signal,
  );
  const sampling = { kind: 'curtain', rangeM, ceilingM };
  return { rough: pathFor(sampling), smooth: pathFor(sampling, 'smooth'), caveats };
}

/** With no terrain and no weather from a host. */
export const openSeaPaths = (scenario, bearingDeg = 0) =>
  curtainPaths({ scenario, land: null, weatherAt: null }, bearingDeg);
