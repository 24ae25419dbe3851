import type { Scenario } from 'cesium-seaduct';
import { madeUpForecast } from './made-up-forecast.ts';
import type { Vessel } from './traffic.ts';

const KNOT_MPS = 1852 / 3600;
const OPEN_SEA = { latitudeDeg: 33, longitudeDeg: -42 };

export interface Example {
  readonly name: string;
  /** What to look for in it. */
  readonly lesson: string;
  readonly vessels?: readonly Vessel[];
  /** Opened once its scenario is set. */
  readonly file?: () => File;
  readonly from: (start: Scenario) => Scenario;
}

/** The parts of a scenario, each with the fields that differ. */
type Changes = { [Part in keyof Scenario]?: Partial<Scenario[Part]> };

function changed(start: Scenario, changes: Changes): Scenario {
  const parts = Object.entries(changes).map(([part, change]) => [
    part,
    typeof change === 'object' ? { ...(start[part as keyof Scenario] as object), ...change } : change,
  ]);
  return { ...start, ...Object.fromEntries(parts) };
}

const fan = (...bearingsDeg: number[]): Changes['coverage'] => ({ bearingsDeg, selectedBearingDeg: 90 });

/** A ship south of the Cyclades, with its radar inside a deep duct. */
export const OPENING: Example = {
  name: 'The duct',
  lesson:
    'The bright layer on the sea is the duct, carrying the radar far past its horizon. Raise the wind to take that back.',
  vessels: [
    ['Tanker', 235, 44, 100, 12],
    ['Yacht', 160, 34, 10, 6],
  ],
  from: (start) =>
    changed(start, {
      position: { latitudeDeg: 36.15, longitudeDeg: 24.75 },
      ship: { headingDeg: 145 },
      antenna: { heightM: 12 },
      weather: { ductHeightM: 18, windSpeedMps: 8 * KNOT_MPS },
      coverage: fan(45, 90, 258, 315),
      view: { footprint: true },
    }),
};

const HOUR_MS = 3_600_000;
const lastRunMs = (): number => 6 * HOUR_MS * Math.floor(Date.now() / (6 * HOUR_MS));

const PASSAGE: Example = {
  name: 'A passage',
  lesson:
    'The forecast is made up. Dry air overtakes the ship and deepens the duct. Drag along the timeline to sail the route.',
  file: () => madeUpForecast(lastRunMs()),
  from(start) {
    const departure = new Date(lastRunMs() + 6 * HOUR_MS).toISOString();
    const places = [
      ['Ionian Sea', 36.6, 20],
      ['Off Kythira', 35.5, 22.3],
      ['Off Gavdos', 34.4, 24.3],
    ] as const;
    const waypoints = places.map(([name, latitudeDeg, longitudeDeg]) => ({
      name,
      latitudeDeg,
      longitudeDeg,
      leg: 'rhumb' as const,
    }));
    const scenario = changed(start, {
      position: { latitudeDeg: 36.6, longitudeDeg: 20 },
      question: 'intercept',
      antenna: { heightM: 15 },
      coverage: { bearingsDeg: [240], selectedBearingDeg: 240 },
      view: { ductLayer: true },
    });
    const route = { name: 'To Crete', waypoints, departure, speedMps: 12 * KNOT_MPS, isFollowed: true };
    return { ...scenario, time: new Date(lastRunMs() + 13 * HOUR_MS).toISOString(), route };
  },
};

export const EXAMPLES: readonly Example[] = [
  OPENING,
  {
    name: 'Paper’s figure 1',
    lesson:
      'Zhao and Huang’s case: 8 GHz at 10 m in a 30\u00a0m duct, in a 10 m/s wind. Show “Rough − smooth” for what the waves take.',
    from: (start) =>
      changed(start, {
        position: OPEN_SEA,
        antenna: { heightM: 10, frequencyMHz: 8000, beamwidthDeg: 1 },
        weather: { windSpeedMps: 10, ductHeightM: 30, gases: false },
        coverage: { ...fan(90), rangeM: 100_000, ceilingM: 200, autoRangeM: null, autoCeilingM: null },
        view: { units: { range: 'km', speed: 'm/s', height: 'm' } },
      }),
  },
  {
    name: 'Skip zone',
    lesson:
      'A layer aloft bends the signal back down: cover ends at the horizon and starts again far out. Press Rays to see why.',
    from: (start) =>
      changed(start, {
        position: OPEN_SEA,
        antenna: { heightM: 25, frequencyMHz: 3050, beamwidthDeg: 25 },
        transmitter: { powerW: 30_000, gainDbi: 27 },
        radar: { azimuthBeamwidthDeg: 1.9 },
        weather: {
          ductHeightM: 4,
          upperAir: {
            kind: 'layers',
            layers: [{ baseM: 250, thicknessM: 80, mDeficit: 42 }],
            sounding: null,
          },
        },
        coverage: fan(90, 300),
        view: { footprint: true },
      }),
  },
  {
    name: 'Islands',
    lesson: 'Each island casts a shadow. Click anywhere for the verdict there, or drag a curtain round.',
    vessels: [
      ['Tanker', 210, 24, 100, 12],
      ['Ferry', 135, 24, 300, 8],
      ['Trawler', 262, 11, 200, 4],
    ],
    from: (start) =>
      changed(start, {
        position: { latitudeDeg: 36.8, longitudeDeg: 24.93 },
        ship: { headingDeg: 200 },
        weather: { ductHeightM: 9 },
        coverage: fan(90, 320),
        view: { footprint: true },
      }),
  },
  {
    name: 'Boat in a gale',
    lesson: 'The waves’ own echo hides a fishing boat. Lower the wind to find it again.',
    from: (start) =>
      changed(start, {
        position: OPEN_SEA,
        weather: { windSpeedMps: 35 * KNOT_MPS, ductHeightM: 10 },
        target: { heightM: 4, crossSectionM2: 50 },
        coverage: fan(90, 300),
        view: { footprint: true },
      }),
  },
  {
    name: 'Air search',
    lesson: 'The sea’s reflection splits the beam into lobes, and an aircraft at 3,000 m flies through them.',
    from: (start) =>
      changed(start, {
        position: OPEN_SEA,
        antenna: {
          heightM: 30,
          frequencyMHz: 3000,
          pattern: 'cosecantSquared',
          beamwidthDeg: 5,
          elevationDeg: 2,
        },
        transmitter: { powerW: 100_000, gainDbi: 33 },
        radar: {
          pulseWidthUs: 20,
          mediumPulseWidthUs: 5,
          shortPulseWidthUs: 1,
          compressedPulseWidthUs: 0.5,
          azimuthBeamwidthDeg: 2,
          frequencyAgile: true,
          dopplerImprovementDb: 35,
          noiseFigureDb: 4,
          falseAlarmProbability: 1e-6,
        },
        target: { kind: 'aircraft', heightM: 3000, crossSectionM2: 5 },
        coverage: fan(90, 300),
        view: { footprint: true },
      }),
  },
  PASSAGE,
];
