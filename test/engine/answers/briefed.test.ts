// What an operator would brief, from scenario to sentence, with the real solver.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { overflowOf } from '../../../src/engine/answers/extent.ts';
import { unpack } from '../../../src/formats/archive.ts';
import { readSrtm } from '../../../src/formats/srtm.ts';
import { geodesicFrom } from '../../../src/geo/geodesic.ts';
import { assess, readSoundings } from '../../../src/index.ts';
import { landOf } from '../../../src/terrain/choices.ts';
import { LayeredLand } from '../../../src/terrain/land.ts';
import { tileSource } from '../../../src/terrain/tile.ts';
import { answerSentence } from '../../../src/engine/answers/sentence.ts';
import { sharedFile } from '../../shared-files.ts';
import { assessed, bandOn, KNOT, NM, ORIGIN, reportsOn, resultOf, target, using } from '../solved.ts';
import { scenarioWith } from './grids.ts';

const milesOf = ({ paths }) => paths[0].cover.rangeM / NM;
/** An island 150 m high, from 22 to 26 km east. */
const ISLAND = ({ longitudeDeg }) => Math.max(0, 150 - 8000 * Math.abs(longitudeDeg - 0.215));
const LAYER = { kind: 'layers', layers: [{ baseM: 250, thicknessM: 80, mDeficit: 50 }] };

test('no range, ceiling or colour moves an answer or a contact’s verdict by 2 %', async () => {
  const picture = fc.record({
    coverage: fc.record({
      rangeM: fc.integer({ min: 1000, max: 150_000 }),
      ceilingM: fc.integer({ min: 10, max: 600 }),
    }),
    view: fc.record({
      quantity: fc.constantFrom('answer', 'loss', 'intercept', 'detection', 'margin', 'roughness'),
    }),
  });
  const changes = fc.record({
    question: fc.constantFrom('detect', 'intercept', 'communicate'),
    target: fc.constantFrom('Ship', 'Small boat', 'Low flier', 'Helicopter').map(target),
    weather: fc.record({
      ductHeightM: fc.integer({ min: 0, max: 30 }),
      windSpeedMps: fc.integer({ min: 0, max: 14 }),
      upperAir: fc.constantFrom({ kind: 'none' }, LAYER),
    }),
  });
  const contact = { id: 'a', position: geodesicFrom(ORIGIN, 90)(18_000), heightM: 40, crossSectionM2: 3 };
  const property = fc.asyncProperty(
    changes,
    fc.boolean(),
    picture,
    picture,
    async (changes, hasLand, ...pictures) => {
      const land = hasLand ? landOf(ISLAND) : null;
      const [a, b] = await Promise.all(
        pictures.map(async (picture) => {
          const scenario = scenarioWith(picture, using('S-band navigation', changes));
          const { answer } = await resultOf({ scenario, land });
          const [report] = await reportsOn({ scenario, land }, [contact]);
          return { ...coverAlong(answer, criterionOf(scenario)), report };
        }),
      );
      expect(Math.abs(a.rangeM - b.rangeM)).toBeLessThanOrEqual(0.02 * a.rangeM);
      expect(Math.abs(a.farthestM - b.farthestM)).toBeLessThanOrEqual(0.02 * a.farthestM);
      expect(a.report).toEqual(b.report);
      expect(a.report.verdict).not.toBe('unknown');
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 8 });
});

test('Haikou’s skip zone is named, and the answer is the same at any range setting', async ({ skip }) => {
  const [{ heightsM, M }] = readSoundings(
    sharedFile('files/soundings/wyoming_new/haikou_2021-01-15_00Z.txt', skip),
  );
  const weather = { ductHeightM: 4, upperAir: { kind: 'sounding', sounding: { heightsM, M } } };
  const at = (miles) =>
    assess(using('X-band', { question: 'intercept', weather, coverage: { rangeM: miles * NM } }));
  const [near, far] = [await at(35), await at(150)];
  expect(near.answer).toBe(far.answer);
  expect(near.answer).toMatch(/skip zones? from 27 to 8\d NM/);
  expect(near.paths[0].cover.intervals.some(({ toM }) => Math.abs(toM / NM - 137) < 3)).toBe(true);
  expect(near.caveats).toContain('Cover lies beyond the picture.');
  expect(near.caveats).toContainEqual(expect.stringMatching(/this weather all the way\.$/));
});

test('a long range says how far the land was known', async () => {
  const caveatWith = async (terrain) =>
    (await assess(using('X-band'), { terrain })).caveats.find((text) => /all the way/.test(text));
  expect(await caveatWith(() => 0)).toMatch(/this weather all the way\.$/);
  expect(await caveatWith(({ longitudeDeg }) => (longitudeDeg < 0.5 ? 0 : null))).toMatch(
    /not known beyond 30 NM\.$/,
  );
});

