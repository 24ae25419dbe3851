import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './tools.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(CHECKOUT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function examplesOf(page: string) {
  const text = readFileSync(join(CHECKOUT, page), 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => {
    const before = text.slice(0, index);
    const heading = [...before.matchAll(/^#+ (.*)/gm)].at(-1)[1];
    return { page, line: before.split('\n').length, heading, language, code };
  });
}

/** Every fenced block in the manual. */
export const EXAMPLES = PAGES.flatMap(examplesOf);

/** The first block in that language under that heading. */
export function example(page: string, heading: string, language: string): string {
  const found = EXAMPLES.find(
    (one) => one.page === page && one.heading === heading && one.language === language,
  );
  if (!found) throw new Error(`${page} has no ${language} example under "${heading}".`);
  return found.code;
}
