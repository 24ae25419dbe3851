export type { ContactReport } from '../src/engine/contacts/report.ts';
export type { Contact } from '../src/engine/contacts/contact.ts';
export type { PublicScenario as Scenario } from '../src/scenario/types.ts';
export type { WeatherAt } from '../src/scenario/weather-types.ts';
export type { LossGrid } from '../src/solver/types.ts';
export { SeaductPanel } from './panel/seaduct-panel.ts';
export type {
  SeaductChangeEvent,
  SeaductContactsEvent,
  SeaductErrorEvent,
  SeaductProgressEvent,
  SeaductResultEvent,
} from './panel/events.ts';
export type { ExportKind } from './exports/take-snapshot.ts';
export type { TerrainChoice } from './terrain/choices.ts';
export type { SeaductPanelProps } from './panel/jsx.ts';
