// Made-up ascents in the layouts of ground stations, with what real flights add: a wait on deck and a descent.
import { expect, test } from 'vitest';
import { read } from './sounding-files.ts';

/** Every 10 m to 1,500 m, with a dry layer from 400 m. */
function airAt(z, drier = 0) {
  return {
    z,
    p: (1013 * Math.exp(-z / 8550)).toFixed(2),
    t: (20 - 0.0065 * z).toFixed(2),
    rh: (z < 400 ? 80 : 40) - drier,
  };
}
const ASCENT = Array.from({ length: 150 }, (_, i) => airAt(10 + 10 * i));
const ON_DECK = [12, 9, 11, 10, 11].map((z) => ({ ...airAt(z, 40), t: '26.00' }));
const DESCENT = Array.from({ length: 60 }, (_, i) => airAt(1495 - 25 * i, 25));
const FLIGHT = [...ON_DECK, ...ASCENT, ...DESCENT];
const plain = (rows) => `z (m),p,t,rh\n${rows.map(({ z, p, t, rh }) => [z, p, t, rh].join()).join('\n')}`;
const [{ heightsM, M }] = read(plain(ASCENT));
const fixed = (...cells) => cells.map((cell) => String(cell).padStart(9)).join('');
const LAUNCH = {
  time: '2024-11-23T23:15:00.000Z',
  position: { latitudeDeg: expect.closeTo(-33.5, 3), longitudeDeg: expect.closeTo(-72.25, 3) },
};

test.each([
  [
    'Vaisala',
    'Sonde type   \tRS41-SG\nBalloon release date and time\t2024-11-23T23:15:40\nRelease point latitude\t33.500000°S\nRelease point longitude\t72.250000°W\nSurface pressure\t1011.8 hPa\n\nn\tElapsed time\tTimeUTC\tP\tTemp\tRH\tDewp\tHeightMSL\tGpsHeightMSL\tMRI\n\ts\thh:mm:ss\thPa\t°C\t%\t°C\tm\tm\t',
    ({ z, p, t, rh }, i) => [i + 1, 2 * i, '23:15:40', p, t, rh, '/////', z, z + 7, 350].join('\t'),
  ],
  [
    'GRAW',
    "Flight Information:\nLaunch Date:\tSaturday, November 23, 2024\tLaunch Time:\t11:15:40 PM\tEnd of Ascent:\t11:59:00 PM\n\nProfile Data:\nTime\tP\tT\tHu\tWs\tLong.\tLat.\tAlt\tGeopot\tVirt. Temp\tElevation\tRange\n[sec]\t[hPa]\t[°C]\t[%]\t[m/s]\t[°]\t[°]\t[m]\t[m']\t[°C]\t[°]\t[m]",
    ({ z, p, t, rh }, i) =>
      [i, p, t, rh, '-----', -72.25, -33.5, z + 2, z, 22, 45, 100 * Math.round(i / 9)].join('\t'),
  ],
  [
    'iMet',
    'Station Latitude:, -33.5\nStation Longitude:, -72.25\nStation Pressure:, 99999 [mb]\n\ndate [y-m-d GMT], time [h:m:s GMT], altitude (from iMet PTU) [km], iMet pressure [mb], iMet air temperature (corrected) [deg C], iMet air temperature (raw) [deg C], iMet humidity [RH %], iMet internal temperature [deg C], GPS altitude [km], GPS pressure [mb]',
    ({ z, p, t, rh }) =>
      ['2024-11-23', '23:15:40', (z / 1000).toFixed(4), p, t, 30, rh, 35, 99999, 99999].join(', '),
  ],
  [
    'NCAR CLASS',
    `Launch Location (lon,lat,alt):     072 15.00'W, 33 30.00'S, -72.250, -33.500, 10.0\nGMT Launch Time (y,m,d,h,m,s):     2024, 11, 23, 23:15:40\nNominal Launch Time (y,m,d,h,m,s): 2024, 11, 24, 00:00:00\n${fixed('Time', 'Press', 'Temp', 'Dewpt', 'RH', 'Lon', 'Lat', 'Ele', 'Alt')}\n${fixed('sec', 'mb', 'C', 'C', '%', 'deg', 'deg', 'deg', 'm')}\n${fixed(...Array(9).fill('------'))}`,
    ({ z, p, t, rh }, i) => fixed(i, p, t, '999.0', rh, '9999.0', '999.0', '999.0', z),
  ],
  [
    'DigiCORA',
    `Started at 23 November 2024 23:15 UTC\nLocation : 33.50 S 72.25 W 10 m\n\n${fixed('', 'Time', 'Hgt/MSL', 'Pressure', 'Temp', 'RH')}\n${fixed('min', 's', 'm', 'hPa', 'degC', '%')}`,
    ({ z, p, t, rh }, i) => fixed(Math.floor(i / 60), i % 60, z, p, t, rh),
  ],
])('a flight as %s writes it is its ascent, with its time and place', (_, head, row) => {
  expect(read(`${head}\n${FLIGHT.map(row).join('\n')}`)).toMatchObject([
    {
      heightsM: heightsM.map((each) => expect.closeTo(each, 6)),
      M: M.map((each) => expect.closeTo(each, 6)),
      ...LAUNCH,
    },
  ]);
});

