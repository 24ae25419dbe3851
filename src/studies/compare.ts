import type { Setting } from '../scenario/paths.ts';
import type { Pinned } from './types.ts';

/** The pinned scenario on the current land, bearings, range and ceiling, so that like is compared with like. */
export function pinnedSetting({ scenario, weatherAt }: Pinned, current: Setting): Setting {
  const { coverage, view } = current.scenario;
  return {
    scenario: { ...scenario, coverage, view: { ...view, quantity: 'loss' } },
    land: current.land,
    weatherAt,
  };
}