test('the picture that is offered holds all the cover, and the target', async () => {
  const scenario = using('S-band air', { target: target('Patrol aircraft') });
  const results = [await resultOf({ scenario }, false)];
  const { text, change } = overflowOf({ scenario, results });
  expect(text).toBe('Cover lies beyond and above the picture.');
  expect(overflowOf({ scenario: scenarioWith({ coverage: change }, scenario), results })).toBeUndefined();
});

test('a ship is spread over its height, and does not fall in the duct’s nulls', async () => {
  const miles = await Promise.all(
    [14, 30, 35].map(async (ductHeightM) =>
      milesOf(await assess(using('X-band', { weather: { ductHeightM } }))),
    ),
  );
  expect(miles.slice(0, 2).map(Math.round)).toEqual([40, 52]);
  expect(miles[2]).toBeGreaterThan(60);
});

test('a copy of the ship at 150 m is an aircraft, and is called one', async () => {
  const { answer } = await assess(using('X-band', { target: { heightM: 150 } }));
  expect(answer).toMatch(/sees an aircraft of 1000 m² RCS at 150 m out to/);
});

test('a ship is not seen on Pico, but a listener on its slope hears', async ({ skip }) => {
  const name = 'N38W029.SRTMGL3.hgt.zip';
  const [part] = await unpack({ name, bytes: sharedFile(`files/terrain/${name}`, skip) });
  const land = new LayeredLand([tileSource([await readSrtm(part.name, part.bytes)])]);
  const sentence = async (changes) => {
    const place = { position: { latitudeDeg: 38.33, longitudeDeg: -28.67 }, coverage: { bearingsDeg: [57] } };
    const scenario = using('X-band', { ...place, ...changes });
    return assessed(scenario, [await resultOf({ scenario, land }, false)]).answer;
  };
  expect(await sentence({})).toBe('Your X-band radar sees a ship on 057° until blocked by land at 11 NM.');
  expect(await sentence({ question: 'intercept' })).toMatch(/hears .* until blocked by land at 15 NM/);
});

test('an aircraft keeps its height above the sea, and a low flier climbs the land', async () => {
  const reachKm = async (kind) => {
    const scenario = using('S-band air', { target: { kind, heightM: 75, crossSectionM2: 10 } });
    return (
      (await assess(scenario, { terrain: ISLAND })).paths[0].cover.intervals.find(({ toM }) => toM > 22_000)
        .toM / 1000
    );
  };
  // The slope passes 75 m at 22.9 km, and the summit is at 23.9 km.
  expect(await reachKm('aircraft')).toBeCloseTo(22.9, 1);
  expect(await reachKm('lowFlier')).toBeGreaterThan(23.9);
});

const boatIn = (knots, changes = {}) =>
  using('X-band', {
    target: target('Small boat'),
    ...changes,
    weather: { windSpeedMps: knots * KNOT, ...changes.weather },
  });

test('a small boat is lost in sea clutter near the ship in a breeze, and everywhere in a gale', async () => {
  const [calm, breeze, gale] = await Promise.all([0, 20, 45].map((knots) => assess(boatIn(knots))));
  expect(calm.answer).not.toMatch(/clutter/);
  expect(breeze.answer).toMatch(/out to 8\.\d NM .*lost in sea clutter inside 2\.\d NM/);
  expect(gale.answer).toBe('Your X-band radar cannot see a small boat on 090°, limited by sea clutter.');
  expect(gale.caveats).toContain(
    'Clutter is an estimate, for one scan; without it the noise-limited range is 9 NM.',
  );
  expect(gale.paths[0].cover.remarks).toContain('Without clutter: 9 NM');
});

test('the likely band takes in the error of the clutter, even in weather that is certain', async () => {
  const scenario = boatIn(20, {
    uncertainty: { ductHeightM: 0, windSpeedMps: 0 },
    weather: { ductHeightM: 14 },
  });
  const { lowM, highM } = await bandOn(scenario);
  const rangeM = milesOf(await assess(scenario)) * NM;
  expect([lowM < 0.7 * rangeM, highM > 1.1 * rangeM]).toEqual([true, true]);
});

test('observed waves set roughness and clutter alike', async () => {
  const [observed, developed] = [boatIn(45, { weather: { waveHeightM: 0.0204 * 36 } }), boatIn(6 / KNOT)];
  expect(milesOf(await assess(observed))).toBeCloseTo(milesOf(await assess(developed)), 2);
  expect((await assess(boatIn(45))).caveats).toContainEqual(expect.stringMatching(/fully developed/));
});

test('a contact in the clutter says so, and agrees with the answer', async () => {
  const contactAt = (rangeM) => ({
    id: `${rangeM}`,
    position: geodesicFrom(ORIGIN, 90)(rangeM),
    heightM: 2,
    crossSectionM2: 5,
  });
  const reports = await reportsOn({ scenario: boatIn(20) }, [2000, 8000].map(contactAt));
  expect(reports).toMatchObject([{ verdict: 'no', note: 'It is lost in sea clutter.' }, { verdict: 'yes' }]);
});

