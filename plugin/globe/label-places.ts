export type Side = 'left' | 'right' | 'above' | 'below' | 'centre';

/** In CSS pixels on the canvas, about its centre. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly widthPx: number;
  readonly heightPx: number;
}

/** A label, with the point that it names as its `x` and `y`. */
export interface Unplaced extends Box {
  /** Those of the point that it may stand on, the best first. */
  readonly sides: readonly Side[];
  readonly gapPx: number;
}

const DIRECTIONS: Record<Side, readonly [number, number]> = {
  left: [-1, 0],
  right: [1, 0],
  above: [0, -1],
  below: [0, 1],
  centre: [0, 0],
};

export function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.widthPx + b.widthPx) / 2 && Math.abs(a.y - b.y) < (a.heightPx + b.heightPx) / 2
  );
}

/** In order, each takes its first side that is free and wholly on the canvas. With none, it is left out. */
export function placeLabels(
  labels: readonly (Unplaced | undefined)[],
  markers: readonly Box[],
  canvas: Pick<Box, 'widthPx' | 'heightPx'>,
): (Box | undefined)[] {
  const taken = [...markers];
  const isFree = (box: Box): boolean =>
    Math.abs(2 * box.x - canvas.widthPx) + box.widthPx <= canvas.widthPx &&
    Math.abs(2 * box.y - canvas.heightPx) + box.heightPx <= canvas.heightPx &&
    !taken.some((other) => overlap(box, other));
  return labels.map((label) => {
    if (!label) return undefined;
    const { x, y, widthPx, heightPx, sides, gapPx } = label;
    const box = sides
      .map((side) => DIRECTIONS[side])
      .map(([across, down]) => ({
        x: x + across * (widthPx / 2 + gapPx),
        y: y + down * (heightPx / 2 + gapPx),
        widthPx,
        heightPx,
      }))
      .find(isFree);
    if (box) taken.push(box);
    return box;
  });
}
