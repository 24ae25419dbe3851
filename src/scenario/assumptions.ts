import { BACK_LOBE_DB } from '../antenna/azimuth.ts';

/** What a scenario leaves out of the paths that it gives the solver, in words for an operator. */
export const SCENARIO_ASSUMPTIONS: readonly string[] = [
  'The only duct is the evaporation duct, in neutral air. It is taken to continue over land.',
  'Wind and duct blend evenly between the antenna and any weather stations, and hold beyond them. A real front may be sharper.',
  `A rotating antenna is shown pointing along each bearing. A fixed beam falls to ${BACK_LOBE_DB} dB under its peak and no further. Nothing leaks into a blind sector.`,
  'Rain, fog and the air itself absorb nothing. Real loss is higher at long range, mainly above 10 GHz.',
];
