import { caution, type Finding } from '../../src/support/findings.ts';
import type { State } from '../state/store.ts';
import { usableOf } from './observations.ts';
import { originName } from './records.ts';

/** Whether the scenario's observations are still those of the open file's chosen record. */
export function isRecordInUse({ instrumentFile: file, scenario }: State): boolean {
  const { origin } = scenario.weather.observations;
  if (!file?.chosen || origin?.name !== originName(file, file.chosen)) return false;
  return (origin.time === null ? null : Date.parse(origin.time)) === file.chosen.timeMs;
}

/** What the feed or the open file says of its own readings. */
export function feedFindings(state: State): Finding[] {
  const { feed, instrumentFile, scenario } = state;
  const record = isRecordInUse(state) ? instrumentFile?.chosen : null;
  return [
    ...(feed?.following ? feed.warnings : []),
    ...(record ? usableOf(record, scenario.view.units).warnings : []),
  ].map((text) => caution('instruments', text));
}
