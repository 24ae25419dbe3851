import { caution, gravestFirst, note, textsOf, type Finding } from '../../support/findings.ts';
import { stretchesUnder } from '../../terrain/profile.ts';
import { overflowOf } from '../answers/extent.ts';
import type { RangeBand } from '../answers/words.ts';
import { strainsOf } from '../paths/results.ts';
import type { Solution } from '../solution.ts';
import { weatherSourceOf } from '../weather/sources/source-of.ts';
import { assumedFindings } from './assumed.ts';
import { withBearings } from './by-bearing.ts';
import { meaningFindings } from './meaning.ts';
import { soundingFindings } from './sounding.ts';

const PICTURE_NEAR_LAND = note(
  'picture-near-land',
  'Close behind steep or high land the picture is only roughly solved. The signal there may be stronger or weaker than drawn.',
);

/**
 * Of the footprint only the land and weather count, since `assess` reads those and solves nothing there. What
 * holds on none of the answer's own bearings is a note.
 */
function pathFindings({ results, allRound }: Solution): Finding[] {
  const texts = new Set(results.flatMap(({ findings }) => textsOf(findings)));
  const round = allRound.map(({ bearingDeg, findings }) => ({
    bearingDeg,
    findings: findings.map((found) => (texts.has(found.text) ? found : note(found.code, found.text))),
  }));
  const solver = results.map(({ bearingDeg, answer }) => ({ bearingDeg, findings: strainsOf(answer) }));
  return [...withBearings([...results, ...round]), ...withBearings(solver)];
}

function pictureFindings(solution: Solution): Finding[] {
  const { scenario, results, allRound } = solution;
  const { rangeM } = scenario.coverage;
  const showsLand = [...results, ...allRound].some(
    ({ answer: { inputs } }) =>
      inputs.terrain && stretchesUnder(inputs.terrain, 0, rangeM)[0]?.toM !== rangeM,
  );
  const isSaid = results.some(({ answer }) => strainsOf(answer).some(({ code }) => code === 'behind-crest'));
  const overflow = overflowOf(solution);
  return [
    ...(overflow ? [caution('cover-off-picture', overflow.text)] : []),
    ...(showsLand && !isSaid ? [PICTURE_NEAR_LAND] : []),
  ];
}

/** All that must be known with an answer, each once, the gravest first. `band` is the selected bearing's. */
export function findingsOf(solution: Solution, band?: RangeBand): Finding[] {
  const { scenario, site, results, reported = [], timeMs = Date.now() } = solution;
  return gravestFirst([
    ...meaningFindings(scenario, site, results),
    ...weatherSourceOf(solution).findings(timeMs),
    ...soundingFindings(scenario, timeMs),
    ...reported,
    ...pathFindings(solution),
    ...assumedFindings(solution, band),
    ...pictureFindings(solution),
  ]);
}
