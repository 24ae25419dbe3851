import { isBlind } from '../antenna/azimuth.ts';
import { criteriaOf, footprintShowsAnswer } from '../engine/answers/criterion.ts';
import { COARSE_STEP_DEG } from '../engine/answers/requests.ts';
import { readingAtRange, signalOf, type Signal } from '../engine/answers/signal.ts';
import { RANGE_COUNT, rangeAxisM } from '../engine/paths/axes.ts';
import { hasCurtain, type BearingResult } from '../engine/paths/results.ts';
import { isLand, sampleField, type Field } from '../engine/paths/sample.ts';
import { separationDeg } from '../geo/bearings.ts';
import type { Scenario } from '../scenario/types.ts';
import { LruCache, memoised } from '../support/cache.ts';
import { haveSameItems } from '../support/same-items.ts';
import { fieldOf } from './field.ts';
import type { Cursor } from './reading.ts';

/** The footprint along one bearing, at the ranges of `rangeAxisM`. */
export interface Radial {
  /** NaN where there is nothing to show. An answer's is its effective loss, with what clutter takes. */
  readonly valuesDb: Float32Array;
  /** 1 where the land reaches the footprint's height, or leaves no room for the target. */
  readonly land: Uint8Array;
  /** 1 where an answer's loss is only a bound. */
  readonly bound: Uint8Array;
}

const newRadial = (): Radial => ({
  valuesDb: new Float32Array(RANGE_COUNT),
  land: new Uint8Array(RANGE_COUNT),
  bound: new Uint8Array(RANGE_COUNT),
});

/** Past any threshold. */
const NO_SIGNAL_DB = 400;

/** Beside a second radial, land is only no cover: a listener may be ashore where no vessel can be. */
function answerRadial(signal: Signal, rangeM: number, isPaired: boolean): Radial {
  const radial = newRadial();
  rangeAxisM(rangeM).forEach((atM, i) => {
    const reading = readingAtRange(signal, atM);
    radial.valuesDb[i] = reading?.effectiveLossDb ?? (isPaired ? NO_SIGNAL_DB : NaN);
    radial.bound[i] = Number(reading?.atFloor === true);
    radial.land[i] = Number(!reading && !isPaired && atM <= signal.rangesM.at(-1)!);
  });
  return radial;
}

function fieldRadial(field: Field, rangeM: number, heightM: number): Radial {
  const radial = newRadial();
  rangeAxisM(rangeM).forEach((atM, i) => {
    radial.valuesDb[i] = sampleField(field, atM, heightM);
    radial.land[i] = Number(Number.isNaN(radial.valuesDb[i]) && isLand(field, atM, heightM));
  });
  return radial;
}

const known = new WeakMap<Field | Signal, LruCache<Radial>>();

function kept(source: Field | Signal, key: string, make: () => Radial): Radial {
  return memoised(
    memoised(known, source, () => new LruCache(1)),
    key,
    make,
  );
}

/** All of a scenario that decides how results are shown. Weather and position only decide what is solved. */
export function shownPartsOf(scenario: Scenario): unknown[] {
  return Object.values({ ...scenario, weather: null, position: null });
}

const lastAsked = new WeakMap<
  BearingResult,
  { parts: readonly unknown[]; radials: readonly (Radial | undefined)[] }
>();

/** One for each criterion of an answer, or else one at the chosen height. Each is the same object until it changes. */
export function radialsOf(result: BearingResult, scenario: Scenario): readonly (Radial | undefined)[] {
  const [last, parts] = [lastAsked.get(result), shownPartsOf(scenario)];
  const radials = last && haveSameItems(last.parts, parts) ? last.radials : newRadialsOf(result, scenario);
  lastAsked.set(result, { parts, radials });
  return radials;
}

function newRadialsOf(result: BearingResult, scenario: Scenario): (Radial | undefined)[] {
  const {
    coverage: { rangeM },
    view,
  } = scenario;
  if (footprintShowsAnswer(scenario)) {
    return criteriaOf(scenario).map((criterion, _, { length }) => {
      const signal = result.blind ? undefined : signalOf(result.answer, criterion);
      return signal && kept(signal, `${rangeM} ${length}`, () => answerRadial(signal, rangeM, length > 1));
    });
  }
  const field = hasCurtain(result) ? fieldOf(result, view.quantity) : undefined;
  return [
    field && kept(field, `${rangeM} ${view.cutHeightM}`, () => fieldRadial(field, rangeM, view.cutHeightM)),
  ];
}

/** Moves to the nearest radial, so that a reading is always a solved value and never a blend of two. */
export function footprintCursor(
  scenario: Scenario,
  allRound: readonly BearingResult[],
  bearingDeg: number,
  rangeM: number,
): Cursor | undefined {
  const { view, coverage } = scenario;
  const heightM = footprintShowsAnswer(scenario) ? criteriaOf(scenario)[0].heightM : view.cutHeightM;
  if (!view.footprint || rangeM > coverage.rangeM) return undefined;
  const point = { rangeM, heightM, onFootprint: true };
  // Asked of the ship, since a blind sector can lie wholly between two radials.
  if (isBlind(scenario.ship, bearingDeg)) return { ...point, bearingDeg };
  const offDeg = (result: BearingResult): number => separationDeg(result.bearingDeg, bearingDeg);
  const [nearest] = allRound
    .filter((result) => !result.blind && offDeg(result) < COARSE_STEP_DEG)
    .sort((a, b) => offDeg(a) - offDeg(b));
  return nearest && { ...point, bearingDeg: nearest.bearingDeg };
}
