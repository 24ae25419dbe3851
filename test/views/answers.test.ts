import { expect, test } from 'vitest';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { colourScaleOf, OUTCOME_COLOURS, scaleKeyOf } from '../../src/views/colour-scale.ts';
import { fieldOf } from '../../src/views/field.ts';
import { radialsOf } from '../../src/views/footprint.ts';
import { curtainMarksOf } from '../../src/views/marks.ts';
import { outlinedCover, outlinedCriterionOf } from '../../src/views/outlines.ts';
import { outcomeNamesOf, quantityOf } from '../../src/views/quantity.ts';
import { describeAnswerAt, describeAt, readingAt } from '../../src/views/reading.ts';
import { answerOf } from '../engine/answers/grids.ts';
import { colourAt } from './colours.ts';

/**
 * By hand. Free space at 1 GHz loses 112.45 dB in 10 km, where the radar just detects. With 30 dBm and
 * no gains or losses, the listener hears up to 130 dB, and the link holds up to 120 dB.
 */
const DETECT = {
  ...DEFAULT_SCENARIO,
  antenna: { ...DEFAULT_SCENARIO.antenna, frequencyMHz: 1000 },
  coverage: { ...DEFAULT_SCENARIO.coverage, rangeM: 40_000, ceilingM: 110 },
  view: { ...DEFAULT_SCENARIO.view, quantity: 'answer' },
  transmitter: { powerW: 1, gainDbi: 0 },
  radar: {
    ...DEFAULT_SCENARIO.radar,
    source: 'range',
    freeSpaceRangeM: 10_000,
    referenceCrossSectionM2: 1,
    pulses: 1,
    detectionProbability: 0.5,
    falseAlarmProbability: 1e-6,
  },
  target: { kind: 'lowFlier', heightM: 10, crossSectionM2: 1, swerling: 1 },
  interceptor: { heightM: 110, sensitivityDbm: -100, gainDbi: 0 },
  link: { heightM: 10, sensitivityDbm: -90, gainDbi: 0, lossesDb: 0, fadeMarginDb: 0 },
};
const INTERCEPT = { ...DETECT, question: 'intercept' };
const COMMUNICATE = { ...DETECT, question: 'communicate' };

const resultOf = (lossDb, floorDb = 250, groundM = [0, 0]) => ({
  bearingDeg: 0,
  antennaHeightM: 10,
  grid: {
    rangesM: Float64Array.of(1000, 40_000),
    heightsM: Float64Array.of(10, 110),
    lossDb: Float32Array.from(lossDb),
    floorDb: Float32Array.of(floorDb, floorDb),
    groundM: Float32Array.from(groundM),
  },
});
const answered = (lossAt) => ({ bearingDeg: 0, antennaHeightM: 10, answer: answerOf(lossAt) });
const read = (scenario, lossDb, floorDb?) =>
  describeAt(resultOf(Array(4).fill(lossDb), floorDb), scenario, { rangeM: 1000, heightM: 10 });
/** As a curtain reads, where it shows an echo. */
const ofPoint = (reading) => `${reading} (a point, without clutter)`;

