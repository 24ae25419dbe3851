import { titleOf } from '../briefing/findings.ts';
import type { Snapshot } from '../briefing/snapshot.ts';

const MOST_LETTERS = 50;

/** As "morning-brief-20260301T1405Z.html". Of the title it keeps only letters and digits. */
export function fileNameOf({ scenario, timeMs }: Snapshot, ending: string): string {
  const words = titleOf(scenario)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['briefing'];
  const stem = Array.from(words.join('-')).slice(0, MOST_LETTERS).join('').replace(/-$/, '');
  return `${stem}-${new Date(timeMs).toISOString().slice(0, 16).replace(/[-:]/g, '')}Z${ending}`;
}
