export type { Contact, ContactReport } from '../src/answers/contact-types.ts';
export type { Scenario, WeatherAt } from '../src/scenario/types.ts';
export type { LossGrid } from '../src/solver/types.ts';
export { SeaductPanel } from './elements/seaduct-panel.ts';
export type {
  SeaductChangeEvent,
  SeaductContactsEvent,
  SeaductErrorEvent,
  SeaductProgressEvent,
  SeaductResultEvent,
} from './events.ts';
export type { ExportKind } from './exports/types.ts';
export type { TerrainChoice } from './terrain/choices.ts';
