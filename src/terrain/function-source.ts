import type { Position } from '../geo/geodesic.ts';
import { RETRY_MS } from '../support/cache.ts';
import { caution } from '../support/findings.ts';
import { awaitAnswer, isSliceOver, NO_ANSWER, yieldThread } from '../support/time-slicing.ts';
import { HEIGHT_LIMIT_M, isHeight, type TerrainSource } from './source.ts';

type Height = number | null | undefined;

/** Metres above sea level, 0 or less at sea, and null or undefined where unknown. */
export type HeightAt = (position: Position, signal: AbortSignal) => Height | PromiseLike<Height>;

const MAX_PENDING = 256;
const NOT_A_HEIGHT = `an answer was not a height from ${HEIGHT_LIMIT_M.min} to ${HEIGHT_LIMIT_M.max} m`;

export function functionSource(heightAt: HeightAt): TerrainSource {
  // Or every bearing would wait in turn for a function that has stopped answering.
  let silentUntilMs = 0;
  return {
    async fill({ latitudesDeg, longitudesDeg }, heightsM, signal) {
      let listening = Date.now() > silentUntilMs;
      let cause = listening || !heightsM.includes(NaN) ? undefined : NO_ANSWER;
      const fail = (error: unknown): void => {
        cause ??= error instanceof Error ? error.message.slice(0, 120) : 'it threw';
      };
      const take = (i: number, answer: unknown): void => {
        if (!listening || answer === null || answer === undefined) return;
        if (isHeight(answer)) heightsM[i] = answer;
        else cause ??= NOT_A_HEIGHT;
      };

      for (let next = 0; next < heightsM.length && listening;) {
        const pending: Promise<void>[] = [];
        while (next < heightsM.length && pending.length < MAX_PENDING) {
          const i = next++;
          if (!Number.isNaN(heightsM[i])) continue;
          if (i % 32 === 0 && isSliceOver()) await yieldThread(signal);
          try {
            const answer = heightAt({ latitudeDeg: latitudesDeg[i], longitudeDeg: longitudesDeg[i] }, signal);
            if (typeof answer !== 'object' || answer === null) take(i, answer);
            else pending.push(Promise.resolve(answer).then((value) => take(i, value), fail));
          } catch (error) {
            fail(error);
          }
        }
        try {
          if (pending.length > 0) await awaitAnswer(Promise.all(pending), signal);
        } catch (error) {
          listening = false;
          signal.throwIfAborted();
          silentUntilMs = Date.now() + RETRY_MS;
          fail(error);
        }
      }
      return cause === undefined
        ? { findings: [] }
        : { findings: [caution('terrain-failed', `Terrain failed (${cause})`)], failed: true };
    },
  };
}
