// Packs COADS, from Debian's ferret-datasets, and Natural Earth's land, into a module that loads on demand.
import { readFileSync, writeFileSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { feature } from 'topojson-client';
import { CLIMATE_QUANTITIES, COAST_GRID, MISSING } from '../src/forecast/climatology-layout.ts';
import { coastlineSource } from '../src/terrain/coastline-source.ts';
import { packGrids } from '../src/support/packed-grids.ts';

const coads = new NetCDFReader(
  readFileSync(process.argv[2] ?? '/usr/share/ferret-vis/data/coads_climatology.cdf'),
);
const variables = CLIMATE_QUANTITIES.map(({ name }) => coads.getDataVariable(name) as number[][]);

const months = Array.from({ length: 12 }, (_, month) => {
  const isWhole = (cell: number): boolean => variables.every((variable) => variable[month][cell] > -1e30);
  return packGrids(
    CLIMATE_QUANTITIES.flatMap(({ step }, i) =>
      variables[i][month].map((value, cell) => (isWhole(cell) ? Math.round(value / step) : MISSING)),
    ),
  );
});

/** In quarters, from four points in each cell. */
async function landShares(): Promise<number[]> {
  const world = JSON.parse(readFileSync('node_modules/world-atlas/land-10m.json', 'utf8'));
  const land = coastlineSource(feature(world, world.objects.land), 1);
  const { latitudesDeg, stepDeg, columns } = COAST_GRID;
  const longitudesDeg = Float64Array.from({ length: 2 * columns }, (_, i) => ((i + 0.5) * stepDeg) / 2 - 180);
  const quarters = Array<number>(latitudesDeg.length * columns).fill(0);
  for (const [row, middleDeg] of latitudesDeg.entries()) {
    for (const latitudeDeg of [middleDeg - stepDeg / 4, middleDeg + stepDeg / 4]) {
      const heightsM = longitudesDeg.map(() => NaN);
      const track = {
        origin: { latitudeDeg, longitudeDeg: 0 },
        rangesM: longitudesDeg,
        latitudesDeg: longitudesDeg.map(() => latitudeDeg),
        longitudesDeg,
      };
      await land.fill(track, heightsM, new AbortController().signal);
      heightsM.forEach((heightM, i) => (quarters[row * columns + (i >> 1)] += heightM > 0 ? 1 : 0));
    }
  }
  return quarters;
}

writeFileSync(
  'src/forecast/climatology.data.ts',
  `// Written by \`npm run build:climatology\`, from COADS (NOAA) and Natural Earth. Both are in the public domain.
export const MONTHS_BASE64: readonly string[] = [\n${months.map((month) => `  '${month}',\n`).join('')}];
export const COAST_BASE64: string = '${packGrids(await landShares())}';
`,
);
