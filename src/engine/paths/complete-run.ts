import type { BearingRequest } from './bearing.ts';
import { ModelRun } from './model-run.ts';
import type { PathSolver } from './path-solver.ts';
import type { Situation } from './paths.ts';

export interface CompletionOptions {
  readonly solver: PathSolver;
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Runs a situation to its end. Rejects at the first failure, or with the signal's reason. */
export async function completeRun(
  situation: Situation,
  requests: readonly BearingRequest[],
  { solver, signal, onProgress }: CompletionOptions,
): Promise<ModelRun> {
  signal?.throwIfAborted();
  let run: ModelRun | undefined;
  let abort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const onChange = (changed: ModelRun): void => {
        try {
          if (changed.error) throw new Error(changed.error);
          if (!signal?.aborted) onProgress?.(changed.progress);
          if (changed.progress === 1) resolve(changed);
        } catch (cause) {
          reject(cause);
        }
      };
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      run = new ModelRun(situation, requests, { solver, onChange, onProgress: onChange });
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    run?.cancel();
  }
}
