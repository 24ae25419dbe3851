import { bearingLossDb } from '../../antenna/azimuth.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { LossGrid } from '../../solver/types.ts';
import { gravestFirst, type Finding } from '../../support/findings.ts';
import { PARTLY_MISSING } from '../../terrain/land.ts';
import { LOW_ROWS_TOP_M } from './axes.ts';
import type { Path, Sampling, Transect } from './paths.ts';
import { withAddedLoss, type AnswerRole, type BearingResult, type PathResult } from './results.ts';

/** What a run is asked of one true bearing. Lower priorities go first. */
export interface BearingRequest {
  readonly bearingDeg: number;
  readonly priority: number;
  readonly answer: AnswerPlan;
  readonly curtain?: Sampling;
  /**
   * Given if the smooth sea is wanted too: its curtain if there is one, or else its answer. The result
   * waits for it only if this equals `priority`.
   */
  readonly smoothPriority?: number;
  /**
   * Given if it refines the picture between two other bearings, the nearer first. It waits until all the rest
   * is solved. Where the air on those two is alike it takes that, and so needs a solve only if it meets land.
   */
  readonly between?: readonly [number, number];
}

export interface AnswerPlan {
  /** How far land and weather are read. */
  readonly rangeM: number;
  readonly samplings: Readonly<Partial<Record<AnswerRole, Sampling>>>;
}

type Role = AnswerRole | 'curtain';
export type Grids = Partial<Record<Role, LossGrid>>;
export type Paths = readonly (readonly [Role, Path])[];

/** A request, with the paths that answer it. */
export interface Built {
  readonly request: BearingRequest;
  /** For the answer, then for any curtain. */
  readonly transects: readonly Transect[];
  readonly rough: Paths;
  readonly smooth: Paths;
  readonly findings: readonly Finding[];
  /** Kept once it is whole, or lacks only its smooth sea. */
  result?: { readonly value: BearingResult; readonly hasSmooth: boolean };
}

export const rangesMOf = ({ answer, curtain }: BearingRequest): number[] => [
  answer.rangeM,
  ...(curtain ? [curtain.rangeM] : []),
];

/** Its answer's and its curtain's, over a rough sea and a smooth one. */
export const mostPathsOf = ({ answer, curtain, smoothPriority }: BearingRequest): number =>
  (Object.keys(answer.samplings).length + Number(curtain !== undefined)) *
  (smoothPriority === undefined ? 1 : 2);

/** On open sea the low rows go first, and bring the height cuts that lie among them. */
function sharingMarch(paths: Paths): Paths {
  const rows = paths.find(([role]) => role === 'lowRows')?.[1];
  if (!rows || rows.inputs.terrain) return paths;
  const others = paths.filter(([, path]) => path !== rows);
  const alongside = others.flatMap(([, path]) =>
    path.kind === 'heightCut' && path.heightM <= LOW_ROWS_TOP_M && path.rangeM === rows.rangeM ? path : [],
  );
  return [['lowRows', { ...rows, alongside }], ...others];
}

export function builtOf(request: BearingRequest, transects: readonly Transect[], shownRangeM: number): Built {
  const { answer, curtain, smoothPriority } = request;
  const [far, near] = transects;
  const answerPaths = (sea: 'rough' | 'smooth'): Paths =>
    sharingMarch(
      Object.entries(answer.samplings).map(([role, sampling]) => [role as Role, far.pathFor(sampling, sea)]),
    );
  const curtainPaths = (sea: 'rough' | 'smooth'): Paths =>
    curtain ? [['curtain', near.pathFor(curtain, sea)]] : [];
  const farFindings = far.findings.filter(
    (finding) => finding !== PARTLY_MISSING || far.landKnownToM < shownRangeM,
  );
  return {
    request,
    transects,
    rough: [...curtainPaths('rough'), ...answerPaths('rough')],
    // A curtain has its smooth twin wherever another bearing has had that solved.
    smooth: curtain || smoothPriority === undefined ? curtainPaths('smooth') : answerPaths('smooth'),
    findings: gravestFirst([...(near?.findings ?? []), ...farFindings]),
  };
}

export function bearingResultOf(
  scenario: Scenario,
  built: Built,
  rough: Grids,
  smooth: Grids | undefined,
): BearingResult | PathResult {
  const {
    request: { bearingDeg },
    transects,
    findings,
  } = built;
  const [{ inputs, landKnownToM }, near] = transects;
  const { curtain, ...grids } = rough;
  const offAxisDb = bearingLossDb(scenario, bearingDeg);
  const answer = { grids, inputs, landKnownToM, offAxisDb };
  const { frequencyMHz, antennaHeightM } = inputs;
  const result = { bearingDeg, antennaHeightM, findings, blind: offAxisDb === Infinity, answer };
  if (!curtain) {
    const smoothInputs = built.smooth[0]?.[1].inputs;
    return {
      ...result,
      smoothAnswer: smooth && smoothInputs && { ...answer, grids: smooth, inputs: smoothInputs },
    };
  }
  return {
    ...result,
    frequencyMHz,
    profiles: near.inputs.profiles,
    grid: withAddedLoss(curtain, offAxisDb),
    smoothGrid: smooth?.curtain && withAddedLoss(smooth.curtain, offAxisDb),
  };
}
