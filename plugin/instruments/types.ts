import type { InstrumentFile, InstrumentRecord } from '../../src/formats/instruments/types.ts';

export interface OpenInstrumentFile extends InstrumentFile {
  readonly name: string;
  /** The record last put into the scenario. */
  readonly chosen: InstrumentRecord | null;
}

export interface FeedStatus {
  /** Whether the feed sets the scenario. The operator's to change. */
  readonly following: boolean;
  /** When it last spoke, if it has since fallen silent. */
  readonly silentSinceMs: number | null;
  /** What it sends, in words. */
  readonly sends: readonly string[];
  /** What the operator must know while following it. */
  readonly warnings: readonly string[];
}
