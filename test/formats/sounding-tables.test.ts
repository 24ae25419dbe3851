import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSoundings } from '../../src/index.ts';
import { read } from './sounding-files.ts';

const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (letter) => letter.charCodeAt(0)).buffer),
];

test.for([
  'height (m),M|0,330.5|120.5,345|300,325.125|1500,470',
  'N,Altitude ft|330.5,0|320,400|250.25,5000',
  'Height m,Pressure hPa,Air temperature °C,Relative humidity %|10,1013.2,20.5,80|300,979.5,18,85|1500,850,-1.5,25',
])('%s reads alike however it is saved', (source) => {
  const [header, ...rows] = source.split('|');
  const [{ heightsM, M }] = read(source.replaceAll('|', '\n'));
  expect(M).toHaveLength(rows.length);
  const form = fc.record({
    encode: fc.constantFrom(...ENCODINGS),
    separator: fc.constantFrom(',', ';', '\t', '|', ' ', '    ', ', '),
    comma: fc.boolean(),
    recase: fc.constantFrom('toString', 'toUpperCase', 'toLowerCase'),
    order: fc.shuffledSubarray(rows, { minLength: rows.length }),
    title: fc.constantFrom([], ['M profile by height, 5 June 2024', ''], ['# Météo', '72293 San Diego']),
    gap: fc.constantFrom([], [''], [',']),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  });
  fc.assert(
    fc.property(form, ({ encode, separator, comma, recase, order, title, gap, end }) => {
      const quote = separator.includes(',') ? '"' : '';
      const cell = (text) => (comma && text.includes('.') ? quote + text.replace('.', ',') + quote : text);
      const lines = [header[recase](), ...order.flatMap((row) => [...gap, row])].map((line) =>
        line.split(',').map(cell).join(separator),
      );
      expect(readSoundings(encode([...title, ...lines].join(end)))).toMatchObject([{ heightsM, M }]);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test.for([
  'height_ft,N\n0,330\n1000,320',
  'Height\tN\nfeet\tN-units\n0\t330\n1000\t320',
  'z [km]; refractivity\n0;330\n0,3048;320',
  'Height (ft),Modified refractivity\n0,330\n"1,000",367.8536',
  'HEIGHT M M\n0 330\n304.8 367.8536',
  '# height m\n0 330\n304.8 367.8536',
  'height,N\n0 ft,330\n1000 ft,320',
  'kind,remark,heightM,N\nradio sonde,at sea,0,330\nradio sonde,in cloud,304.8,320',
  'height     N  wind\n     0   330     5\n   100           6\n 304.8   320',
])('%j is 1000 feet deep', (text) => {
  expect(read(text)).toMatchObject([{ heightsM: near([0, 304.8]), M: near([330, 367.8536]) }]);
});

test('units and measures of humidity agree', () => {
  const [{ M }] = read('z,p,t,rh\n0,1000,20,100\n87,990,20,100');
  // At 20 °C the vapour pressure is 23.48 hPa: N = 258.5 + 5.8 + 102.5.
  expect(M[0]).toBeCloseTo(366.7, 0);
  for (const text of [
    'z,p (Pa),t (K),dew point (K)\n0,100000,293.15,293.15\n87,99000,293.15,293.15',
    'z,p (kPa),t (°F),rh\n0,100,68,100%\n87,99,68,100%',
    'z,p,t,mixing ratio (g/kg)\n0,1000,20,14.956\n87,990,20,15.111',
  ]) {
    expect(read(text)[0].M).toEqual(near(M, 1));
  }
});

test.for([
  ['2024-06-05 00:00', '2024-06-05 12:00', '2024-06-05T00:00:00.000Z'],
  ['05/06/2024', '06/06/2024', null],
])('rows at %s and at %s are two ascents', ([first, second, time]) => {
  const ascents = read(`time,z,M\n${first},0,330\n${second},5,300\n${first},100,340\n${second},90,310`);
  expect(ascents).toMatchObject([{ M: [330, 340], time }, { M: [300, 310] }]);
});

test('what was assumed or left out is noted', () => {
  expect(read('height,M\n0,330\n50,\n70,999\n100,340')).toMatchObject([
    { M: [330, 340], notes: [expect.stringMatching(/metres are assumed/), expect.stringMatching(/line 3/)] },
  ]);
});

test.for([
  ['0 330\n100 340', /no header/],
  ['height;M\n0;330\n1,500;470', /Line 3: “1,500” .* ambiguous/],
  ['height,M\n0,330,5\n100,340,5', /Line 2 has more values.*decimals/],
  ['height,M\n0,330\n100,340\n100,320', /Lines 3 and 4 give the same height/],
  ['height (m),altitude (ft),M\n0,0,330\n100,328,340', /Both .* could be the height/],
  ['height (fathoms),M\n0,330\n100,340', /no column of height .*fathoms/],
  ['Heights in feet\nheight,M\n0,330\n100,340', /Line 1 speaks of feet/],
  ['height,M\n0,330\n3000,220', /as only N does/],
  ['height,M\n0,330\n100,3x0', /Line 3: “3x0” under “M” is not a number/],
  ['z,p,t\n0,1013,20\n100,1001,19', /no column of humidity/],
  ['z,p,t,rh\n0,1013,20,\n100,1001,19,', /no humidity/],
  ['z,p,t,rh\n0,101325,20,80\n100,100100,19,80', /Line 2: “101325” .* another unit/],
  ['z,p,t,rh\n0,1.013,20.5,80\n100,1.001,19,80', /never passes 300 hPa/],
  ['z,p,t,rh\n0,1013,293,80\n100,1001,292,80', /Line 2: “293”/],
  ['z,p,t,rh\n0,1013,20,0.8\n100,1001,19,0.7', /fraction or per cent/],
  ['z,p,t,rh\n0,1013,20,80\n3300,900,14,80', /in feet/],
  ['z p t rh\n0 1013 20 80\n100 1001 80', /Line 3 .* not clear which is missing/],
  ['z,p,t,rh\n90,1000,20,80\n760,925,15,80\n95,1000,24,60\n770,925,19,50', /several ascents/],
])('%j is refused with its cause', ([text, cause]) => {
  expect(() => read(text)).toThrow(cause);
});
