import * as v from 'valibot';
import { MAX_CONTACTS, SCENARIO_LIMITS as LIMITS } from '../scenario/limits.ts';
import { group, listOf, position, within } from '../scenario/schema-parts.ts';
import { swerling } from '../scenario/system-schema.ts';
import { checked, deepFreeze } from '../scenario/validate.ts';
import type { Contact } from './contact-types.ts';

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
