import { wavelengthMOf } from '../../antenna/free-space.ts';
import { interceptThresholdDb, linkThresholdDb, radarThresholdDb, unitSnrDbOf } from '../../radar/budgets.ts';
import { detectionTable } from '../../radar/detection.ts';
import type { Question, TargetKind } from '../../radar/equipment.ts';
import { kindOf, vesselSpanM } from '../../radar/target.ts';
import { presetOf } from '../../scenario/presets.ts';
import { ownSystemOf } from '../../scenario/ship-fit.ts';
import type { Quantity, Scenario } from '../../scenario/types.ts';
import { VHF_TOP_MHZ } from '../../solver/troposcatter.ts';
import { memoised } from '../../support/cache.ts';
import type { ClutteredRadar } from './clutter.ts';

/** What a question asks of the loss. A cell at its grid's floor is only a bound, and never meets it. */
export interface Criterion {
  readonly question: Question;
  /** What is at the far end. A receiver is a point above the sea or land under it. */
  readonly kind: TargetKind | 'receiver';
  readonly heightM: number;
  /** Of a vessel's echo. For a point, its height. */
  readonly topM: number;
  /** The greatest one-way loss at which the answer is yes. For a radar, in noise alone, on its long pulse. */
  readonly thresholdLossDb: number;
  /** Where loss would reach the threshold in free space. */
  readonly freeSpaceRangeM: number;
  /** Given if clutter is counted. */
  readonly radar?: ClutteredRadar;
  /** Given if troposcatter is. */
  readonly scatter?: { readonly gainsDbi: readonly [own: number, other: number] };
  /** The signal to spare at a one-way loss. An echo pays the loss twice. */
  readonly marginDb: (lossDb: number) => number;
  /** From 0 to 1, at a one-way loss: of detection, or else just 0 or 1. NaN gives NaN. */
  readonly probability: (lossDb: number) => number;
}

type Terms = Omit<Criterion, 'question' | 'freeSpaceRangeM' | 'marginDb' | 'probability'> & {
  readonly probabilityAt: (marginDb: number) => number;
};

const yesOrNo = (marginDb: number): number => (marginDb >= 0 ? 1 : marginDb < 0 ? 0 : NaN);

function receptionTerms({ transmitter, interceptor, link, antenna }: Scenario, question: Question): Terms {
  const isLink = question === 'communicate';
  const { heightM, gainDbi } = isLink ? link : interceptor;
  return {
    kind: 'receiver',
    heightM,
    topM: heightM,
    thresholdLossDb: isLink
      ? linkThresholdDb(transmitter, link)
      : interceptThresholdDb(transmitter, interceptor),
    // At VHF, scatter promises no link.
    scatter:
      isLink && antenna.frequencyMHz <= VHF_TOP_MHZ
        ? undefined
        : { gainsDbi: [transmitter.gainDbi, gainDbi] },
    probabilityAt: yesOrNo,
  };
}

function detectionTerms({ transmitter, radar, target, antenna }: Scenario): Terms {
  const { heightM, crossSectionM2, swerling } = target;
  const { frequencyMHz, fixedBeam } = antenna;
  const kind = kindOf(target);
  const { requiredSnrDb, probabilityAt } = detectionTable({ ...radar, swerling });
  const budget = { transmitter, radar, frequencyMHz };
  const azimuthBeamwidthDeg = fixedBeam?.beamwidthDeg ?? radar.azimuthBeamwidthDeg;
  return {
    kind,
    heightM,
    topM: kind === 'vessel' ? vesselSpanM(heightM)[1] : heightM,
    thresholdLossDb: radarThresholdDb({ ...budget, crossSectionM2, requiredSnrDb }),
    radar:
      radar.source === 'budget'
        ? { ...radar, swerling, azimuthBeamwidthDeg, requiredSnrDb, unitSnrDb: unitSnrDbOf(budget) }
        : undefined,
    probabilityAt,
  };
}

const known = new WeakMap<Scenario, Map<Question, Criterion>>();

export function criterionOf(scenario: Scenario, question: Question = scenario.question): Criterion {
  return memoised(
    memoised(known, scenario, () => new Map()),
    question,
    (): Criterion => {
      const isEcho = question === 'detect';
      const { probabilityAt, ...terms } = isEcho
        ? detectionTerms(scenario)
        : receptionTerms(scenario, question);
      const marginDb = (lossDb: number): number => (isEcho ? 2 : 1) * (terms.thresholdLossDb - lossDb);
      const wavelengthM = wavelengthMOf(scenario.antenna.frequencyMHz);
      return {
        ...terms,
        question,
        freeSpaceRangeM: (wavelengthM / (4 * Math.PI)) * 10 ** (terms.thresholdLossDb / 20),
        marginDb,
        probability: (lossDb) => probabilityAt(marginDb(lossDb)),
      };
    },
  );
}

/** Under the top of VHF, an emitter that is neither kept nor a preset is taken for a radio. */
export function isRadio(scenario: Scenario): boolean {
  const [{ antenna }, own] = [scenario, ownSystemOf(scenario)];
  if (own) return own.role === 'radio';
  return presetOf(antenna)?.system.question === 'communicate' || antenna.frequencyMHz < VHF_TOP_MHZ;
}

/** The quantity that shows each question's answer. */
export const ANSWER_QUANTITIES = {
  detect: 'detection',
  intercept: 'intercept',
  communicate: 'margin',
} as const;

const questionShownBy = (quantity: Quantity): Question | undefined =>
  (Object.keys(ANSWER_QUANTITIES) as Question[]).find((each) => ANSWER_QUANTITIES[each] === quantity);

/** Whether the colours are loss held against a threshold. */
export function showsAnswer({ view }: Scenario): boolean {
  return view.quantity === 'answer' || questionShownBy(view.quantity) !== undefined;
}

/** Otherwise it shows the curtains' quantity, at one height. */
export const footprintShowsAnswer = (scenario: Scenario): boolean =>
  scenario.view.footprintShows === 'answer' || showsAnswer(scenario);

/**
 * Those of the question that the colours answer, or else of the scenario's. Being heard comes second,
 * after what the emitter is for: seeing or reaching.
 */
export function criteriaOf(scenario: Scenario): readonly Criterion[] {
  const question = questionShownBy(scenario.view.quantity) ?? scenario.question;
  const questions: Question[] =
    question === 'intercept' ? [isRadio(scenario) ? 'communicate' : 'detect', question] : [question];
  return questions.map((each) => criterionOf(scenario, each));
}
