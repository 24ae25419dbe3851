export { computeLoss } from './solver/compute-loss.ts';
export type { LossGrid, LossInputs, LossOptions, LossRequest, Profile } from './solver/types.ts';
