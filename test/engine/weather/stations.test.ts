import { expect, test } from 'vitest';
import { withNewStation } from '../../../src/engine/weather/stations.ts';
import { evaporationDuct } from '../../../src/index.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';

test('a new station starts with the observed duct, not the height last set by hand', () => {
  const { weather } = DEFAULT_SCENARIO;
  const air = { airTemperatureC: 24, seaTemperatureC: 25 };
  const observations = { ...weather.observations, ...air, humidity: { kind: 'dewPointC', value: 19 } };
  const scenario = parseScenario({
    ...DEFAULT_SCENARIO,
    weather: { ...weather, source: 'observations', ductHeightM: 50, observations },
  });
  const [station] = withNewStation(scenario, { latitudeDeg: 1, longitudeDeg: 1 }).weather.stations;
  expect(station.ductHeightM).toBeCloseTo(
    evaporationDuct({ ...air, dewPointC: 19, windSpeedMps: weather.windSpeedMps }).heightM,
    1,
  );
});
