import * as v from 'valibot';
import type { Position } from '../../geo/geodesic.ts';
import type { Swerling, Target } from '../../radar/equipment.ts';
import { MAX_CONTACTS, SCENARIO_LIMITS as LIMITS } from '../../scenario/limits.ts';
import { checked, deepFreeze, group, listOf, position, within } from '../../scenario/schema-parts.ts';
import { swerling, targetKind } from '../../scenario/system-schema.ts';

/** Something that the host tracks. */
export interface Contact {
  /** Unique in its list. */
  readonly id: string;
  readonly name?: string;
  readonly position: Position;
  /** Default `'auto'`: it follows from the height and cross-section. */
  readonly kind?: Target['kind'];
  /** Of the middle of its echo, and of any receiver that it carries. An aircraft's is above sea level. */
  readonly heightM: number;
  readonly crossSectionM2: number;
  /** Default: that of the scenario's target. */
  readonly swerling?: Swerling;
}

const MAX_TEXT = 200;

function text(least: number): v.GenericSchema<string> {
  const message = `text of ${least} to ${MAX_TEXT} characters`;
  return v.pipe(v.string(message), v.minLength(least, message), v.maxLength(MAX_TEXT, message));
}

const contact = group({
  id: text(1),
  name: v.optional(text(0)),
  position,
  heightM: within(LIMITS.targetHeightM),
  crossSectionM2: within(LIMITS.crossSectionM2),
  kind: v.optional(targetKind),
  swerling: v.optional(swerling),
});

const schema = group({ contacts: listOf(contact, 0, MAX_CONTACTS, 'contacts') });

/** A checked, deeply frozen copy. */
export function parseContacts(value: unknown): readonly Contact[] {
  const { contacts } = checked(schema, { contacts: value });
  const ids = new Set<string>();
  for (const [i, { id }] of contacts.entries()) {
    if (ids.has(id)) {
      throw new RangeError(`contacts.${i}.id is ${JSON.stringify(id)}, but an earlier contact has that id.`);
    }
    ids.add(id);
  }
  return deepFreeze(contacts);
}
