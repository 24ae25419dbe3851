import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NmeaInstruments, trueWindMps } from '../../../src/formats/instruments/nmea-instruments.ts';
import { SentenceStream } from '../../../src/formats/instruments/nmea-sentence.ts';
import { reportsIn } from '../../../src/formats/instruments/nmea-values.ts';
import { nmea, VOYAGE } from '../../feeds/samples.ts';

function hear(text) {
  const instruments = new NmeaInstruments();
  for (const sentence of new SentenceStream().push(text))
    for (const report of sentence ? reportsIn(sentence) : []) instruments.hear(report, 0);
  return instruments.read(0);
}

test('a ship at 10 kn with 30 kn over the bow is in a wind of 20 kn', () => {
  expect(hear(VOYAGE)).toEqual({
    position: { latitudeDeg: 36, longitudeDeg: -5.5 },
    headingDeg: 90,
    windSpeedMps: expect.closeTo(10.289, 3),
    airTemperatureC: 20,
    seaTemperatureC: 21.5,
    relativeHumidityPercent: 70,
    dewPointC: null,
    pressureHPa: expect.closeTo(1015, 6),
    notes: [],
  });
});

test('true wind undoes the ship’s motion on any course and heading', () => {
  const [deg, mps] = [fc.integer({ min: 0, max: 359 }), fc.integer({ min: 0, max: 30 })];
  const [sin, cos] = [Math.sin, Math.cos].map((f) => (angle) => f((angle * Math.PI) / 180));
  fc.assert(
    fc.property(mps, deg, mps, deg, deg, (wind, fromDeg, groundSpeedMps, courseDeg, headingDeg) => {
      const east = wind * sin(fromDeg) + groundSpeedMps * sin(courseDeg);
      const north = wind * cos(fromDeg) + groundSpeedMps * cos(courseDeg);
      const angleDeg = (Math.atan2(east, north) * 180) / Math.PI - headingDeg;
      const motion = { headingDeg, courseDeg, groundSpeedMps, waterSpeedMps: null };
      expect(trueWindMps({ angleDeg, speedMps: Math.hypot(east, north) }, motion)).toBeCloseTo(wind, 9);
    }),
    { seed: 5 },
  );
});

test.each([
  [['WIMWV,90,T,36,K,A'], { windSpeedMps: 10 }],
  [['WIMWV,90,T,36,K,V'], { windSpeedMps: null }],
  [['WIMWV,90,T,,N,A'], { windSpeedMps: null }],
  [['WIMWD,90,T,,M,,N,0,M'], { windSpeedMps: 0 }],
  [['VDVHW,,T,,M,,N,14.4,K', 'WIVWR,90,L,,N,3,M,,K'], { windSpeedMps: 5 }],
  [['WIMWV,0,R,9,M,A'], { windSpeedMps: null, notes: [expect.stringContaining('apparent')] }],
  [
    ['GPVTG,,T,,M,0,N,0,K', 'WIMWV,0,R,9,M,A', 'WIMWV,0,T,2,M,A'],
    { notes: [expect.stringContaining('not fit')] },
  ],
  [['HCHDM,76,M'], { headingDeg: null, notes: [expect.stringContaining('magnetic')] }],
  [['HCHDG,358,,,5,E'], { headingDeg: 3 }],
  [['HEHDT,10,T', 'HCHDG,358,,,5,E'], { headingDeg: 10 }],
  [['GPRMC,120000,V,3600.0,N,00530.0,W,0,0,020625,,'], { position: null }],
  [['GPGGA,120000,0000.0,N,00000.0,E,0,0,,,,,,,'], { position: null }],
  [['GPGLL,0030.0,S,17930.0,E,120000,A'], { position: { latitudeDeg: -0.5, longitudeDeg: 179.5 } }],
  [['IIXDR,C,85,C,ENGINE#0,C,3,C,WCHR,P,1.0,B,OIL'], { airTemperatureC: null, pressureHPa: null }],
  [['IIXDR,C,C,10.7,C,AIRTEMP,A,-1.-3,D,TRIM,P,102600,P,BARO'], { airTemperatureC: 10.7, pressureHPa: 1026 }],
  [['IIXDR,C,68,F,ENV_OUTAIR_T,H,55,P,ENV_OUTSIDE_H'], { airTemperatureC: 20, relativeHumidityPercent: 55 }],
  [['WIMDA,29.92,I,,B,999.9,C,,,,,,'], { pressureHPa: expect.closeTo(1013.2, 1), airTemperatureC: null }],
  [['PXMTW,20,C'], { seaTemperatureC: null }],
])('%j', (bodies, expected) => {
  expect(hear(nmea(...bodies))).toMatchObject(expected);
});

test('a checksum may be short or absent, but a sentence without one must be whole', () => {
  expect(hear('$IIXDR,P,1.016,B,BAROMETER,A,-0.200,,ROLL,A,10.400,,PTCH,*5\n').pressureHPa).toBeCloseTo(1016);
  expect(hear('$IIMTW,14.7,C\n').seaTemperatureC).toBe(14.7);
  expect(hear('$WIMDA,,I,,B,20.0,C,,C,7\n').relativeHumidityPercent).toBeNull();
});

test('sentences come out alike however the text is cut, with line ends or without', () => {
  const whole = new SentenceStream().push(VOYAGE);
  expect(whole).toHaveLength(5);
  fc.assert(
    fc.property(
      fc.constantFrom(VOYAGE, VOYAGE.replaceAll('\r\n', '')),
      fc.array(fc.nat(230)),
      (text, cuts) => {
        const stream = new SentenceStream();
        const ends = [...cuts.sort((a, b) => a - b), text.length];
        expect(ends.flatMap((end, i) => stream.push(text.slice(ends[i - 1] ?? 0, end)))).toEqual(whole);
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});

test('a humidity of zero is a dead sensor, and not dry air', () => {
  for (const sentence of ['$WIMDA,,I,,B,20.0,C,,C,0.0,,,C', '$WIMHU,0.0,,,C', '$WIXDR,H,0,P,RH']) {
    expect(hear(`${sentence}\n`).relativeHumidityPercent).toBeNull();
    expect(hear(`${sentence.replace(/,0(\.0)?,/, ',70,')}\n`).relativeHumidityPercent).toBe(70);
  }
});
