export { evaporationDuct } from './atmosphere/evaporation-duct.ts';
export type { EvaporationDuct, EvaporationDuctInputs } from './atmosphere/evaporation-duct.ts';
export { requiredSnrDb } from './budgets/detection.ts';
export type { DetectionInputs } from './budgets/detection.ts';
export { computeLoss } from './solver/compute-loss.ts';
export type { LossGrid, LossInputs, LossOptions, LossRequest, Profile } from './solver/types.ts';
export { readSoundings } from './formats/soundings/read-soundings.ts';
export type { Sounding } from './formats/soundings/types.ts';
export { deserialiseScenario, serialiseScenario } from './scenario/file.ts';
