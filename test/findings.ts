import { expect } from 'vitest';

/** Matches a finding whose text has these words. */
export const saying = (words) =>
  expect.objectContaining({
    text: typeof words === 'string' ? expect.stringContaining(words) : expect.stringMatching(words),
  });
