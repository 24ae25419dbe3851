import type { Timeline } from '../engine/planning/timeline-types.ts';
import { counted, cutsOf, formatCuts, verbOf, type Series } from '../engine/planning/windows.ts';
import type { Scenario } from '../scenario/types.ts';
import type { Ink } from './inks.ts';
import type { Rgba } from './ramps.ts';

/** From each height up to the next. No other scale on the map is violet. */
export const DUCT_BANDS: readonly { readonly fromM: number; readonly colour: Rgba }[] = [
  { fromM: 0, colour: [128, 128, 150, 40] },
  { fromM: 5, colour: [96, 70, 170, 80] },
  { fromM: 10, colour: [140, 76, 196, 105] },
  { fromM: 15, colour: [190, 84, 196, 125] },
  { fromM: 20, colour: [228, 110, 170, 145] },
  { fromM: 30, colour: [250, 170, 170, 165] },
];
export const DOUBT_COLOUR: Rgba = [150, 156, 165, 230];

export const askedSeriesOf = ({ question }: Scenario): Series => (question === 'intercept' ? 'heard' : 'own');

export interface RouteKey {
  /** As "Seen". */
  readonly verb: string;
  /** From the best to the worst. */
  readonly entries: readonly (readonly [name: string, ink: Ink])[];
  /** For each of the timeline's times. */
  readonly inks: readonly Ink[];
}

/** The route's colours: the answer to the question asked, in the classes that the windows name. */
export function routeKeyOf(timeline: Timeline, scenario: Scenario): RouteKey {
  const [series, { units }] = [askedSeriesOf(scenario), scenario.view];
  const verb = verbOf(timeline, series);
  if (!timeline.moments.every(Boolean))
    return { verb, entries: [], inks: timeline.moments.map(() => 'quiet') };
  const moments = counted(timeline, series);
  const cuts = cutsOf(timeline, series);
  if (!cuts)
    return {
      verb,
      entries: [['about the same all along', 'middling']],
      inks: moments.map((moment) => (moment ? 'middling' : 'quiet')),
    };
  const [long, short]: Ink[] = series === 'heard' ? ['worst', 'best'] : ['best', 'worst'];
  const words = formatCuts(cuts, units);
  const entries = [
    [`over ${words.long}`, long],
    ['between', 'middling'],
    [`under ${words.short}`, short],
  ] as const;
  return {
    verb,
    entries: series === 'heard' ? entries.toReversed() : entries,
    inks: moments.map((moment) => {
      if (!moment) return 'quiet';
      const { rangeM } = moment[series];
      return rangeM >= cuts.longM ? long : rangeM <= cuts.shortM ? short : 'middling';
    }),
  };
}
