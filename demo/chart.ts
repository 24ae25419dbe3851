import { GeographicTilingScheme, GridImageryProvider, Math as CesiumMath } from 'cesium';
import type { Bounds, Ring } from './coastline.ts';
import type { Palette } from './palettes.ts';

const TILE_PX = 512;
/** Shores this far outside a tile still tint it. */
const MARGIN_PX = 16;
const GRATICULE_STEPS_DEG = [1, 5, 10, 30];

/** A chart, painted tile by tile from the coastline, so it needs no network and stays sharp. */
export class ChartImagery extends GridImageryProvider {
  readonly #coastline: readonly Ring[];
  readonly #palette: Palette;

  constructor(coastline: readonly Ring[], palette: Palette) {
    super({ tilingScheme: new GeographicTilingScheme(), tileWidth: TILE_PX / 2, tileHeight: TILE_PX / 2 });
    this.#coastline = coastline;
    this.#palette = palette;
  }

  override requestImage(x: number, y: number, level: number): Promise<HTMLCanvasElement> {
    const { west, south, east, north } = this.tilingScheme.tileXYToRectangle(x, y, level);
    const [westDeg, southDeg, eastDeg, northDeg] = [west, south, east, north].map(CesiumMath.toDegrees);
    return Promise.resolve(
      paintTile(this.#coastline, this.#palette, { westDeg, southDeg, eastDeg, northDeg }),
    );
  }
}

function paintTile(coastline: readonly Ring[], palette: Palette, tile: Bounds): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: TILE_PX, height: TILE_PX });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const stroke = (path: Path2D, colour: string, widthPx: number): void => {
    Object.assign(context, { strokeStyle: colour, lineWidth: widthPx, lineJoin: 'round' });
    context.stroke(path);
  };
  const land = landPath(coastline, tile);
  context.fillStyle = palette.sea;
  context.fillRect(0, 0, TILE_PX, TILE_PX);
  // Wide strokes are slow on whole continents, and would only blur them.
  if (tile.eastDeg - tile.westDeg < 6)
    for (const widthPx of [28, 16, 7]) stroke(land, palette.shallows, widthPx);
  context.fillStyle = palette.land;
  context.fill(land, 'evenodd');
  stroke(land, palette.shore, tile.eastDeg - tile.westDeg < 6 ? 1.8 : 1);
  stroke(graticulePath(tile), palette.graticule, 1.5);
  return canvas;
}

function landPath(coastline: readonly Ring[], tile: Bounds): Path2D {
  const pxPerDeg = TILE_PX / (tile.eastDeg - tile.westDeg);
  const marginDeg = MARGIN_PX / pxPerDeg;
  const path = new Path2D();
  for (const ring of coastline) {
    if (ring.southDeg > tile.northDeg + marginDeg || ring.northDeg < tile.southDeg - marginDeg) continue;
    if ((ring.eastDeg - ring.westDeg) * pxPerDeg < 0.5) continue;
    for (const turnDeg of [-360, 0, 360]) {
      const westDeg = tile.westDeg + turnDeg;
      if (ring.westDeg > tile.eastDeg + turnDeg + marginDeg || ring.eastDeg < westDeg - marginDeg) continue;
      traceRing(path, ring, westDeg, tile.northDeg, pxPerDeg);
    }
  }
  return path;
}

/** Leaves out points that are too close to see, and runs of points off the same side of the tile. */
function traceRing(
  path: Path2D,
  { points }: Ring,
  westDeg: number,
  northDeg: number,
  pxPerDeg: number,
): void {
  const side = (px: number): number => (px < -MARGIN_PX ? 1 : px > TILE_PX + MARGIN_PX ? 2 : 0);
  let [drawnX, drawnY, lastX, lastY, lastRegion] = [0, 0, 0, 0, -1];
  for (const point of points) {
    const x = (point[0] - westDeg) * pxPerDeg;
    const y = (northDeg - point[1]) * pxPerDeg;
    const region = side(x) + 3 * side(y);
    if (lastRegion < 0) path.moveTo(x, y);
    else if (region !== lastRegion) path.lineTo(lastX, lastY);
    if (region !== lastRegion || (region === 0 && Math.abs(x - drawnX) + Math.abs(y - drawnY) > 1.5)) {
      path.lineTo(x, y);
      drawnX = x;
      drawnY = y;
    }
    lastX = x;
    lastY = y;
    lastRegion = region;
  }
  path.closePath();
}

function graticulePath({ westDeg, southDeg, eastDeg, northDeg }: Bounds): Path2D {
  const spanDeg = eastDeg - westDeg;
  const stepDeg = GRATICULE_STEPS_DEG.find((each) => each >= spanDeg / 3) ?? 30;
  const path = new Path2D();
  for (let n = Math.ceil(westDeg / stepDeg); n * stepDeg <= eastDeg; n++) {
    const x = ((n * stepDeg - westDeg) / spanDeg) * TILE_PX;
    path.moveTo(x, 0);
    path.lineTo(x, TILE_PX);
  }
  for (let n = Math.ceil(southDeg / stepDeg); n * stepDeg <= northDeg; n++) {
    const y = ((northDeg - n * stepDeg) / spanDeg) * TILE_PX;
    path.moveTo(0, y);
    path.lineTo(TILE_PX, y);
  }
  return path;
}
