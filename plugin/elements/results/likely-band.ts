import { criterionOf } from '../../../src/answers/criterion.ts';
import type { RangeBand } from '../../../src/answers/words.ts';
import { bandOf } from '../../../src/studies/band.ts';
import type { State } from '../../state/store.ts';

/** The likely band on a bearing, once it is solved. */
export function likelyBand({ scenario, results, band }: State, bearingDeg: number): RangeBand | undefined {
  const result = results.find((each) => each.bearingDeg === bearingDeg);
  return result && bandOf(result, band, criterionOf(scenario));
}
