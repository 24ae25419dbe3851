import { mix } from '../math/interpolate.ts';
import { isSliceOver, yieldThread } from '../support/time-slicing.ts';
import { isHeight, type TerrainSource } from './source.ts';

const VOID = -32_768;
/** About 5 km. Anything wider is missing terrain, not a gap. */
const MAX_GAP_DEG = 0.045;

/** One degree square of heights above sea level. The outer posts lie on its edges. */
export interface Tile {
  readonly southDeg: number;
  readonly westDeg: number;
  readonly columns: number;
  readonly rows: number;
  /** Row by row from the south-west. */
  readonly heightsM: Int16Array;
  /** A bit for each post that was void and has been bridged. */
  readonly bridged: Uint8Array;
}

type Layout = Omit<Tile, 'heightsM' | 'bridged'>;

/** Voids lie mostly on steep mountains, where taking them for sea would open false gaps. */
function bridgeVoids({ heightsM, bridged, columns }: Tile, row: number): void {
  const [first, end] = [row * columns, (row + 1) * columns];
  for (let start = first; start < end; start++) {
    if (heightsM[start] !== VOID) continue;
    let stop = start;
    while (stop < end && heightsM[stop] === VOID) stop++;
    if (stop - start <= MAX_GAP_DEG * columns) {
      const fromM = heightsM[start > first ? start - 1 : stop];
      const toM = heightsM[stop < end ? stop : start - 1];
      for (let i = start; i < stop; i++) {
        heightsM[i] = Math.round(mix(fromM, toM, (i - start + 1) / (stop - start + 1)));
        bridged[i >> 3] |= 1 << (i & 7);
      }
    }
    start = stop;
  }
}

/** `postAt` counts from the south-west, and gives NaN for a void. */
export async function buildTile(
  layout: Layout,
  postAt: (column: number, row: number) => number,
): Promise<Tile> {
  const { columns, rows } = layout;
  const heightsM = new Int16Array(columns * rows);
  const tile = { ...layout, heightsM, bridged: new Uint8Array(Math.ceil(heightsM.length / 8)) };
  let [impossible, known] = [0, 0];
  for (let row = 0; row < rows; row++) {
    if (isSliceOver()) await yieldThread();
    for (let column = 0; column < columns; column++) {
      const heightM = postAt(column, row);
      const isKnown = isHeight(heightM);
      heightsM[row * columns + column] = isKnown ? heightM : VOID;
      if (isKnown) known++;
      else if (!Number.isNaN(heightM)) impossible++;
    }
    bridgeVoids(tile, row);
  }
  if (impossible > heightsM.length / 10_000) {
    throw new RangeError(`${impossible} of its heights are impossible. It is damaged, or not big-endian.`);
  }
  if (known === 0) throw new RangeError('All its heights are void.');
  return tile;
}

/** As SRTM names it: N38W029. */
export function tileName({ southDeg, westDeg }: Tile): string {
  const part = (deg: number, letters: string, digits: number): string =>
    letters[deg < 0 ? 1 : 0] + String(Math.abs(deg)).padStart(digits, '0');
  return part(southDeg, 'NS', 2) + part(westDeg, 'EW', 3);
}

export function tileSource(tiles: readonly Tile[]): TerrainSource {
  const byCorner = new Map(tiles.map((tile) => [tile.southDeg * 360 + tile.westDeg, tile]));
  return {
    fill({ latitudesDeg, longitudesDeg }, samplesM) {
      let anyBridged = 0;
      for (let i = 0; i < samplesM.length; i++) {
        const tile = byCorner.get(Math.floor(latitudesDeg[i]) * 360 + Math.floor(longitudesDeg[i]));
        if (!tile || !Number.isNaN(samplesM[i])) continue;
        const { columns, rows, heightsM, bridged } = tile;
        const x = (longitudesDeg[i] - tile.westDeg) * (columns - 1);
        const y = (latitudesDeg[i] - tile.southDeg) * (rows - 1);
        const column = Math.min(Math.floor(x), columns - 2);
        const row = Math.min(Math.floor(y), rows - 2);
        const south = row * columns + column;
        const north = south + columns;
        if (Math.min(heightsM[south], heightsM[south + 1], heightsM[north], heightsM[north + 1]) === VOID)
          continue;
        samplesM[i] = mix(
          mix(heightsM[south], heightsM[south + 1], x - column),
          mix(heightsM[north], heightsM[north + 1], x - column),
          y - row,
        );
        const nearest = Math.round(y) * columns + Math.round(x);
        anyBridged |= bridged[nearest >> 3] & (1 << (nearest & 7));
      }
      const caveats = anyBridged ? ['Gaps in a terrain tile are filled from the heights beside them'] : [];
      return Promise.resolve({ caveats });
    },
  };
}
