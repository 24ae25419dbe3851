import { roughnessFactor } from '../sea/reflection.ts';
import { seaState } from '../sea/sea-state.ts';
import { caution, danger, note, textsOf, type Finding } from '../support/findings.ts';
import type { Grid } from './grid.ts';
import { LIMITS } from './limits.ts';
import { apertureMOf, type Extent, type Problem } from './problem.ts';
import { Refractivity } from './refractivity.ts';
import { VHF_TOP_MHZ } from './troposcatter.ts';
import type { LossGrid, LossInputs } from './types.ts';

/** The base and top of the layer, above any evaporation duct, through which m falls the most. */
function trappingLayerM(levelsM: Float64Array, m: Float64Array): [baseM: number, topM: number] | undefined {
  let [base, greatestFall] = [0, 0];
  let layerM: [number, number] | undefined;
  for (let j = 1; j < m.length; j++) {
    if (m[j] >= m[j - 1]) base = j;
    if (m[base] - m[j] <= greatestFall || (base === 0 && levelsM[j] <= LIMITS.ductHeightM.max)) continue;
    greatestFall = m[base] - m[j];
    layerM = base > 0 ? [levelsM[base], levelsM[j]] : undefined;
  }
  return layerM;
}

/** Profiles blend height by height, which moves a layer only if it overlaps itself from one to the next. */
function haveLayersApart({ levelsM, atLevels }: Refractivity): boolean {
  const layersM = atLevels.map((m) => trappingLayerM(levelsM, m));
  return layersM.slice(1).some((far, i) => {
    const near = layersM[i];
    if (!near || !far) return false;
    const overlapM = Math.min(near[1], far[1]) - Math.max(near[0], far[0]);
    return overlapM < Math.min(near[1] - near[0], far[1] - far[0]) / 2;
  });
}

/** Whether a point is asked for where only a wave steeper than those marched could come down from the land. */
function isAskedBehindCrest({ terrain }: Problem, { maxSine, legs }: Grid, extent: Extent): boolean {
  const { rangesM, heightsM } = terrain;
  // Of the steepest marched wave that leaves any land so far, at range 0.
  let [shadowM, vertex] = [-Infinity, 0];
  return extent.rangesM.some((rangeM) => {
    for (; rangesM[vertex] < rangeM; vertex++)
      shadowM = Math.max(shadowM, heightsM[vertex] + maxSine * rangesM[vertex]);
    const [groundM, topM] = [terrain.heightAt(rangeM), shadowM - maxSine * rangeM];
    return (
      rangeM <= (legs.at(-1)?.untilM ?? 0) &&
      topM > groundM &&
      extent.heightsM.some((heightM) => heightM > groundM && heightM < topM)
    );
  });
}

/** Where this path strains the model. */
export function strainsOn(inputs: LossInputs, problem: Problem, grid: Grid, extent: Extent): Finding[] {
  const { refractivity, antennaHeightM, clearanceM, sea } = problem;
  const findings: Finding[] = [];
  const wavesM = seaState(sea.windSpeedMps).significantWaveHeightM;
  const waves = `Waves of about ${wavesM.toFixed(1)} m`;
  if (antennaHeightM < wavesM) {
    findings.push(
      danger(
        'waves-over-antenna',
        `${waves} top the antenna. Shadowing by their crests is not modelled, so the range may be much shorter.`,
      ),
    );
  } else if (antennaHeightM < 2 * wavesM) {
    findings.push(
      caution(
        'waves-near-antenna',
        `${waves} are large beside the antenna’s height. Shadowing by their crests is not modelled, so results may be several dB off.`,
      ),
    );
  }
  const apertureM = apertureMOf(problem);
  if (apertureM > clearanceM) {
    findings.push(
      caution(
        'beam-too-narrow',
        `A beam this narrow at this frequency needs an antenna about ${apertureM.toFixed(0)} m tall, more than its height above the surface. Check the beamwidth.`,
      ),
    );
  }
  // A layer that traps rays from above this height is no evaporation duct.
  const lowM = LIMITS.ductHeightM.max;
  const isTrappedAloft =
    grid.topM > lowM &&
    refractivity.extremes(lowM + 1, grid.topM).least < refractivity.extremes(0, lowM).least;
  if (isTrappedAloft && roughnessFactor(sea, grid.trappedSine) < 0.9) {
    findings.push(
      note(
        'deep-duct-roughness',
        'In a deep duct the rough sea is taken to weaken every bounce as it does the steepest, so loss far out may be overstated.',
      ),
    );
  }
  if (haveLayersApart(refractivity)) {
    findings.push(
      danger(
        'layers-apart',
        'Two profiles have trapping layers at different heights. Between them the layer fades out and in, and does not rise or sink, so results there may be off by 10 dB or more. Give profiles between them.',
      ),
    );
  }
  if (grid.foreground === 'cut' || (grid.foreground === 'marched' && sea.polarization === 'V')) {
    findings.push(
      note(
        'slope-under-antenna',
        'The slope under the antenna reflects in ways that are only partly solved, so results may be a few dB off.',
      ),
    );
  }
  if (isAskedBehindCrest(problem, grid, extent)) {
    findings.push(
      note(
        'behind-crest',
        'Close to steep land the field is only roughly solved. Just behind a crest, the signal may be much stronger than given.',
      ),
    );
  }
  if (grid.shadows.wallM < Infinity) {
    findings.push(
      note(
        'behind-high-land',
        inputs.scatter
          ? 'Behind high land the little that bends over the top is not solved. Loss there is that of scatter alone, and may be overstated.'
          : 'Behind high land the little that bends over the top is not solved. Loss there is given as the least it can be.',
      ),
    );
  }
  if (inputs.scatter && inputs.frequencyMHz < VHF_TOP_MHZ) {
    findings.push(
      caution(
        'vhf-scatter',
        'At VHF, scatter between low antennas may be much weaker than given. Take it as a warning of being heard, not as the promise of a link.',
      ),
    );
  }
  return findings;
}

export const remarked = (findings: readonly Finding[]): Pick<LossGrid, 'findings' | 'notes'> => ({
  findings,
  notes: textsOf(findings),
});
