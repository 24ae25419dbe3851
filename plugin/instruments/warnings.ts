import type { State } from '../state/store.ts';
import { originName } from './records.ts';
import { usableOf } from './usable.ts';

/** Whether the scenario's observations are still those of the open file's chosen record. */
export function isRecordInUse({ instrumentFile: file, scenario }: State): boolean {
  const { origin } = scenario.weather.observations;
  if (!file?.chosen || origin?.name !== originName(file, file.chosen)) return false;
  return (origin.time === null ? null : Date.parse(origin.time)) === file.chosen.timeMs;
}

/** What the scenario cannot tell of the instruments behind it. */
export function instrumentWarnings(state: State): readonly string[] {
  const { feed, instrumentFile, scenario } = state;
  if (feed?.following && feed.warnings.length > 0) return feed.warnings;
  return isRecordInUse(state) ? usableOf(instrumentFile!.chosen!, scenario.view.units).warnings : [];
}
