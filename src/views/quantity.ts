import { ANSWER_QUANTITIES, criteriaOf } from '../engine/answers/criterion.ts';
import type { Quantity, Scenario } from '../scenario/types.ts';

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

export function quantityOf({ view, question }: Scenario): ShownQuantity {
  return view.quantity === 'answer' ? ANSWER_QUANTITIES[question] : view.quantity;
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
