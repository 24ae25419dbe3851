import { criterionOf, type Criterion } from '../engine/answers/criterion.ts';
import type { Question } from '../radar/equipment.ts';
import { presetOf } from '../scenario/presets.ts';
import type { Quantity, Scenario } from '../scenario/types.ts';
import { memoised } from '../support/cache.ts';

export type ShownQuantity = Exclude<Quantity, 'answer'>;

export const QUANTITY_NAMES: Record<ShownQuantity, string> = {
  detection: 'Probability of detection',
  intercept: 'Counter-detection',
  margin: 'Link margin',
  loss: 'One-way loss',
  factor: 'Propagation factor',
  roughness: 'Rough minus smooth sea',
  difference: 'Loss minus pinned loss',
};

const ANSWERS: Record<Question, ShownQuantity> = {
  detect: 'detection',
  intercept: 'intercept',
  communicate: 'margin',
};

/** Under this, an emitter that is no preset is taken for a radio. */
const LEAST_RADAR_MHZ = 300;

export function quantityOf({ view, question }: Scenario): ShownQuantity {
  return view.quantity === 'answer' ? ANSWERS[question] : view.quantity;
}

/** The question that the colours answer, or else the scenario's. */
function shownQuestionOf(scenario: Scenario): Question {
  const quantity = quantityOf(scenario);
  return (Object.keys(ANSWERS) as Question[]).find((each) => ANSWERS[each] === quantity) ?? scenario.question;
}

/** Whether the colours are loss held against a threshold. */
export function showsAnswer(scenario: Scenario): boolean {
  return Object.values(ANSWERS).includes(quantityOf(scenario));
}

const known = new WeakMap<Scenario, readonly Criterion[]>();

/** The shown question's. Being heard comes second, after what the emitter is for: seeing or reaching. */
export function criteriaOf(scenario: Scenario): readonly Criterion[] {
  return memoised(known, scenario, () => questionsOf(scenario).map((each) => criterionOf(scenario, each)));
}

function questionsOf(scenario: Scenario): Question[] {
  const { antenna } = scenario;
  const question = shownQuestionOf(scenario);
  if (question !== 'intercept') return [question];
  const radio =
    presetOf(antenna)?.system.question === 'communicate' || antenna.frequencyMHz < LEAST_RADAR_MHZ;
  return [radio ? 'communicate' : 'detect', question];
}

/** 1 for cover, plus 2 for being heard. */
export function outcomeOf(covered: boolean, heard: boolean): number {
  return Number(covered) + 2 * Number(heard);
}

/** By `outcomeOf`. */
export function outcomeNamesOf(scenario: Scenario): string[] {
  const verb = criteriaOf(scenario)[0].question === 'detect' ? 'see' : 'reach';
  return [
    `I cannot ${verb} it, it cannot hear me`,
    `I ${verb} it, unheard`,
    'It hears me only',
    `I ${verb} it, it hears me`,
  ];
}
