/** What no result includes, in words for an operator. */
export const MODEL_LIMITS: readonly string[] = [
  'The sea is fully developed for the wind, with no swell. Waves only weaken the mirror reflection: they cast no shadow and return no clutter.',
  'Scatter from turbulence is not modelled. Far beyond the horizon, real signals can be stronger than shown.',
  'Each bearing is solved alone and outward only: nothing bends round or echoes back from the side.',
  'The ship’s own masts and structure, and its roll and pitch, are not modelled.',
];
