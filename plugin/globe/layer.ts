import type { State } from '../state/store.ts';
import type { FrameState } from './cesium.ts';
import type { Layout } from './layout.ts';

/** One thing drawn on the globe. It changes only as it is drawn, so many updates cost one. */
export interface Layer {
  /** Called on every render. Returns true if it needs another to finish. Earlier layers took `spentMs`. */
  draw(frameState: FrameState, state: State, layout: Layout, spentMs: number): boolean;
  destroy(): void;
}
