import { distanceM } from '../../src/geo/geodesic.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatRange } from '../../src/units/units.ts';
import { formatAge } from './record-text.ts';
import type { State } from '../state/store.ts';
import { originName } from './records.ts';
import { usableOf } from './usable.ts';

const OLD_MS = 6 * 3_600_000;
const FAR_M = 100_000;

/** Whether the scenario's observations are still those of the open file's chosen record. */
export function isRecordInUse({ instrumentFile: file, scenario }: State): boolean {
  const { origin } = scenario.weather.observations;
  if (!file?.chosen || origin?.name !== originName(file, file.chosen)) return false;
  return (origin.time === null ? null : Date.parse(origin.time)) === file.chosen.timeMs;
}

function originWarnings({ weather, position, view }: Scenario, nowMs: number): string[] {
  const { origin } = weather.observations;
  if (weather.source !== 'observations' || !origin) return [];
  const ageMs = origin.time === null ? 0 : nowMs - Date.parse(origin.time);
  const rangeM = origin.position && position ? distanceM(position, origin.position) : 0;
  const faults = [
    ...(Math.abs(ageMs) > OLD_MS ? [formatAge(ageMs)] : []),
    ...(rangeM > FAR_M ? [`from ${formatRange(rangeM, view.units)} away`] : []),
  ];
  return faults.length > 0 ? [`The observations are ${faults.join(' and ')}.`] : [];
}

/** What the operator must know of the instruments behind the scenario. */
export function instrumentWarnings(state: State, nowMs = Date.now()): readonly string[] {
  const { feed, instrumentFile, scenario } = state;
  const record = isRecordInUse(state) ? instrumentFile?.chosen : null;
  return [
    ...(feed?.following ? feed.warnings : []),
    ...(record ? usableOf(record, scenario.view.units).warnings : []),
    ...originWarnings(scenario, nowMs),
  ];
}