test('a dropsonde is read from the sea up, without its rows afloat', () => {
  expect(read(plain([...ON_DECK, ...ASCENT].toReversed()))).toMatchObject([{ heightsM, M }]);
});

test('a balloon that sinks for a while makes no duct', () => {
  const sinking = [695, 685, 675].map((z) => airAt(z, 20));
  expect(read(plain(ASCENT.toSpliced(70, 0, ...sinking)))).toMatchObject([{ heightsM, M }]);
});

test('two ascents end to end stay apart, and mixed together they are refused or marked', () => {
  const other = ASCENT.map(({ z }) => airAt(z + 5, 25));
  expect(read(plain([...ASCENT, ...other]))).toMatchObject([
    { M, station: 'Profile 1' },
    { station: 'Profile 2' },
  ]);
  const mixed = ASCENT.flatMap((row, i) => [row, other[i]]);
  expect(read(plain(mixed))[0].notes).toEqual([expect.stringContaining('zigzags')]);
  expect(() => read(plain(mixed.map((_, i) => mixed[(77 * i) % 300])))).toThrow('several profiles');
  const keyed = `Sonde,${plain(mixed).replace(/\n(?=(\d+))/g, (_, z) => `\n${z % 10 ? 'B' : 'A'},`)}`;
  expect(read(keyed)).toMatchObject([{ M, station: 'Sonde A' }, { station: 'Sonde B' }]);
});

test('a height of 9999 that its pressure belies is missing', () => {
  const [sounding] = read(plain(ASCENT.with(20, { ...ASCENT[20], z: 9999 })));
  expect(sounding.heightsM).toHaveLength(150);
  expect(sounding.heightsM[20]).toBeCloseTo(210, 0);
});

test('a month does not outrank the weather, and a true M does', () => {
  const withM = (valueOf) =>
    read(`M,${plain(ASCENT).replace(/\n(?=(\d+))/g, (_, z) => `\n${valueOf(z / 10 - 1)},`)}`)[0].M;
  expect(withM(() => 3)).toEqual(M);
  expect(withM((i) => (M[i] + 1).toFixed(2))[0]).toBeCloseTo(M[0] + 1, 1);
});

test.for([
  ['n,height\n1,0\n2,100\n3,200', /counter or a month/],
  ['M,height\n3,0\n3,100\n3,200', /counter or a month/],
  ['height,N\n0,330\n1500,505', /as only M does/],
  ['height,refractive index\n0,1.00033\n1500,1.00027', /another unit/],
])('%j is not refractivity', ([text, cause]) => {
  expect(() => read(text)).toThrow(cause);
});
