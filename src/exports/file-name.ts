const MOST_LETTERS = 50;

/** As "morning-brief-20260301T1405Z", without an ending. `untitled` stands in for a title with no letter or digit. */
export function fileNameOf(title: string, untitled: string, timeMs: number): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [untitled];
  const stem = Array.from(words.join('-')).slice(0, MOST_LETTERS).join('').replace(/-$/, '');
  return `${stem}-${new Date(timeMs).toISOString().slice(0, 16).replace(/[-:]/g, '')}Z`;
}
