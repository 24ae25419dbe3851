import { computeCellLoss, computeLoss, computeTrackLoss } from '../../solver/compute-loss.ts';
import type { LossGrid, LossOptions } from '../../solver/types.ts';
import { reasonOf } from '../../support/errors.ts';
import { groundMOf } from '../../terrain/profile.ts';
import { ANSWER_STAGES_M, answerAxisM, heightAxisM, LOW_ROWS_M, rangeAxisM } from './axes.ts';
import type { PathSolver } from './path-solver.ts';
import type { Path } from './paths.ts';

function solveColumns(path: Path, rangesM: Float64Array, options: LossOptions): Promise<LossGrid> {
  const { inputs } = path;
  if (path.kind !== 'track') return computeLoss({ inputs, rangesM, heightsM: LOW_ROWS_M }, options);
  const heightsM = rangesM.map(
    (rangeM) => path.heightM + (path.aboveGround ? groundMOf(inputs.terrain, rangeM) : 0),
  );
  return computeTrackLoss({ inputs, rangesM, heightsM }, options);
}

/** Over land, stage by stage. */
async function solveAnswer(path: Path, { signal, onProgress }: LossOptions): Promise<LossGrid> {
  const rangesM = answerAxisM(path.rangeM);
  const stagesM = [
    ...ANSWER_STAGES_M.filter((stageM) => path.inputs.terrain && stageM < path.rangeM),
    path.rangeM,
  ];
  const rows = path.kind === 'track' ? 1 : LOW_ROWS_M.length;
  const lossDb = new Float32Array(rangesM.length * rows);
  const [floorDb, groundM] = [new Float32Array(rangesM.length), new Float32Array(rangesM.length)];
  const notes = new Set<string>();
  let first = 0;
  for (const [stage, stageM] of stagesM.entries()) {
    const end = rangesM.findLastIndex((rangeM) => rangeM <= stageM) + 1;
    // A column's cell reaches back to the one before it, so that is solved too.
    const lead = Math.min(first, 1);
    const report = (fraction: number): void => onProgress?.((stage + fraction) / stagesM.length);
    const grid = await solveColumns(path, rangesM.subarray(first - lead, end), {
      signal,
      onProgress: report,
    });
    lossDb.set(grid.lossDb.subarray(lead * rows), first * rows);
    floorDb.set(grid.floorDb.subarray(lead), first);
    groundM.set(grid.groundM.subarray(lead), first);
    for (const note of grid.notes) notes.add(note);
    first = end;
  }
  const heightsM = Float64Array.from(path.kind === 'track' ? [path.heightM] : LOW_ROWS_M);
  return { rangesM, heightsM, lossDb, floorDb, groundM, notes: [...notes] };
}

export function solvePath(path: Path, options: LossOptions): Promise<LossGrid> {
  if (path.kind !== 'curtain') return solveAnswer(path, options);
  const inputs = { ...path.inputs, scatter: path.scatter };
  return computeCellLoss(
    { inputs, rangesM: rangeAxisM(path.rangeM), heightsM: heightAxisM(path.ceilingM) },
    options,
  );
}

/** Solves on this thread, one path at a time, in the order asked. */
export function inPlaceSolver(): PathSolver {
  let queue = Promise.resolve();
  return {
    cached: () => undefined,
    request(path, { onProgress, onSolved, onFailed }) {
      const withdrawal = new AbortController();
      const { signal } = withdrawal;
      queue = queue.then(() =>
        solvePath(path, { signal, onProgress }).then(
          (grid) => (signal.aborted ? undefined : onSolved(grid)),
          (cause: unknown) => (signal.aborted ? undefined : onFailed(reasonOf(cause))),
        ),
      );
      return () => withdrawal.abort();
    },
  };
}
