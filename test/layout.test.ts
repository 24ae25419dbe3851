// The floors of docs/architecture.md. Type imports count as any other.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = new URL('../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');

const FILES = ['src', 'plugin', 'demo'].flatMap((top) =>
  readdirSync(new URL(top, ROOT), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${top}/${name.replaceAll('\\', '/')}`),
);
const IMPORTS = FILES.flatMap((from) =>
  [...read(from).matchAll(/(?:from |import ?\(?)'([^']+)'/g)].map(([, name]) => ({
    from,
    to: name.startsWith('.') ? posix.join(posix.dirname(from), name) : name,
  })),
);
const OWN = IMPORTS.filter(({ to }) => /^(src|plugin|demo)\//.test(to));

/** From the top, each with its folders, as the manual's diagram draws them. */
const FLOORS = /```text\n([^]*?)```/
  .exec(read('docs/architecture.md'))[1]
  .split('\n')
  .map((line) => /^│ (\w+)\/ +([^│]*?) *│/.exec(line))
  .filter(Boolean)
  .map(([, top, folders]) => folders.split(/ +/).map((folder) => posix.join(top, folder, '/')));

const floorOf = (file) => FLOORS.findIndex((folders) => folders.some((folder) => file.startsWith(folder)));
const isEntry = (file) => /^(src|plugin)\/index\.ts$/.test(file);

test('the diagram has every folder, and no other', () => {
  expect(FILES.filter((file) => floorOf(file) < 0 && !isEntry(file))).toEqual([]);
  expect(FLOORS.flat().filter((folder) => !FILES.some((file) => file.startsWith(folder)))).toEqual([]);
});

test('no import points up the diagram', () => {
  expect(OWN.length).toBeGreaterThan(FILES.length);
  expect(OWN.filter(({ from, to }) => floorOf(to) < floorOf(from))).toEqual([]);
});

test('imports between sibling folders, at any depth, never go round in a circle', () => {
  const uses = new Map();
  for (const { from, to } of OWN) {
    const [a, b] = [from, to].map((file) => file.split('/').slice(0, -1));
    const depth = a.findIndex((name, i) => name !== b[i]);
    if (depth < 0 || depth >= b.length) continue;
    const [user, used] = [a, b].map((names) => names.slice(0, depth + 1).join('/'));
    uses.set(user, (uses.get(user) ?? new Set()).add(used));
  }
  const inCircle = [...uses.keys()].filter((start) => {
    const reached = new Set(uses.get(start));
    for (const folder of reached) for (const next of uses.get(folder) ?? []) reached.add(next);
    return reached.has(start);
  });
  expect(uses.size).toBeGreaterThan(20);
  expect(inCircle).toEqual([]);
});

test('only the panel uses Lit, the core knows no Cesium, and the demo has only the public API', () => {
  const usersOf = (pattern) => IMPORTS.filter(({ to }) => pattern.test(to)).map(({ from }) => from);
  expect(usersOf(/^lit($|\/)/).filter((file) => !file.startsWith('plugin/panel/'))).toEqual([]);
  expect(usersOf(/^cesium$/).filter((file) => file.startsWith('src/'))).toEqual([]);
  expect(usersOf(/^(src|plugin)\//).filter((file) => file.startsWith('demo/'))).toEqual([]);
});
