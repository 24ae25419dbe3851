import { buildTile, type Tile } from '../terrain/tile.ts';

/** Posts 3″ apart, 1″ apart, and 2″ by 1″ beyond 50° of latitude. */
const SHAPES = [
  { columns: 1201, rows: 1201 },
  { columns: 3601, rows: 3601 },
  { columns: 1801, rows: 3601 },
];
const VOID = -32_768;

function shapeOf(bytes: Uint8Array): (typeof SHAPES)[number] | undefined {
  return SHAPES.find(({ columns, rows }) => 2 * columns * rows === bytes.length);
}

/** The format has no header, so only the size or the name can tell. */
export function isSrtm(name: string, bytes: Uint8Array): boolean {
  // NASADEM archives hold other grids of the same size beside the heights.
  return (
    /\.hgt$/i.test(name) ||
    (shapeOf(bytes) !== undefined && !/\.(err|num|swb|slope|aspect|bil|bip|bsq)$/i.test(name))
  );
}

/** Ground is smooth, and read in the wrong byte order it jumps by 256 m for each metre. */
function isLittleEndian(view: DataView): boolean {
  const steps = [0, 0];
  for (let at = 0; at + 4 <= view.byteLength; at += 14) {
    for (const order of [0, 1])
      steps[order] += Math.min(
        Math.abs(view.getInt16(at, order === 1) - view.getInt16(at + 2, order === 1)),
        256,
      );
  }
  return steps[0] > 4 * steps[1];
}

/** Big-endian 16-bit metres, row by row from the north-west. The name gives the south-west corner. */
export async function readSrtm(name: string, bytes: Uint8Array): Promise<Tile> {
  const shape = shapeOf(bytes);
  if (!shape) {
    throw new RangeError(
      `It has ${bytes.length} bytes, but an SRTM tile has 2884802 (3″) or 25934402 (1″). It may be cut short.`,
    );
  }
  const corner = /([NS])(\d\d)[_ -]?([EW])(\d{3})(?!\d)/i.exec(name);
  if (!corner) throw new RangeError('Only its name says where an SRTM tile lies. Name it like N38W029.hgt.');
  const southDeg = /S/i.test(corner[1]) ? 0 - Number(corner[2]) : Number(corner[2]);
  const westDeg = /W/i.test(corner[3]) ? 0 - Number(corner[4]) : Number(corner[4]);
  if (southDeg < -90 || southDeg > 89 || westDeg < -180 || westDeg > 179) {
    throw new RangeError(`${corner[0]} is not the south-west corner of a tile on earth.`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isLittleEndian(view)) {
    throw new RangeError(
      'Its byte order is little-endian, as a BIL grid’s is, but an SRTM tile is big-endian. Export it as GeoTIFF.',
    );
  }
  const { columns, rows } = shape;
  return buildTile({ southDeg, westDeg, columns, rows }, (column, row) => {
    const heightM = view.getInt16(2 * ((rows - 1 - row) * columns + column));
    return heightM === VOID ? NaN : heightM;
  });
}
