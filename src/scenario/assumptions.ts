/** What a scenario leaves out of the paths that it gives the solver, in words for an operator. */
export const SCENARIO_ASSUMPTIONS: readonly string[] = [
  'Every path is open sea. Land is ignored, even where a curtain crosses it.',
  'Wind and duct are the same everywhere. The only duct is the evaporation duct, in neutral air.',
  'Rain, fog and the air itself absorb nothing. Real loss is higher at long range, mainly above 10 GHz.',
];
