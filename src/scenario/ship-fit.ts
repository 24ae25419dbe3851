import { MAX_FIT } from './limits.ts';
import type { OwnSystem, Scenario } from './types.ts';

export const areEqualValues = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

function isInUse({ role, antenna, transmitter, radar, link }: OwnSystem, scenario: Scenario): boolean {
  return (
    areEqualValues(antenna, scenario.antenna) &&
    areEqualValues(transmitter, scenario.transmitter) &&
    (role === 'radar' ? areEqualValues(radar, scenario.radar) : areEqualValues(link, scenario.link))
  );
}

/** The kept system that the scenario's equipment is, until that is edited. */
export function ownSystemOf(scenario: Scenario): OwnSystem | undefined {
  const inUse = scenario.shipFit.systems.filter((system) => isInUse(system, scenario));
  return inUse.find(({ name }) => name === scenario.shipFit.chosen) ?? inUse[0];
}

/** It is asked what it is for, unless the question is that of being heard. */
export function withOwnSystem(scenario: Scenario, system: OwnSystem): Scenario {
  const { name, role, antenna, transmitter, radar, link } = system;
  return {
    ...scenario,
    antenna,
    transmitter,
    ...(role === 'radar' ? { radar, question: 'detect' } : { link, question: 'communicate' }),
    ...(scenario.question === 'intercept' && { question: 'intercept' }),
    shipFit: { ...scenario.shipFit, chosen: name },
  };
}

/** Keeps the scenario's equipment under a name, in place of any system that has it. Throws with the cause. */
export function withSystemKept(scenario: Scenario, typedName: string, role: OwnSystem['role']): Scenario {
  const { antenna, transmitter, radar, link, shipFit } = scenario;
  const name = typedName.trim().replace(/\s+/g, ' ');
  if (name === '' || name.length > MAX_FIT.nameCharacters)
    throw new RangeError(`A system’s name must have 1 to ${MAX_FIT.nameCharacters} characters.`);
  const index = shipFit.systems.findIndex((system) => system.name === name);
  if (index < 0 && shipFit.systems.length >= MAX_FIT.systems)
    throw new RangeError(`At most ${MAX_FIT.systems} systems can be kept. Remove one first.`);
  const kept = { name, role, antenna, transmitter, radar, link };
  const systems = index < 0 ? [...shipFit.systems, kept] : shipFit.systems.with(index, kept);
  return { ...scenario, shipFit: { ...shipFit, systems, chosen: name } };
}

export function withoutSystem(scenario: Scenario, name: string): Scenario {
  const { shipFit } = scenario;
  const systems = shipFit.systems.filter((system) => system.name !== name);
  return {
    ...scenario,
    shipFit: { ...shipFit, systems, chosen: shipFit.chosen === name ? null : shipFit.chosen },
  };
}
