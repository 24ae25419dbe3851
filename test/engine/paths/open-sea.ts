import { transectAlong } from '../../../src/engine/paths/paths.ts';
import { textsOf } from '../../../src/support/findings.ts';

/** One bearing's curtains, over rough and smooth sea. */
export async function curtainPaths(situation, bearingDeg = 0) {
  const { rangeM, ceilingM } = situation.scenario.coverage;
  const { pathFor, findings } = await transectAlong(
    situation,
    bearingDeg,
    rangeM,
    new AbortController().signal,
  );
  const sampling = { kind: 'curtain', rangeM, ceilingM };
  return { rough: pathFor(sampling), smooth: pathFor(sampling, 'smooth'), caveats: textsOf(findings) };
}

/** With no terrain and no weather from a host. */
export const openSeaPaths = (scenario, bearingDeg = 0) =>
  curtainPaths({ scenario, land: null, weatherAt: null }, bearingDeg);
