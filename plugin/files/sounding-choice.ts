import { rangeToM } from '../../src/engine/findings/sounding.ts';
import type { Sounding } from '../../src/formats/soundings/sounding.ts';
import type { Position } from '../../src/geo/geodesic.ts';
import { MAX_SOUNDING_LEVELS } from '../../src/scenario/limits.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { ScenarioSounding } from '../../src/scenario/weather-types.ts';
import type { SoundingFile } from '../state/sources.ts';

/** A scenario is checked at every move of a slider, so a finely sampled ascent sheds what is never solved. */
const KEPT_LEVELS = 500;
const KEPT_HEIGHT_M = 6000;

export const formatDayAndHour = ({ day, hour }: NonNullable<Sounding['dayAndHour']>): string =>
  `day ${day}, ${String(hour).padStart(2, '0')}:00 UTC`;

function scenarioSounding({ dayAndHour, heightsM, M, notes, ...rest }: Sounding): ScenarioSounding {
  const count = Math.max(KEPT_LEVELS, heightsM.findLastIndex((heightM) => heightM < KEPT_HEIGHT_M) + 2);
  if (Math.min(count, heightsM.length) > MAX_SOUNDING_LEVELS) {
    throw new RangeError(
      `It has more levels under ${KEPT_HEIGHT_M} m than the ${MAX_SOUNDING_LEVELS.toLocaleString('en')} that are the most a sounding may have. Thin it out.`,
    );
  }
  const dated =
    dayAndHour && !rest.time ? [`Reported for ${formatDayAndHour(dayAndHour)}, without month or year.`] : [];
  return { ...rest, heightsM: heightsM.slice(0, count), M: M.slice(0, count), notes: [...dated, ...notes] };
}

/** Throws if the scenario cannot take it. */
export function withSounding(scenario: Scenario, sounding: ScenarioSounding | null): Scenario {
  const upperAir = { ...scenario.weather.upperAir, kind: 'sounding', sounding };
  return reviseScenario(scenario, { ...scenario, weather: { ...scenario.weather, upperAir } });
}

export function chooseAscent(
  previous: Scenario,
  file: SoundingFile,
  index: number,
): { scenario: Scenario; soundingFile: SoundingFile } {
  const scenario = withSounding(previous, scenarioSounding(file.ascents[index]));
  return {
    scenario,
    soundingFile: { ...file, chosen: { index, sounding: scenario.weather.upperAir.sounding } },
  };
}

/** The newest ascent of the only station or the nearest. `null` where only the operator can tell. */
export function firstAscent(ascents: readonly Sounding[], ship: Position | null): number | null {
  let candidates = [...ascents.keys()];
  if (ascents.some(({ station }) => station !== ascents[0].station)) {
    const rangesM = ascents.map((ascent) => rangeToM(ascent, ship) ?? Infinity);
    if (rangesM.includes(Infinity)) return null;
    const { station } = ascents[candidates.reduce((best, i) => (rangesM[i] < rangesM[best] ? i : best))];
    candidates = candidates.filter((i) => ascents[i].station === station);
  }
  // A ground station's export may end with a short table of the same ascent's standard levels.
  const isBetter = ({ time, heightsM }: Sounding, best: Sounding): boolean =>
    (time ?? '') >= (best.time ?? '') &&
    ((time !== null && time !== best.time) || 2 * heightsM.length > best.heightsM.length);
  return candidates.reduce((best, i) => (isBetter(ascents[i], ascents[best]) ? i : best));
}
