import { clamp, mix } from '../math/interpolate.ts';
import { memoised } from '../support/cache.ts';
import { note } from '../support/findings.ts';
import { isSliceOver, yieldThread } from '../support/time-slicing.ts';
import { isHeight, type TerrainSource } from './source.ts';
import { wrapLongitudeDeg } from './ground-path.ts';

const VOID = -32_768;
/** About 5 km. Anything wider is missing terrain, not a gap. */
const MAX_GAP_DEG = 0.045;

/** A grid of heights above sea level. The outer posts lie on its edges. */
export interface Tile {
  readonly southDeg: number;
  readonly westDeg: number;
  readonly widthDeg: number;
  readonly heightDeg: number;
  readonly columns: number;
  readonly rows: number;
  /** Row by row from the south-west. */
  readonly heightsM: Int16Array;
  /** A bit for each post that was void and has been bridged. */
  readonly bridged: Uint8Array;
}

/** One degree square, unless it says otherwise. */
type Layout = Pick<Tile, 'southDeg' | 'westDeg' | 'columns' | 'rows'> &
  Partial<Pick<Tile, 'widthDeg' | 'heightDeg'>>;

/** Voids lie mostly on steep mountains, where taking them for sea would open false gaps. */
function bridgeVoids({ heightsM, bridged, columns, widthDeg }: Tile, row: number): void {
  const [first, end] = [row * columns, (row + 1) * columns];
  for (let start = first; start < end; start++) {
    if (heightsM[start] !== VOID) continue;
    let stop = start;
    while (stop < end && heightsM[stop] === VOID) stop++;
    if (stop - start < columns && stop - start <= (MAX_GAP_DEG * columns) / widthDeg) {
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
  const tile = {
    widthDeg: 1,
    heightDeg: 1,
    ...layout,
    heightsM,
    bridged: new Uint8Array(Math.ceil(heightsM.length / 8)),
  };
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

/** A degree square as SRTM names it, N38W029, and any other by its two corners. */
export function tileName({ southDeg, westDeg, widthDeg, heightDeg }: Tile): string {
  const isSquare = [
    widthDeg - 1,
    heightDeg - 1,
    southDeg - Math.round(southDeg),
    westDeg - Math.round(westDeg),
  ].every((deg) => Math.abs(deg) < 0.002);
  const part = (deg: number, letters: string, digits: number): string => {
    const text = Math.abs(deg).toFixed(isSquare ? 0 : 2);
    return letters[deg < 0 && Number(text) > 0 ? 1 : 0] + text.padStart(digits + (isSquare ? 0 : 3), '0');
  };
  const corner = (latitudeDeg: number, longitudeDeg: number): string =>
    part(latitudeDeg, 'NS', 2) + part(longitudeDeg, 'EW', 3);
  const southWest = corner(southDeg, westDeg);
  return isSquare
    ? southWest
    : `${southWest} to ${corner(southDeg + heightDeg, wrapLongitudeDeg(westDeg + widthDeg))}`;
}

export const postSpacingDeg = ({ heightDeg, rows }: Tile): number => heightDeg / (rows - 1);

/** How far east of a tile's western posts a longitude lies, from half a cell short of them. */
function eastOfDeg({ westDeg, widthDeg, columns }: Tile, longitudeDeg: number): number {
  const halfDeg = widthDeg / (columns - 1) / 2;
  return wrapLongitudeDeg(longitudeDeg - westDeg + halfDeg - 180) + 180 - halfDeg;
}

/** The finest tile that knows a point gives it. Each reaches half a cell past its outer posts, to meet the next. */
export function tileSource(tiles: readonly Tile[]): TerrainSource {
  const finestFirst = tiles.toSorted((a, b) => postSpacingDeg(a) - postSpacingDeg(b));
  const byBand = new Map<number, Tile[]>();
  const nearBand = (southDeg: number): Tile[] =>
    finestFirst.filter(
      (tile) =>
        tile.southDeg - postSpacingDeg(tile) < southDeg + 1 &&
        tile.southDeg + tile.heightDeg + postSpacingDeg(tile) > southDeg,
    );
  return {
    fill({ latitudesDeg, longitudesDeg }, samplesM) {
      let anyBridged = 0;
      for (let i = 0; i < samplesM.length; i++) {
        const band = Math.floor(latitudesDeg[i]);
        for (const tile of memoised(byBand, band, () => nearBand(band))) {
          if (!Number.isNaN(samplesM[i])) break;
          const { columns, rows, heightsM, bridged } = tile;
          const across = (eastOfDeg(tile, longitudesDeg[i]) / tile.widthDeg) * (columns - 1);
          const up = ((latitudesDeg[i] - tile.southDeg) / tile.heightDeg) * (rows - 1);
          if (across > columns - 0.499 || up < -0.501 || up > rows - 0.499) continue;
          const x = clamp(across, 0, columns - 1);
          const y = clamp(up, 0, rows - 1);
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
      }
      const findings = anyBridged
        ? [note('terrain-gaps', 'Gaps in a terrain tile are filled from the heights beside them')]
        : [];
      return Promise.resolve({ findings });
    },
  };
}
