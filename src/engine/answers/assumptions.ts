import { BACK_LOBE_DB } from '../../antenna/azimuth.ts';

/** What a scenario leaves out of the paths that it gives the solver, in words for an operator. */
export const SCENARIO_ASSUMPTIONS: readonly string[] = [
  'An evaporation duct set by its height is that of neutral air. Every duct is taken to continue over land.',
  'There are no ducts aloft but those set by hand or found in a sounding. They are the same at every range and bearing.',
  'Wind and duct blend evenly between the antenna and any weather stations, and hold beyond them. A real front may be sharper.',
  `A rotating antenna is shown pointing along each bearing. A fixed beam falls to ${BACK_LOBE_DB} dB under its peak and no further. Nothing leaks into a blind sector.`,
  'Gases and rain absorb only as set under Weather, and rain falls on the whole path. Fog, cloud and snow absorb nothing.',
  'Detection is noise-limited, with no sea clutter or jamming. A target is a point at one height. A receiver is aimed at you, with your polarisation, and hears no noise but its own.',
];

/** What no result includes, in words for an operator. */
export const MODEL_LIMITS: readonly string[] = [
  'The sea is fully developed for the wind, with no swell. Waves only weaken the mirror reflection: they cast no shadow and return no clutter.',
  'Scatter from turbulence is not modelled. Far beyond the horizon, real signals can be stronger than shown.',
  'Each bearing is solved alone and outward only: nothing bends round or echoes back from the side.',
  'The ship’s own masts and structure, and its roll and pitch, are not modelled.',
];
