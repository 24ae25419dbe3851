import type { LossGrid } from '../../solver/types.ts';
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
