// Runs in the demo's page, for bench/browser.ts and bench/terrain.ts.
import { CurtainMaterial } from '../plugin/globe/curtain-primitive.ts';
import { FootprintMaterial } from '../plugin/globe/footprint-primitive.ts';
import type { SeaductResultEvent } from '../plugin/panel/events.ts';
import type { Reply } from '../plugin/workers/messages.ts';
import { spawnWorker } from '../plugin/workers/spawn.ts';
import type { Field } from '../src/engine/paths/sample.ts';
import { scenarioFrom } from '../src/scenario/defaults.ts';
import type { Scenario } from '../src/scenario/types.ts';
import { openSeaPaths } from '../test/engine/paths/open-sea.ts';
import { ductSliderIn } from './duct-slider.ts';

const panel = document.querySelector('seaduct-panel')!;
/** One curtain and the footprint among the Cyclades, in a picture that holds still. */
const opening = scenarioFrom({
  position: { latitudeDeg: 36.8, longitudeDeg: 24.93 },
  weather: { ductHeightM: 9 },
  coverage: { rangeM: 35 * 1852, ceilingM: 400, bearingsDeg: [90] },
  view: { footprint: true },
});
const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const solved = (): Promise<SeaductResultEvent> =>
  new Promise((resolve) => panel.addEventListener('seaduct-result', resolve, { once: true }));

let onHandOver = (): void => {};
let onFootprint = (_radials: readonly unknown[]): void => {};
const handedOver = (): Promise<number> =>
  new Promise((resolve) => (onHandOver = () => resolve(performance.now())));

