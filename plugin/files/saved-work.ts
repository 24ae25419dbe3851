import * as v from 'valibot';
import { fileOf, scenarioIn } from '../../src/scenario/file.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';

/** What stands under an autosave key: a scenario file with these beside it. */
export interface SavedWork {
  readonly scenario: Scenario;
  readonly pinned: Scenario | null;
  /** The fields that the operator, and nobody since, has set. */
  readonly edited: readonly string[];
  /** The names of the terrain tiles in use, which are too large to keep. */
  readonly tiles: readonly string[];
  /** The text of other work, kept until the operator has restored or discarded it. */
  readonly aside: readonly string[];
}

const texts = v.optional(v.array(v.string()), []);
const stored = v.looseObject({ pinned: v.optional(v.unknown()), edited: texts, tiles: texts, aside: texts });

export function textOf({ scenario, pinned, ...rest }: SavedWork): string {
  return JSON.stringify({ ...fileOf(scenario), pinned: pinned && fileOf(pinned), ...rest });
}

/** The work, or why it cannot be read. */
export function workIn(text: string): SavedWork | string {
  try {
    const { pinned, edited, tiles, aside, ...file } = v.parse(stored, JSON.parse(text));
    return { scenario: scenarioIn(file), pinned: pinned ? scenarioIn(pinned) : null, edited, tiles, aside };
  } catch (error) {
    return error instanceof SyntaxError || v.isValiError(error) ? 'It is damaged.' : reasonOf(error);
  }
}

/** The scenario file within, as far as it can be told, for software that may read it. */
export function fileTextIn(text: string): string {
  try {
    const { format, version, scenario } = JSON.parse(text) as Record<string, unknown>;
    return scenario ? JSON.stringify({ format, version, scenario }, null, 2) : text;
  } catch {
    return text;
  }
}