test('rain is named where it limits', async () => {
  expect((await assess(boatIn(5, { weather: { rainRateMmPerH: 4 } }))).answer).toMatch(
    /, limited by rain\.$/,
  );
});

test('a radar given by its free-space range says that clutter is not counted', async () => {
  const gale = await assess(boatIn(45, { radar: { source: 'range' } }));
  expect(milesOf(gale)).toBeGreaterThan(5);
  expect(gale.caveats).toContainEqual(expect.stringMatching(/^Clutter is not counted/));
});

// IMO MSC.192(79), table 2: from 15 m, in a calm with no duct. Cross-sections as in docs/validation.md.
test.for([
  ['X-band', 4, 7.5, 5.0],
  ['X-band', 3.5, 10, 4.9],
  ['X-band', 3.5, 5, 4.6],
  ['X-band', 2, 2.5, 3.4],
  ['S-band navigation', 4, 0.5, 3.7],
  ['S-band navigation', 3.5, 1, 3.6],
  ['S-band navigation', 3.5, 0.5, 3.0],
  ['S-band navigation', 2, 1.4, 3.0],
])('%s sees %d m and %d m² to IMO’s %d NM', async ([system, heightM, crossSectionM2, leastNm]) => {
  for (const kind of ['auto', 'reflector']) {
    const changes = {
      antenna: { heightM: 15 },
      weather: { ductHeightM: 0, windSpeedMps: 0 },
      target: { kind, heightM, crossSectionM2 },
    };
    expect(milesOf(await assess(using(system, changes)))).toBeGreaterThanOrEqual(leastNm);
  }
});

test('troposcatter carries an S-band radar to a sensitive listener, and promises no VHF link', async () => {
  const weather = { ductHeightM: 0 };
  const heard = await assess(
    using('X-band', {
      question: 'intercept',
      antenna: { frequencyMHz: 3000 },
      interceptor: { sensitivityDbm: -100 },
      weather,
    }),
  );
  expect(Math.abs(heard.paths[0].cover.rangeM - 137_000)).toBeLessThan(4000);
  expect(heard.answer).toMatch(/by troposcatter\.$/);

  const link = { sensitivityDbm: -140 };
  const linkAt = async (frequencyMHz) =>
    (await assess(using('Marine', { antenna: { frequencyMHz }, link, weather }))).answer;
  expect(await linkAt(160)).not.toMatch(/troposcatter/);
  expect(await linkAt(400)).toMatch(/troposcatter/);
});

test('a typed duct says that it is neutral, and its band reaches what the same height gives in unstable air', async () => {
  const windSpeedMps = 12 * KNOT;
  const humidity = { kind: 'relativeHumidityPercent', value: 70 };
  const observations = { airTemperatureC: 27, seaTemperatureC: 28, humidity };
  const observed = await assess(
    using('X-band', { weather: { windSpeedMps, source: 'observations', observations } }),
  );
  const typed = using('X-band', {
    weather: { windSpeedMps, ductHeightM: 13.4 },
    uncertainty: { ductHeightM: 0, windSpeedMps: 0 },
  });
  const isNeutral = ({ caveats }) => caveats.some((text) => /neutral air/.test(text));
  expect([isNeutral(await assess(typed)), isNeutral(observed)]).toEqual([true, false]);
  const { lowM, highM } = await bandOn(typed);
  expect([milesOf(observed), lowM / NM].map(Math.round)).toEqual([19, 19]);
  expect(highM / NM).toBeGreaterThanOrEqual(37);
});

/** Flat-topped land between two ranges east, in kilometres. */
const landFrom =
  (fromKm, toKm, heightM) =>
  ({ longitudeDeg }) =>
    longitudeDeg * 111.32 >= fromKm && longitudeDeg * 111.32 <= toKm ? heightM : 0;

test('a sandbank is named whatever its width, and the ducted range behind it is called unsure', async () => {
  for (const toKm of [5.9, 6.1]) {
    const result = await assess(using('X-band'), { terrain: landFrom(5, toKm, 1) });
    expect(result.answer).toMatch(/out to \d\d NM .*but blocked by land from 2.7 to 3.\d NM/);
    expect(result.caveats).toContainEqual(expect.stringMatching(/behind land is unsure/));
  }
});

test.for([
  [66, 69, 30],
  [66, 69, 100],
  [76, 400, 100],
])(
  'land from %i to %i km and %i m high, under the horizon, is named where it ends a ducted range',
  async (land) => {
    const scenario = using('X-band', { question: 'intercept', weather: { ductHeightM: 20 } });
    const [open, cut] = [await assess(scenario), await assess(scenario, { terrain: landFrom(...land) })];
    expect(milesOf(cut)).toBeLessThan(0.8 * milesOf(open));
    expect(cut.answer).toMatch(new RegExp(`by land (that lies )?at ${Math.round(land[0] / 1.852)} NM`));
  },
);