/** Empties WebGL's draw calls, whose work a graphics card would do, and watches for new grids. */
export function instrument(): void {
  for (const name of ['clear', 'drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    Object.assign(WebGL2RenderingContext.prototype, { [name]: () => {} });
  const seen = new WeakSet<Field>();
  // oxlint-disable-next-line typescript/unbound-method -- It is applied to its object below.
  const { load } = CurtainMaterial.prototype;
  CurtainMaterial.prototype.load = function (field, ...rest) {
    load.call(this, field, ...rest);
    if (!seen.has(field)) onHandOver();
    seen.add(field);
  };
  // oxlint-disable-next-line typescript/unbound-method -- It is applied to its object below.
  const { load: loadRadials } = FootprintMaterial.prototype;
  FootprintMaterial.prototype.load = function (radials, scenario) {
    loadRadials.call(this, radials, scenario);
    onFootprint(radials);
  };
}

const slider = ductSliderIn(panel.shadowRoot!)!;

function slideTo(ductHeightM: number): void {
  slider.valueAsNumber = 2 * ductHeightM;
  slider.dispatchEvent(new Event('input'));
}

let changes = 0;

/** A scenario that no cache has seen, a hair's breadth from the opening one. */
function freshScenario(): Scenario {
  const { antenna } = opening;
  return { ...opening, antenna: { ...antenna, heightM: antenna.heightM + ++changes * 1e-6 } };
}

async function startAfresh(): Promise<void> {
  const done = solved();
  panel.scenario = freshScenario();
  await done;
  await sleep(300);
}

/** From each move of the duct slider, until its curtain and its answer are handed to Cesium. */
export async function moveTimesMs(): Promise<number[]> {
  await startAfresh();
  const timesMs: number[] = [];
  for (let ductHeightM = 6.5; ductHeightM < 26; ductHeightM += 0.5) {
    if (ductHeightM === opening.weather.ductHeightM) continue;
    const [handed, startMs] = [handedOver(), performance.now()];
    slideTo(ductHeightM);
    timesMs.push((await handed) - startMs);
    // The footprint and the studies are then still being solved, as they are for an operator.
    await sleep(400);
  }
  return timesMs;
}

/** New grids handed to Cesium each second, while the slider moves 30 times a second. */
export async function dragRate(): Promise<number> {
  await startAfresh();
  let count = 0;
  onHandOver = () => count++;
  const startMs = performance.now();
  for (let move = 1; move <= 80; move++) {
    if (move !== 2 * opening.weather.ductHeightM) slideTo(move / 2);
    await sleep(startMs + (move * 1000) / 30 - performance.now());
  }
  return (1000 * count) / (performance.now() - startMs);
}

/** 72 curtains among the islands, with the picture that costs most: seeing and being heard. */
export async function showAllRound(): Promise<void> {
  const done = solved();
  const bearingsDeg = Array.from({ length: 72 }, (_, i) => 5 * i);
  panel.scenario = {
    ...freshScenario(),
    question: 'intercept',
    coverage: { ...opening.coverage, bearingsDeg },
    uncertainty: { ...opening.uncertainty, enabled: false },
  };
  await done;
  await sleep(5000);
}

/** Power and the target's height, 30 times a second. Neither needs a solve. */
export async function dragBudget(): Promise<void> {
  for (let move = 1; move <= 80; move++) {
    const { transmitter, target } = panel.scenario;
    panel.scenario = {
      ...panel.scenario,
      transmitter: { ...transmitter, powerW: 500 * move },
      target: { ...target, heightM: 1 + move / 4 },
    };
    await sleep(1000 / 30);
  }
}

/** Each change is solved and drawn before the next. */
export async function change(count: number): Promise<void> {
  await startAfresh();
  for (let done = 1; done < count; done++) {
    const handed = handedOver();
    panel.scenario = freshScenario();
    await handed;
    await sleep(0);
  }
}

export interface Arrivals {
  /** Different curtains or radials among the bearings. */
  readonly count: number;
  readonly firstMs: number;
  readonly lastMs: number;
}

/** From setting the scenario until its curtains are handed to Cesium. It must be new to every cache. */
export async function arrivals(scenario: Scenario): Promise<Arrivals> {
  await sleep(300);
  const [done, startMs] = [solved(), performance.now()];
  const timesMs: number[] = [];
  onHandOver = () => timesMs.push(performance.now() - startMs);
  const failed = new Promise<never>((_, reject) =>
    panel.addEventListener('seaduct-error', ({ detail }) => reject(new Error(detail.message)), {
      once: true,
    }),
  );
  panel.scenario = scenario;
  const { detail } = await Promise.race([done, failed]);
  await sleep(500);
  const count = new Set(detail.paths.map(({ grid }) => grid)).size;
  return { count, firstMs: timesMs[0], lastMs: timesMs.at(-1)! };
}

/** From setting the scenario until the footprint's texture has no gap, and until its last change. */
export async function footprintArrivals(scenario: Scenario): Promise<Arrivals> {
  // With none on show, no old radial can stand in for a new one.
  panel.scenario = { ...panel.scenario, view: { ...panel.scenario.view, footprint: false } };
  await sleep(1000);
  const [done, startMs] = [solved(), performance.now()];
  const arrived = { count: 0, firstMs: Infinity, lastMs: 0 };
  let shown: readonly unknown[] = [];
  onFootprint = (radials) => {
    const nowMs = performance.now() - startMs;
    if (radials.every(Boolean)) arrived.firstMs = Math.min(arrived.firstMs, nowMs);
    if (radials.some((radial, i) => radial !== shown[i])) arrived.lastMs = nowMs;
    arrived.count = new Set(radials).size;
    shown = radials;
  };
  panel.scenario = scenario;
  await done;
  await sleep(1500);
  return arrived;
}

const LARGEST: Scenario = {
  ...opening,
  antenna: { ...opening.antenna, frequencyMHz: 20_000, heightM: 1000, beamwidthDeg: 180 },
  weather: { ...opening.weather, windSpeedMps: 25, ductHeightM: 60 },
  coverage: { ...opening.coverage, rangeM: 400_000, ceilingM: 5000 },
};

/** From a cancel, sent at various times into a solve, to the worker's answer. Or why it was refused. */
export async function cancelTimesMs(request: 'opening' | 'largest'): Promise<number[] | string> {
  const worker = spawnWorker(undefined);
  const [usual, largest] = await Promise.all([openSeaPaths(opening), openSeaPaths(LARGEST)]);
  const solve = ({ rough }: typeof usual): Promise<Reply> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => data.type !== 'progress' && resolve(data);
      worker.postMessage({ type: 'solve', path: rough });
    });
  try {
    for (let warming = 0; warming < 3; warming++) await solve(usual);
    const timesMs: number[] = [];
    for (let trial = 0; trial < 12; trial++) {
      const ended = solve(request === 'largest' ? largest : usual);
      await sleep(request === 'largest' ? 1.9 ** trial : 1 + trial);
      const startMs = performance.now();
      worker.postMessage({ type: 'cancel' });
      const reply = await ended;
      if (reply.type === 'refused') return reply.message;
      timesMs.push(performance.now() - startMs);
    }
    return timesMs;
  } finally {
    worker.terminate();
  }
}
