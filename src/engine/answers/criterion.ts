import { wavelengthMOf } from '../../antenna/free-space.ts';
import { interceptThresholdDb, linkThresholdDb, radarThresholdDb } from '../../radar/budgets.ts';
import { detectionTable } from '../../radar/detection.ts';
import type { Question } from '../../radar/equipment.ts';
import type { Scenario } from '../../scenario/types.ts';

/** What a question asks of the loss. A cell at its grid's floor is only a bound, and never meets it. */
export interface Criterion {
  readonly question: Question;
  /** Of the target or receiver, above the surface under it. */
  readonly heightM: number;
  /** The greatest one-way loss at which the answer is yes. */
  readonly thresholdLossDb: number;
  /** Where loss would reach the threshold in free space. */
  readonly freeSpaceRangeM: number;
  /** The signal to spare at a one-way loss. An echo pays the loss twice. */
  readonly marginDb: (lossDb: number) => number;
  /** From 0 to 1, at a one-way loss: of detection, or else just 0 or 1. NaN gives NaN. */
  readonly probability: (lossDb: number) => number;
}

function criterionFrom(
  scenario: Scenario,
  question: Question,
  heightM: number,
  thresholdLossDb: number,
  probabilityAt: (marginDb: number) => number,
): Criterion {
  const ways = question === 'detect' ? 2 : 1;
  const wavelengthM = wavelengthMOf(scenario.antenna.frequencyMHz);
  return {
    question,
    heightM,
    thresholdLossDb,
    freeSpaceRangeM: (wavelengthM / (4 * Math.PI)) * 10 ** (thresholdLossDb / 20),
    marginDb: (lossDb) => ways * (thresholdLossDb - lossDb),
    probability: (lossDb) => probabilityAt(ways * (thresholdLossDb - lossDb)),
  };
}

const yesOrNo = (marginDb: number): number => (marginDb >= 0 ? 1 : marginDb < 0 ? 0 : NaN);

/** Cheap: a few microseconds, once the detector's table is made. */
export function criterionOf(scenario: Scenario, question: Question = scenario.question): Criterion {
  const { transmitter, radar, target, interceptor, link } = scenario;
  if (question === 'intercept') {
    const thresholdDb = interceptThresholdDb(transmitter, interceptor);
    return criterionFrom(scenario, question, interceptor.heightM, thresholdDb, yesOrNo);
  }
  if (question === 'communicate') {
    return criterionFrom(scenario, question, link.heightM, linkThresholdDb(transmitter, link), yesOrNo);
  }
  const { requiredSnrDb, probabilityAt } = detectionTable({ ...radar, swerling: target.swerling });
  const { frequencyMHz } = scenario.antenna;
  const { crossSectionM2 } = target;
  const thresholdDb = radarThresholdDb({ transmitter, radar, frequencyMHz, crossSectionM2, requiredSnrDb });
  return criterionFrom(scenario, question, target.heightM, thresholdDb, probabilityAt);
}