test.for([
  { target: target('Small boat'), weather: { ductHeightM: 3, windSpeedMps: 2 } },
  { question: 'intercept', interceptor: { sensitivityDbm: -20 }, weather: { ductHeightM: 6 } },
])('a coast just past the end of cover is not blamed for it: %j', async (changes) => {
  const scenario = using('X-band', changes);
  const open = await assess(scenario);
  const terrain = landFrom(open.paths[0].cover.rangeM / 1000 + 0.8, 400, 80);
  const coasted = await assess(scenario, { terrain });
  expect(milesOf(coasted)).toBeCloseTo(milesOf(open), 1);
  expect(coasted.answer).not.toMatch(/land/);
});

test('the sea under a hilltop radar is hidden by its own land', async () => {
  const terrain = landFrom(-1, 2, 200);
  expect((await assess(using('X-band'), { terrain })).answer).toMatch(/blocked by land inside 10 NM/);
  expect((await assess(boatIn(10), { terrain })).answer).toMatch(/cannot see .*blocked by land/);
});

test.for([
  ['Marine', {}, landFrom(10, 20, 3), /limited by the horizon\.$/],
  [
    'S-band air',
    { target: target('Patrol aircraft') },
    landFrom(10, 15, 400),
    /then masked by land that lies at 5.4 NM/,
  ],
  [
    'X-band',
    { question: 'intercept', weather: { ductHeightM: 0 } },
    landFrom(80, 81, 600),
    /on high ground \(2\d NM at sea\)/,
  ],
  [
    'X-band',
    { question: 'intercept', interceptor: { sensitivityDbm: -100 } },
    null,
    /beyond 216 NM on 090°, carried past the horizon by the duct/,
  ],
  ['Microwave', { ship: { headingDeg: 5 } }, null, /off the fixed beam/],
  [
    'X-band',
    {
      weather: {
        ductHeightM: 0,
        upperAir: { kind: 'sounding', sounding: { heightsM: [0, 500], M: [320, 470] } },
      },
    },
    null,
    /subrefraction/,
  ],
])('the cause that is named is the true one (%#)', async ([system, changes, terrain, words]) => {
  expect((await assess(using(system, changes), { terrain })).answer).toMatch(words);
});

test('a gap in a deep evaporation duct is no skip zone', async () => {
  const observations = {
    airTemperatureC: 32,
    seaTemperatureC: 22,
    humidity: { kind: 'relativeHumidityPercent', value: 30 },
  };
  const { answer } = await assess(
    using('X-band', { weather: { source: 'observations', windSpeedMps: 3, observations } }),
  );
  expect(answer).toMatch(/null|patchy/);
  expect(answer).not.toMatch(/skip/);
});

test('a gale from the host is warned of, and so is swell taken for a wind sea', async () => {
  const { caveats } = await assess(boatIn(5), { weatherAt: () => ({ windSpeedMps: 23, ductHeightM: 14 }) });
  expect(caveats.join(' ')).toMatch(/Waves of 10.8 m top the target.*fully developed/);
  expect((await assess(boatIn(0, { weather: { waveHeightM: 3 } }))).caveats.join(' ')).toMatch(
    /Swell gives less/,
  );
});

test.each([
  [14, 15, /carried past the horizon by the duct\.$/],
  [40, 20, /limited by a multipath null\.$/],
  [0, 15, /limited by the horizon\.$/],
])('a %d m duct in a wind of %d m/s names what ends the range', async (ductHeightM, windSpeedMps, cause) => {
  expect((await assess(using('X-band', { weather: { ductHeightM, windSpeedMps } }))).answer).toMatch(cause);
});

test('a band is claimed only for the bearings that have it', async () => {
  const scenario = using('X-band', { coverage: { bearingsDeg: [0, 90], selectedBearingDeg: 90 } });
  const east = await resultOf({ scenario, land: null, weatherAt: null }, false);
  const { rangeM } = coverAlong(east.answer, criterionOf(scenario));
  const sentenceWith = (hasBand) =>
    answerSentence({
      scenario,
      findings: [],
      paths: assessed(scenario, [{ ...east, bearingDeg: 0 }, east]).paths.map((path) => ({
        ...path,
        band: hasBand(path.bearingDeg) ? { lowM: rangeM / 2, highM: 2 * rangeM } : undefined,
      })),
    });
  expect(sentenceWith(() => true)).toMatch(/ on both bearings,/);
  expect(sentenceWith((bearingDeg) => bearingDeg === 90)).toMatch(/ on 090°,/);
});