function reachesOf(kind, scenario, results) {
  const steps = outlinedCover(outlinedCriterionOf(kind, scenario), results);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

test('the colours follow the question until another quantity is chosen', () => {
  expect([DETECT, INTERCEPT, COMMUNICATE].map(quantityOf)).toEqual(['detection', 'intercept', 'margin']);
  expect(quantityOf({ ...INTERCEPT, view: { ...DETECT.view, quantity: 'loss' } })).toBe('loss');
});

test('probability of detection is read, and coloured as its legend says', () => {
  // Swerling 1, one pulse: Pd = Pfa^(1 / (1 + SNR)). Half needs an SNR of 18.93; ten times that gives 0.93.
  expect([112.45, 107.45, 140].map((lossDb) => read(DETECT, lossDb))).toEqual(
    ['50%', '93%', 'under 1%'].map((value) => ofPoint(`Probability of detection ${value}`)),
  );
  expect(
    describeAnswerAt(
      answered(() => 107.45),
      DETECT,
      1000,
    ),
  ).toBe('Probability of detection 93%');
  const inLegend = scaleKeyOf({ scenario: DETECT }).ramp.slice(4 * 237, 4 * 238);
  colourAt(colourScaleOf({ scenario: DETECT }), 107.45).forEach((channel, i) =>
    expect(Math.abs(channel - inLegend[i])).toBeLessThan(3),
  );
  expect(colourAt(colourScaleOf({ scenario: DETECT }), 140)[3]).toBe(0);
});

test('link margin is read in dB', () => {
  expect([107.5, 123].map((lossDb) => read(COMMUNICATE, lossDb))).toEqual([
    'Link margin +12.5 dB',
    'Link margin −3.0 dB',
  ]);
});

test('seeing and being heard are told apart', () => {
  expect([112, 113, 131].map((lossDb) => read(INTERCEPT, lossDb))).toEqual(
    ['I see it, it hears me', 'It hears me only', 'I cannot see it, it cannot hear me'].map(ofPoint),
  );
  expect([112, 113, 131].map((lossDb) => colourAt(colourScaleOf({ scenario: INTERCEPT }), lossDb))).toEqual(
    [3, 2, 0].map((outcome) => OUTCOME_COLOURS[outcome]),
  );
  const deaf = { ...INTERCEPT, interceptor: { ...DETECT.interceptor, sensitivityDbm: -70 } };
  expect(read(deaf, 105)).toBe(ofPoint('I see it, unheard'));
  const radio = { ...INTERCEPT, antenna: { ...DETECT.antenna, frequencyMHz: 157 } };
  expect(outcomeNamesOf(radio)[3]).toBe('I reach it, it hears me');
});

test('a bound is neither cover nor its absence', () => {
  expect(read(INTERCEPT, 125, 125)).toBe(ofPoint('Too weak to resolve: cover may reach here'));
  expect(read(COMMUNICATE, 125, 125)).toBe('Link margin below −5 dB');
});

test('a new power slides the scale over the same field, radial and ramp', () => {
  const result = { ...resultOf([100, 100, 140, 140]), ...answered(() => 100) };
  const louder = { ...COMMUNICATE, transmitter: { powerW: 10, gainDbi: 0 } };
  expect(
    colourScaleOf({ scenario: louder }).maxDb - colourScaleOf({ scenario: COMMUNICATE }).maxDb,
  ).toBeCloseTo(10);
  expect(colourScaleOf({ scenario: louder }).ramp).toBe(colourScaleOf({ scenario: COMMUNICATE }).ramp);
  expect(fieldOf(result, 'margin')).toBe(fieldOf(result, 'loss'));
  const [radial] = radialsOf(result, COMMUNICATE);
  expect(radial.valuesDb[100]).toBeCloseTo(100, 2);
  expect(radialsOf(result, louder)[0]).toBe(radial);
});

test('the footprint reads the target and the listener each on its own height cut', () => {
  const [target, listener] = [140, 120].map((lossDb) => answerOf(() => lossDb));
  const result = { answer: { ...target, grids: { ...target.grids, intercept: listener.grids.intercept } } };
  expect(radialsOf(result, INTERCEPT).map(({ valuesDb }) => valuesDb[100])).toEqual([
    140,
    expect.closeTo(120, 2),
  ]);
  expect(describeAnswerAt(result, INTERCEPT, 9000)).toBe('It hears me only');
});

test('outlines lie at the ranges worked by hand', () => {
  // The loss rises 1 dB a kilometre, and 2 in the standard atmosphere.
  const [today, standard] = [1000, 500].map((mPerDb) => [answered((rangeM) => 100 + rangeM / mPerDb)]);
  const rangeKm = (kind, results) => reachesOf(kind, INTERCEPT, results)[0].stretches[0].toM / 1000;
  expect(rangeKm('cover', today)).toBeCloseTo(12.45, 1);
  expect(rangeKm('heard', today)).toBeCloseTo(30, 1);
  expect(rangeKm('standard', standard)).toBeCloseTo(15, 1);
});

test('a curtain is marked with its horizon and its duct’s top', () => {
  const profiles = [{ evaporationDuctHeightM: 14 }, { rangeM: 30_000, evaporationDuctHeightM: 22 }];
  const marksOf = (scenario) => curtainMarksOf(scenario, { antennaHeightM: 10, profiles });
  // 4.12 (√10 + √10) km. The listener's horizon is beyond the range.
  expect(marksOf(DETECT).horizon.points[0][0] / 1000).toBeCloseTo(26.1, 1);
  // A vessel's is that of its top, at 18 m.
  const vessel = { ...DETECT, target: { ...DETECT.target, kind: 'vessel' } };
  expect(marksOf(vessel).horizon.points[0][0] / 1000).toBeCloseTo(30.5, 1);
  expect(marksOf(INTERCEPT).horizon).toBeUndefined();
  expect(marksOf(DETECT).ductTops).toEqual([
    {
      text: 'Duct top 14 m to 22 m',
      points: [
        [0, 14],
        [30_000, 22],
        [40_000, 22],
      ],
    },
  ]);
});

test('the difference is loss minus pinned loss, and unknown where both are bounds', () => {
  const result = { ...resultOf([100, 110, 250, 250]), pinned: resultOf([103, 105, 150, 200], 200) };
  expect([...fieldOf(result, 'difference').valuesDb]).toEqual([-3, 5, 100, NaN]);
  expect(readingAt(result, 'difference', 1000, 10)).toBe('−3.0 dB');
  expect(fieldOf({ ...result, pinned: undefined }, 'difference')).toBeUndefined();
});
