import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Autosave } from '../../plugin/files/autosave.ts';
import { pin } from '../../plugin/state/actions.ts';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { editorOf } from '../state/editor.ts';

const HERE = { latitudeDeg: 36, longitudeDeg: -5 };
const THERE = { latitudeDeg: 50, longitudeDeg: -1 };
let items;
const open = [];

function addPanel(before = () => {}) {
  const store = new Store(DEFAULT_SCENARIO);
  const [autosave, edit] = [new Autosave(store), editorOf(store)];
  before(edit);
  autosave.use('key');
  open.push(autosave);
  return {
    store,
    edit,
    scenario: () => store.state.scenario,
    told: () => store.state.autosaveNotices.map(({ text }) => text).join(),
    press: (label) => store.state.autosaveNotices[0].actions[label](),
  };
}

function reload(before) {
  for (const autosave of open.splice(0)) autosave.use(null);
  return addPanel(before);
}

beforeEach(() => {
  items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  });
});
afterEach(() => {
  for (const autosave of open.splice(0)) autosave.use(null);
  vi.unstubAllGlobals();
});

test('the scenario and its pin come back, and tiles that were not kept are asked for', () => {
  const first = addPanel();
  const pinned = first.edit('antenna', { heightM: 30 });
  pin(first.store);
  first.store.update({ tiles: [{ southDeg: 36, westDeg: 24, widthDeg: 1, heightDeg: 1 }] });
  const scenario = first.edit('antenna', { heightM: 40 });
  const second = reload();
  expect(second.scenario()).toEqual(scenario);
  expect(second.store.state.pinned.scenario).toEqual(pinned);
  expect(second.told()).toMatch(/Drop them here again: N36E024/);
  second.press('Dismiss');
  expect(reload().told()).toBe('');
});

test('a host that sets only what the operator left alone displaces nothing', () => {
  addPanel((edit) => edit('position', HERE, 'host')).edit('antenna', { heightM: 30 });
  const panel = reload();
  panel.edit('position', THERE, 'host');
  expect(panel.scenario()).toMatchObject({ position: THERE, antenna: { heightM: 30 } });
  expect(panel.told()).toBe('');
});

test.each(['before', 'after'])(
  'what the host sets %s adding the panel stands, and the work is offered',
  (when) => {
    const work = addPanel().edit('position', THERE);
    const start = (edit) => edit('position', HERE, 'host');
    let panel;
    for (let i = 0; i < 3; i++) {
      panel = reload(when === 'before' ? start : undefined);
      if (when === 'after') start(panel.edit);
      expect(panel.scenario().position).toEqual(HERE);
      panel.edit('antenna', { heightM: 30 + i }, 'host');
    }
    panel.press('Restore');
    expect(panel.scenario()).toEqual(work);
    expect(panel.told()).toBe('');
  },
);

test.each([
  ['{"format":"cesium-seaduct-scenario","version":9,"scenario":{}}', /version 9/],
  ['{"format":"cesium-sea', /damaged/],
  ['null', /damaged/],
])('%s is kept beside new work until discarded', (text, cause) => {
  items.set('key', text);
  const work = addPanel().edit('antenna', { heightM: 30 });
  const panel = reload();
  expect(panel.scenario()).toEqual(work);
  expect(panel.told()).toMatch(cause);
  expect(JSON.parse(items.get('key')).aside).toEqual([text]);
  panel.press('Discard');
  expect(reload().told()).toBe('');
});

test('the work of another window is set aside, not overwritten', () => {
  const theirs = addPanel().edit('antenna', { heightM: 30 });
  const text = items.get('key');
  items.clear();
  const panel = reload();
  items.set('key', text);
  panel.edit('weather', { ductHeightM: 3 });
  panel.press('Restore');
  expect(panel.scenario()).toEqual(theirs);
});

test('full storage is told until dismissed, and saving resumes when there is room', () => {
  const panel = addPanel();
  const full = vi.spyOn(localStorage, 'setItem').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  panel.edit('antenna', { heightM: 30 });
  expect(panel.told()).toMatch(/storage is full/);
  panel.press('Dismiss');
  panel.edit('antenna', { heightM: 31 });
  expect(panel.told()).toBe('');
  full.mockRestore();
  const work = panel.edit('antenna', { heightM: 32 });
  expect(reload().scenario()).toEqual(work);
});
