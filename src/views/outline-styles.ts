export type OutlineKind = 'cover' | 'heard' | 'standard' | 'horizon';

export interface LineStyle {
  readonly colour: string;
  readonly widthPx: number;
  /** A dash, then a space. */
  readonly dashPx: readonly [number, number];
}

/** Each differs from the others without its colour. */
export const OUTLINE_STYLES: Record<OutlineKind, LineStyle> = {
  cover: { colour: '#ffffff', widthPx: 2, dashPx: [1, 0] },
  heard: { colour: '#ffb454', widthPx: 2, dashPx: [11, 5] },
  standard: { colour: '#ff9ad5', widthPx: 4, dashPx: [3, 3] },
  horizon: { colour: '#dbe7f3', widthPx: 1.6, dashPx: [2, 5] },
};
