import type { PublicScenario, Scenario } from '../scenario/types.ts';
import type { LossGrid } from '../solver/types.ts';
import { memoised } from '../support/cache.ts';
import { textsOf, type Finding } from '../support/findings.ts';
import { capitalised } from '../units/units.ts';
import { radioHorizonM } from './answers/limits.ts';
import { describeRemarks } from './answers/remarks.ts';
import { findingsOf } from './findings/findings.ts';
import { coverAlong, noiseLimitedCover, plainCover, type Cover } from './answers/cover.ts';
import { criterionOf } from './answers/criterion.ts';
import { answerSentence } from './answers/sentence.ts';
import { describeRange, type RangeBand } from './answers/words.ts';
import { selectedOf, type BearingResult, type PathResult } from './paths/results.ts';
import type { Solution } from './solution.ts';
import { bandOf } from './studies/band.ts';

/** Where along one bearing the answer to the scenario's question is yes. */
export interface BearingCover extends Cover {
  /** Cover may go on past the last interval: beyond 400 km, or where the signal is too weak to compute. */
  readonly mayReachFurther: boolean;
  /** The range as the panel words it, in the operator's units. */
  readonly text: string;
  /** What limits it, and its gaps and doubts, in words. */
  readonly remarks: string;
}

export interface BearingAnswer {
  readonly bearingDeg: number;
  readonly cover: BearingCover;
  /** In a blind sector. Every loss is then `Infinity`. */
  readonly blind: boolean;
  /** What was missing, failed or only assumed of land and weather, in words for an operator. */
  readonly caveats: readonly string[];
  /** The radio horizon in a standard atmosphere. Land is ignored. */
  readonly horizonM: number;
  /** A radar's cover in noise alone, where clutter shortens it. */
  readonly withoutClutter?: Cover;
}

/** A bearing with what the panel solves behind its answer. Each is absent until it is solved. */
export interface StudiedBearing extends BearingAnswer {
  readonly standard?: Cover;
  readonly pinned?: Cover;
  readonly band?: RangeBand;
}

export interface BearingLoss extends BearingAnswer {
  /** Power averaged over each cell. A copy, which bearings with equal paths share. */
  readonly grid: LossGrid;
}

/** The result of a scenario, as plain data. The panel, the briefing and the host are all told this. */
export interface Assessment<Bearing extends BearingAnswer = BearingAnswer> {
  readonly scenario: PublicScenario;
  /** The panel's sentence. Only the panel adds the likely band, which it solves later. */
  readonly answer: string;
  /** What must be known with the answer, the gravest first. Never hide a danger. */
  readonly findings: readonly Finding[];
  /** The texts of `findings`. */
  readonly caveats: readonly string[];
  /** In the order of the scenario's bearings. */
  readonly paths: readonly Bearing[];
}

export interface Result extends Assessment<StudiedBearing> {
  readonly scenario: Scenario;
}

function bearingAnswer(scenario: Scenario, result: BearingResult): BearingAnswer {
  const { bearingDeg, answer, blind, findings, antennaHeightM } = result;
  const [criterion, { units }] = [criterionOf(scenario), scenario.view];
  const cover = plainCover(coverAlong(answer, criterion));
  const inNoise = noiseLimitedCover(answer, criterion);
  const remarks = [
    describeRemarks(cover, units),
    inNoise && `without clutter: ${describeRange(inNoise, units)}`,
  ];
  return {
    bearingDeg,
    cover: {
      ...cover,
      mayReachFurther: cover.reachesEdge || cover.limitedByFloor,
      text: describeRange(cover, units),
      remarks: remarks.flatMap((remark) => (remark ? capitalised(remark) : [])).join('. '),
    },
    blind,
    caveats: textsOf(findings),
    horizonM: radioHorizonM(antennaHeightM, criterion.topM),
    ...(inNoise && { withoutClutter: plainCover(inNoise) }),
  };
}

/** Each is worked out when it is read. The band alone takes ten covers, and few bearings are ever shown with it. */
function withStudies(
  path: BearingAnswer,
  result: BearingResult,
  { scenario, standard = [], band = [], pinned }: Solution,
): StudiedBearing {
  const coverIn = (results: readonly BearingResult[], asked: Scenario): Cover | undefined => {
    const other = results.find(({ bearingDeg }) => bearingDeg === result.bearingDeg);
    return other && plainCover(coverAlong(other.answer, criterionOf(asked, scenario.question)));
  };
  return {
    ...path,
    get standard() {
      return coverIn(standard, scenario);
    },
    get pinned() {
      return pinned ? coverIn(pinned.results, pinned.scenario) : undefined;
    },
    get band() {
      return bandOf(result, band, criterionOf(scenario));
    },
  };
}

const known = new WeakMap<Solution, Result>();

/** The one step from solved grids to what is said of them. */
export function resultOf(solution: Solution): Result {
  return memoised(known, solution, () => {
    const { scenario } = solution;
    const isStudied = solution.standard ?? solution.band ?? solution.pinned;
    const paths = solution.results.map((result): StudiedBearing => {
      const path = bearingAnswer(scenario, result);
      return isStudied ? withStudies(path, result, solution) : path;
    });
    const findings = findingsOf(solution, selectedOf(scenario, paths)?.band);
    return {
      scenario,
      answer: answerSentence({ scenario, paths, findings }),
      findings,
      caveats: textsOf(findings),
      paths,
    };
  });
}

/** The result without the studies, in a copy that a host may alter. */
export function assessmentOf(solution: Solution): Assessment {
  const { scenario, ...rest } = resultOf({ ...solution, standard: undefined, band: undefined, pinned: null });
  return { scenario, ...structuredClone(rest) };
}

/**
 * Gives each path a copy of its grid, so that a host which alters or transfers one cannot spoil the picture.
 * Each is made when first read, since hundreds at once would hold the thread and double the memory.
 */
export function withGrids(assessment: Assessment, results: readonly PathResult[]): Assessment<BearingLoss> {
  const copies = new Map<LossGrid, LossGrid>();
  const paths = assessment.paths.map((path, i) => ({
    ...path,
    get grid() {
      const { grid } = results[i];
      return memoised(copies, grid, () => structuredClone(grid));
    },
  }));
  return { ...assessment, paths };
}
