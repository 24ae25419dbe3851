/** In CSS pixels, from the top left of the charts. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The field shares its heights with the profile beside it, and its ranges with the cut below it. */
export interface ChartLayout {
  readonly width: number;
  readonly height: number;
  readonly field: Box;
  readonly profile: Box;
  readonly cut: Box;
  readonly key: Box;
  /** Whether there is room for titles in full. */
  readonly wide: boolean;
}

const LEFT_PX = 41;
const TITLE_PX = 22;
const TICKS_PX = 22;
const RANGE_TITLE_PX = 12;

export function chartLayoutOf(width: number): ChartLayout {
  const wide = width >= 560;
  const [sidePx, gapPx] = wide ? [140, 24] : [72, 11];
  const plotPx = width - LEFT_PX - gapPx - sidePx;
  const field = {
    left: LEFT_PX,
    top: TITLE_PX,
    width: plotPx,
    height: Math.round(Math.min(110 + width / 7, 230)),
  };
  const cut = { ...field, top: field.top + field.height + TICKS_PX + TITLE_PX, height: wide ? 150 : 120 };
  const side = { left: LEFT_PX + plotPx + gapPx, width: sidePx - 1 };
  return {
    width,
    height: cut.top + cut.height + TICKS_PX + RANGE_TITLE_PX,
    field,
    profile: { ...field, ...side },
    cut,
    key: { ...cut, ...side },
    wide,
  };
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.left + box.width && y >= box.top && y <= box.top + box.height;
}
