import { computeCellLoss } from '../../solver/compute-loss.ts';
import type { LossGrid, LossOptions } from '../../solver/types.ts';
import { reasonOf } from '../../support/errors.ts';
import { heightAxisM, rangeAxisM } from './axes.ts';
import type { Path } from './paths.ts';

/** Someone waiting for a path. No handler is called before `request` returns, or after withdrawal. */
export interface SolverClient {
  /** Lower goes first. */
  readonly priority: number;
  readonly onProgress?: (fraction: number) => void;
  readonly onSolved: (grid: LossGrid) => void;
  /** The message is for the operator. */
  readonly onFailed: (message: string) => void;
}

/** What the engine is handed to solve its paths: the panel's pool of workers, or `inPlaceSolver`. */
export interface PathSolver {
  /** Look here before making a request. */
  cached(path: Path): LossGrid | undefined;
  /** Returns the function that withdraws the request. Work that nobody waits for is cancelled. */
  request(path: Path, client: SolverClient): () => void;
}

export function solvePath({ inputs, rangeM, ceilingM }: Path, options: LossOptions): Promise<LossGrid> {
  return computeCellLoss({ inputs, rangesM: rangeAxisM(rangeM), heightsM: heightAxisM(ceilingM) }, options);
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
