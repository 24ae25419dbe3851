import type {} from 'react';
import type { SeaductEventMap } from './events.ts';
import type { SeaductPanel } from './seaduct-panel.ts';

type Settable =
  | 'scenario'
  | 'terrain'
  | 'contacts'
  | 'weatherAt'
  | 'theme'
  | 'chartOpen'
  | 'followClock'
  | 'chartContainer'
  | 'autosaveKey'
  | 'workerUrl';

/** What JSX takes. It names no type of React's, so that a host without React needs none. */
export type SeaductPanelProps = { [Name in Settable]?: SeaductPanel[Name] | undefined } & {
  [Type in keyof SeaductEventMap as `on${Type}`]?: ((event: SeaductEventMap[Type]) => void) | undefined;
} & {
  ref?: { current: SeaductPanel | null } | ((panel: SeaductPanel | null) => void) | undefined;
  key?: string | number | undefined;
  id?: string | undefined;
  className?: string | undefined;
  style?: object | undefined;
  hidden?: boolean | undefined;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'seaduct-panel': SeaductPanelProps;
    }
  }
}
