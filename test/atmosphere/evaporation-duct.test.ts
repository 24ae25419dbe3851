import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vapourPressureHPa } from '../../src/atmosphere/humidity.ts';
import { refractivityOf } from '../../src/atmosphere/profile.ts';
import { refractivityN, saturationPressureHPa } from '../../src/atmosphere/refractivity.ts';
import { surfaceLayerOf } from '../../src/atmosphere/surface-layer.ts';
import { logLinearTable } from '../../src/engine/weather/own-air.ts';
import { computeLoss, evaporationDuct } from '../../src/index.ts';
import { sharedFile } from '../shared-files.ts';

const MILD = {
  windSpeedMps: 7,
  airTemperatureC: 19,
  seaTemperatureC: 20,
  relativeHumidityPercent: 75,
  pressureHPa: 1013.25,
};

function rowsOf(name, skip) {
  const [header, ...lines] = sharedFile(`reference/${name}`, skip)
    .toString()
    .replace(/^\s*#/, '')
    .trim()
    .split(/\r?\n/);
  const cells = (line) => line.trim().split(/,|\s+/);
  return lines.map((line) =>
    Object.fromEntries(cells(line).map((cell, i) => [cells(header)[i], cell === '' ? null : Number(cell)])),
  );
}

const inputsOf = (row) => ({
  windSpeedMps: row.wind_ms,
  airTemperatureC: row.air_C,
  seaTemperatureC: row.sea_C,
  relativeHumidityPercent: row.rh_pct,
  pressureHPa: row.p_sfc_hPa,
  windHeightM: row.z_wind_m,
  temperatureHeightM: row.z_temp_m,
});

test('heights and profiles are those of NOAA’s COARE 3.6, in stable air too', ({ skip }) => {
  const rows = rowsOf('bulk/evaporation_duct_heights.csv', skip);
  expect(rows).toHaveLength(44);
  for (const row of rows) {
    const duct = evaporationDuct(inputsOf(row));
    if (row.edh_coare_m === null) expect(duct.heightM).toBeNull();
    else expect(Math.abs(duct.heightM - row.edh_coare_m)).toBeLessThan(0.25);
    for (const heightM of [1, 10, 40])
      expect(Math.abs(refractivityOf(duct)(heightM) - row[`coare_M_${heightM}m`])).toBeLessThan(0.15);
    if (row.air_C > row.sea_C && row.wind_ms < 6)
      expect(duct.warnings[0]).toContain('Stable air with light wind');
    // Only its moisture keeps this air unstable, and half a degree more makes it stable.
    const isOnTheEdge = row.air_C === row.sea_C && row.rh_pct === 75 && row.wind_ms <= 5;
    const warnings = isOnTheEdge ? [expect.stringContaining('half a degree')] : [];
    if (row.coare_L_m < 0) expect(duct).toMatchObject({ reliable: !isOnTheEdge, warnings });
  }
});

test('with a cool skin, the scales are those of NOAA’s own test', ({ skip }) => {
  const answers = rowsOf('bulk/coare36_output_for_coare35_input.txt', skip);
  const errors = rowsOf('bulk/coare35_input.txt', skip).map((row, i) => {
    const layer = surfaceLayerOf({
      windSpeedMps: row.u,
      windHeightM: row.zu,
      airTemperatureC: row.t,
      temperatureHeightM: row.zt,
      seaTemperatureC: row.ts,
      pressureHPa: row.P,
      vapourHPa: (row.rh / 100) * saturationPressureHPa(row.t, row.P),
      radiation: { solarWPerM2: row.Rs, infraredWPerM2: row.Rl },
    });
    const { usr, tsr, qsr } = answers[i];
    // θ* passes through 0, so its error is taken against its typical size.
    return [
      layer.frictionMps / usr - 1,
      (layer.temperatureScaleK - tsr) / 0.04,
      (1000 * layer.humidityScale) / qsr - 1,
    ].map(Math.abs);
  });
  expect(errors).toHaveLength(116);
  expect(Math.max(...errors.flat())).toBeLessThan(0.02);
});

test('N is 318 in the ITU’s reference air, and 77.6 P / T in dry air', () => {
  expect(refractivityN(15, 1013.25, 10)).toBeCloseTo(317.8, 0);
  expect(refractivityN(0, 1000, 0)).toBeCloseTo(284.09, 2);
});

test('dew point and wet bulb stand in for humidity', () => {
  // From psychrometric tables: air of 20 °C with a wet bulb of 15 °C has 58.5 %, and a dew point of 11.7 °C.
  const air = { windSpeedMps: 7, airTemperatureC: 20, seaTemperatureC: 21 };
  const { heightM } = evaporationDuct({ ...air, relativeHumidityPercent: 58.5 });
  expect(Math.abs(evaporationDuct({ ...air, dewPointC: 11.7 }).heightM - heightM)).toBeLessThan(0.15);
  expect(Math.abs(evaporationDuct({ ...air, wetBulbC: 15 }).heightM - heightM)).toBeLessThan(0.15);
  expect(vapourPressureHPa({ kind: 'wetBulbC', value: 20 }, 20, 1013)).toBeCloseTo(23.48, 1);
});

test.each([
  [101_325, 'Pa'],
  [1.01325, 'bar'],
  [101.325, 'kPa'],
  [29.921, 'inHg'],
  [760, 'mmHg'],
])('a pressure of %d is converted from %s, openly', (pressureHPa, unit) => {
  const duct = evaporationDuct({ ...MILD, pressureHPa });
  expect(duct.M[0]).toBeCloseTo(evaporationDuct(MILD).M[0], 1);
  expect(duct.warnings).toEqual([expect.stringContaining(`taken as ${unit}: 1013.`)]);
});

test.each([
  [{ pressureHPa: 500 }, 'pressureHPa'],
  [{ pressure: 1000 }, 'pressure'],
  [{ windSpeedMps: NaN }, 'windSpeedMps'],
  [{ seaTemperatureC: undefined }, 'seaTemperatureC'],
  [{ airTemperatureC: 293 }, 'airTemperatureC'],
  [{ relativeHumidityPercent: null }, 'Humidity is missing'],
  [{ dewPointC: 10 }, 'exactly one'],
  [{ relativeHumidityPercent: undefined, dewPointC: 22 }, 'cannot be above'],
  [{ relativeHumidityPercent: undefined, wetBulbC: 0 }, 'too far below'],
  [{ windHeightM: 0 }, 'windHeightM'],
  [{ coolSkin: true }, 'coolSkin'],
])('%o is refused by name', (change, words) => {
  expect(() => evaporationDuct({ ...MILD, ...change })).toThrow(words);
});

test('wind from a masthead is brought down to 10 m', () => {
  expect(evaporationDuct(MILD).windAt10Mps).toBe(7);
  // The neutral log law with a roughness of 0.2 mm.
  const { windAt10Mps } = evaporationDuct({
    ...MILD,
    windSpeedMps: 12,
    airTemperatureC: 20.4,
    windHeightM: 40,
  });
  expect(Math.abs(windAt10Mps - 10.6)).toBeLessThan(0.2);
});

test('any observations give a table that the solver takes, least at the duct’s height', () => {
  const within = (min, max) =>
    fc.oneof(
      fc.constantFrom(min, max),
      fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10),
    );
  const observations = fc.record({
    windSpeedMps: within(0, 40),
    airTemperatureC: within(-40, 55),
    seaTemperatureC: within(-3, 40),
    relativeHumidityPercent: within(0, 100),
    pressureHPa: within(850, 1100),
    windHeightM: within(1, 100),
    temperatureHeightM: within(1, 100),
  });
  fc.assert(
    fc.property(observations, (inputs) => {
      const { heightM, heightsM, M, windAt10Mps, reliable } = evaporationDuct(inputs);
      expect(M.every((value) => value > 100 && value < 1200)).toBe(true);
      expect(heightsM.every((value, i) => i === 0 || value > heightsM[i - 1])).toBe(true);
      expect(windAt10Mps).toBeGreaterThanOrEqual(0);
      expect(refractivityOf({ heightsM, M })(heightM ?? 100) - Math.min(...M)).toBeLessThan(0.01);
      if (heightM === null) expect(reliable).toBe(false);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const lossWith = async (profile, windSpeedMps, rangesM, heightsM = [5]) => {
  const inputs = {
    frequencyMHz: 10_000,
    antennaHeightM: 8,
    polarization: 'H',
    beamwidthDeg: 2,
    windSpeedMps,
    profiles: [profile],
  };
  return (await computeLoss({ inputs, rangesM, heightsM })).lossDb;
};

test.each([8, 14])(
  'in neutral air at %d m/s, the rough sea costs what it does under the log-linear duct',
  async (windSpeedMps) => {
    // This much warmer, the air offsets the buoyancy of the vapour.
    const air = { windSpeedMps, airTemperatureC: 25.81, seaTemperatureC: 25 };
    const vapourHPa = 0.7 * saturationPressureHPa(air.airTemperatureC, 1013.25);
    const { stabilityPerM } = surfaceLayerOf({
      ...air,
      vapourHPa,
      pressureHPa: 1013.25,
      windHeightM: 10,
      temperatureHeightM: 10,
    });
    expect(Math.abs(1 / stabilityPerM)).toBeGreaterThan(5000);
    const duct = evaporationDuct({ ...air, relativeHumidityPercent: 70 });
    const twin = { evaporationDuctHeightM: duct.heightM };
    const grazing = (profile) =>
      Math.sqrt(refractivityOf(profile)(0) - refractivityOf(profile)(duct.heightM));
    expect(Math.abs(grazing(duct) / grazing(twin) - 1)).toBeLessThan(0.05);
    // Power is summed across the duct, so that the beating of its modes does not count.
    const heightsM = Array.from({ length: 30 }, (_, i) => i + 1);
    const powerDb = async (profile, wind) => {
      const lossDb = await lossWith(profile, wind, [60_000], heightsM);
      return 10 * Math.log10(lossDb.reduce((sum, each) => sum + 10 ** (-each / 10), 0));
    };
    const cost = async (profile) => (await powerDb(profile, 0)) - (await powerDb(profile, windSpeedMps));
    const [observedDb, twinDb, tableDb] = [
      await cost(duct),
      await cost(twin),
      await cost(logLinearTable(duct.heightM)),
    ];
    expect(twinDb).toBeGreaterThan(1);
    expect(Math.abs(tableDb - twinDb)).toBeLessThan(0.2);
    // The cost goes about as the angle squared.
    expect(Math.abs(observedDb / twinDb - 1)).toBeLessThan(0.1);
  },
);

test('warm, damp air over a cold sea shortens the horizon', async () => {
  const duct = evaporationDuct({
    windSpeedMps: 7,
    airTemperatureC: 21,
    seaTemperatureC: 18,
    relativeHumidityPercent: 98,
  });
  expect(duct.heightM).toBe(0);
  const [[subrefractiveDb], [standardDb]] = [
    await lossWith(duct, 0, [22_000]),
    await lossWith({ evaporationDuctHeightM: 0 }, 0, [22_000]),
  ];
  expect(subrefractiveDb).toBeGreaterThan(standardDb + 10);
});

const over25 = (warmerK, windSpeedMps = 6.5, relativeHumidityPercent = 70) =>
  evaporationDuct({
    windSpeedMps,
    airTemperatureC: 25 + warmerK,
    seaTemperatureC: 25,
    relativeHumidityPercent,
  });

test('a duct that half a degree moves greatly is unreliable, and the warning quotes the span', () => {
  const [coolerM, warmerM] = [0.5, 1.5].map((warmerK) => Math.round(over25(warmerK).heightM));
  expect(over25(1)).toMatchObject({
    heightM: expect.closeTo(30, 0),
    reliable: false,
    warnings: [expect.stringContaining(`anywhere from ${coolerM} to ${warmerM} m`)],
  });
  for (const warmerK of [0.5, 0.75, 1.25]) expect(over25(warmerK).reliable).toBe(false);
  expect(over25(1.5).warnings.join()).toContain('from 30 to over 100 m');
});

test('ordinary unstable air is reliable', () => {
  for (const warmerK of [-5, -3, -2, -1, -0.5])
    for (const windSpeedMps of [2, 4, 6, 8, 12, 16, 20])
      for (const percent of [50, 60, 70, 80, 90])
        expect(over25(warmerK, windSpeedMps, percent).warnings).toEqual([]);
});
