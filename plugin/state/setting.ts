import { haveSamePaths, type Setting } from '../../src/scenario/paths.ts';
import type { State } from './store.ts';

/** Not the whole state, whose results a round would keep alive. */
export const settingOf = ({ scenario, land, weatherAt }: State): Setting => ({ scenario, land, weatherAt });

/** A change that fails this test needs no new round. One that passes may still find all solved. */
export function mayChangeResults(a: Setting, b: Setting): boolean {
  const [before, after] = [a.scenario, b.scenario];
  return (
    !haveSamePaths(a, b) ||
    before.ship !== after.ship ||
    before.antenna !== after.antenna ||
    before.coverage !== after.coverage ||
    (before.view.quantity === 'roughness') !== (after.view.quantity === 'roughness') ||
    before.view.footprint !== after.view.footprint
  );
}
