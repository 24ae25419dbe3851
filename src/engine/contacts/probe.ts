import { geodesicFrom, type Position } from '../../geo/geodesic.ts';
import { SCENARIO_LIMITS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/types.ts';
import { DEGREES, parseMeasured, rangeMeasure } from '../../units/measures.ts';
import { criterionOf } from '../answers/criterion.ts';
import type { Contact } from './contact.ts';

/** The question's own target or receiver, at a point. A receiver stands on whatever is under it, as a low flier does. */
export function probeContact(scenario: Scenario, position: Position): Contact {
  const { question, target } = scenario;
  const receiver = { kind: 'lowFlier', heightM: criterionOf(scenario).heightM } as const;
  return { id: 'point', position, ...target, ...(question !== 'detect' && receiver) };
}

const LEAST_RANGE_M = 100;

/** Reads a true bearing and a range, as "065 23", "065°T, 23 NM" or "65/40 km". Throws with the cause. */
export function parsePoint(text: string, { position, view }: Scenario): Position {
  if (!position) throw new RangeError('Place the antenna first.');
  const [, bearing, range] = /^(\d+(?:\.\d+)?)(?:[°ºT\s,;/·]+)(\d.*)$/i.exec(text.trim().slice(0, 60)) ?? [];
  if (!range) throw new RangeError('Type a true bearing and a range, such as 065 23.');
  const bearingDeg = parseMeasured(bearing, 'The bearing', DEGREES, SCENARIO_LIMITS.bearingDeg);
  const limit = { ...SCENARIO_LIMITS.rangeM, min: LEAST_RANGE_M };
  return geodesicFrom(
    position,
    bearingDeg,
  )(parseMeasured(range, 'The range', rangeMeasure(view.units), limit));
}
