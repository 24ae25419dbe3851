import type { NamedBytes } from '../../src/formats/archive.ts';
import type { State } from '../state/store.ts';

/** A file that has been read, and has changed nothing yet. */
export interface Reading {
  /** What it holds, for the operator. */
  readonly summary: string;
  /** Pure. Throws, with the cause, if the state cannot take it. */
  change(state: State): Partial<State>;
}

export interface FileHandler {
  /** What it reads, as an item in a list: "SRTM tiles (.hgt)". */
  readonly kind: string;
  recognises(file: NamedBytes): boolean;
  /** Rejects with the cause, in words for the operator. */
  read(file: NamedBytes): Promise<Reading>;
}
