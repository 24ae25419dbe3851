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
    /\.hgt$/i.test(name) || (shapeOf(bytes) !== undefined && !/\.(err|num|swb|slope|aspect)$/i.test(name))
  );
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
  const { columns, rows } = shape;
  return buildTile({ southDeg, westDeg, columns, rows }, (column, row) => {
    const heightM = view.getInt16(2 * ((rows - 1 - row) * columns + column));
    return heightM === VOID ? NaN : heightM;
  });
}
