import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { buildTile, type Tile } from '../terrain/tile.ts';
import { wrapLongitudeDeg } from '../terrain/ground-path.ts';
import { FOOT_M } from '../units/units.ts';

/** Five degrees square at 3″, with room to spare. */
const MAX_CELLS = 40_000_000;
const CONVERT =
  'Export it in WGS84 latitude and longitude (gdalwarp -t_srs EPSG:4326), or convert it to DTED or .hgt.';

// Codes of the GeoTIFF standard and of EPSG.
const GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;
const DEGREES = [9102, 9122];
const GREENWICH = 8901;
const FEET = [9002, 9003];
const ELLIPSOIDAL = [4979, 5030];
const GREY = 1;

type GeoKeys = Partial<Record<string, unknown>>;

function checkIsHeightsByDegrees(image: GeoTIFFImage, keys: GeoKeys | null): asserts keys is GeoKeys {
  if (!keys) throw new RangeError(`It is a TIFF that does not say where it lies, so no GeoTIFF. ${CONVERT}`);
  const isInDegrees =
    DEGREES.includes(Number(keys.GeogAngularUnitsGeoKey ?? DEGREES[0])) &&
    (keys.GeogPrimeMeridianGeoKey ?? GREENWICH) === GREENWICH;
  if (keys.GTModelTypeGeoKey !== GEOGRAPHIC || !isInDegrees) {
    const name = typeof keys.GTCitationGeoKey === 'string' ? ` (${keys.GTCitationGeoKey.slice(0, 60)})` : '';
    throw new RangeError(`It is a projected GeoTIFF${name}, which is not read. ${CONVERT}`);
  }
  const isGrey = (image.getFileDirectory().getValue('PhotometricInterpretation') ?? GREY) <= GREY;
  if (!isGrey || image.getSamplesPerPixel() > 2 || image.getBitsPerSample() <= 8) {
    throw new RangeError(
      'It is a GeoTIFF picture, such as a chart or shaded relief. Heights come as one band of 16 or 32 bits.',
    );
  }
  if (
    [keys.VerticalCSTypeGeoKey, keys.GeographicTypeGeoKey].some((code) => ELLIPSOIDAL.includes(Number(code)))
  ) {
    throw new RangeError(
      'Its heights are above the ellipsoid. Export the GeoTIFF with heights above sea level.',
    );
  }
  if (image.getWidth() * image.getHeight() > MAX_CELLS) {
    throw new RangeError(
      `It has more than the ${MAX_CELLS / 1e6} million cells that a GeoTIFF may have. Crop it to your area.`,
    );
  }
}

/** The centre of the first cell, and the steps from column to column and from row to row. */
function placeOf(image: GeoTIFFImage, keys: GeoKeys): { eastDeg: number[]; northDeg: number[] } {
  const directory = image.getFileDirectory();
  const [tie, scale, matrix] = (['ModelTiepoint', 'ModelPixelScale', 'ModelTransformation'] as const).map(
    (tag) => directory.getValue(tag) as ArrayLike<number> | undefined,
  );
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  if (matrix && matrix[1] === 0 && matrix[4] === 0) {
    return {
      eastDeg: [matrix[3] + half * matrix[0], matrix[0]],
      northDeg: [matrix[7] + half * matrix[5], matrix[5]],
    };
  }
  if (matrix || !tie || !scale)
    throw new RangeError(`It is a GeoTIFF whose rows do not run east and west. ${CONVERT}`);
  return {
    eastDeg: [tie[3] + (half - tie[0]) * scale[0], scale[0]],
    northDeg: [tie[4] - (half - tie[1]) * scale[1], -scale[1]],
  };
}

/** From a stored value to metres, by GDAL's scale, offset and unit. */
async function metresOf(image: GeoTIFFImage, keys: GeoKeys): Promise<(stored: number) => number> {
  const {
    SCALE = 1,
    OFFSET = 0,
    UNITTYPE = '',
  } = ((await image.getGDALMetadata(0)) ?? {}) as Record<string, string>;
  const unitM = FEET.includes(Number(keys.VerticalUnitsGeoKey)) || /f(oo|ee)?t/i.test(UNITTYPE) ? FOOT_M : 1;
  const noData = image.getGDALNoData() ?? NaN;
  return (stored) => {
    // Where 0 stands for no data, it stands for the sea.
    if (stored !== 0 && (stored === noData || stored === Math.fround(noData))) return NaN;
    const heightM = (stored * Number(SCALE) + Number(OFFSET)) * unitM;
    return heightM <= -32_767 ? NaN : Math.round(heightM);
  };
}

async function decoded<Value>(work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (cause) {
    throw new RangeError(
      'It is a GeoTIFF that is damaged, cut short, or compressed in a way that is not read. Export it with Deflate or LZW.',
      { cause },
    );
  }
}

/** Heights above sea level, on a grid of latitude and longitude. Rejects with the cause. */
export async function readGeoTiff(buffer: ArrayBuffer): Promise<Tile> {
  const image = await decoded(fromArrayBuffer(buffer).then((tiff) => tiff.getImage()));
  const keys = image.getGeoKeys() as GeoKeys | null;
  checkIsHeightsByDegrees(image, keys);
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const {
    eastDeg: [firstEastDeg, eastStepDeg],
    northDeg: [firstNorthDeg, northStepDeg],
  } = placeOf(image, keys);
  const [widthDeg, heightDeg] = [eastStepDeg * (columns - 1), Math.abs(northStepDeg) * (rows - 1)];
  const southDeg = northStepDeg < 0 ? firstNorthDeg - heightDeg : firstNorthDeg;
  if (!(
    widthDeg > 0 &&
    widthDeg <= 360.1 &&
    heightDeg > 0 &&
    southDeg >= -90.1 &&
    southDeg + heightDeg <= 90.1 &&
    Math.abs(firstEastDeg) <= 361
  )) {
    throw new RangeError(`It is a GeoTIFF whose corners are not latitudes and longitudes. ${CONVERT}`);
  }
  const [[values], metres] = await decoded(
    Promise.all([image.readRasters({ samples: [0], interleave: false }), metresOf(image, keys)]),
  );
  return buildTile(
    { southDeg, westDeg: wrapLongitudeDeg(firstEastDeg), widthDeg, heightDeg, columns, rows },
    (column, row) => metres(values[(northStepDeg < 0 ? rows - 1 - row : row) * columns + column]),
  );
}
