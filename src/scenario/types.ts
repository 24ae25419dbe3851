import type { Antenna, Ship } from '../antenna/types.ts';
import type { Position } from '../geo/geodesic.ts';
import type { Route, Waypoint } from '../geo/route-types.ts';
import type { Link, Question, Radar, Receiver, Target, Transmitter } from '../radar/equipment.ts';
import type { Units } from '../units/units.ts';
import type { Observations, ScenarioSounding, Uncertainty, UpperAir, Weather } from './weather-types.ts';

export interface Coverage {
  readonly rangeM: number;
  readonly ceilingM: number;
  /** The range is automatic while it equals this, so any program that changes it has set it. */
  readonly autoRangeM: number | null;
  /** As `autoRangeM`. */
  readonly autoCeilingM: number | null;
  /** True bearings, ascending from 0 to under 360. At least one. */
  readonly bearingsDeg: readonly number[];
  /** One of `bearingsDeg`. */
  readonly selectedBearingDeg: number;
}

/**
 * What the colours show. `'answer'` follows the question: it is `'detection'` (its probability),
 * `'intercept'` (where the radar sees and where it is heard) or `'margin'` (of the link). The rest are
 * one-way loss, propagation factor, loss over rough sea minus smooth, and loss minus the pinned scenario's.
 */
export type Quantity =
  'answer' | 'detection' | 'intercept' | 'margin' | 'loss' | 'factor' | 'roughness' | 'difference';

/** The quantities that are shown in dB, on a scale that can be set. */
export type ScaledQuantity = 'loss' | 'factor' | 'roughness' | 'difference';

export interface ScaleLimits {
  readonly minDb: number;
  readonly maxDb: number;
}

/** Changes the picture and not the paths. */
export interface View {
  readonly quantity: Quantity;
  /** How many times taller than life the curtains stand. */
  readonly exaggeration: number | 'auto';
  /** The height at which loss is charted against range. */
  readonly cutHeightM: number;
  /** The charted height is the answer's while it equals this. */
  readonly autoCutHeightM: number | null;
  /** `null` where a scale fits itself. */
  readonly scales: Readonly<Record<ScaledQuantity, ScaleLimits | null>>;
  /** Whether the map is coloured all round. */
  readonly footprint: boolean;
  /** The answer in bands, or a scaled quantity of the curtains at `cutHeightM`. */
  readonly footprintShows: 'answer' | 'curtains';
  /** Whether the ranges by bearing and the radio horizon are drawn on the map. */
  readonly outlines: boolean;
  /** Whether the sea is coloured by the duct's height, while that comes from a forecast or the climatology. */
  readonly ductLayer: boolean;
  readonly units: Units;
}

/** What heads a briefing and its exports. Each is one line of plain text, and may be empty. */
export interface Briefing {
  readonly title: string;
  readonly author: string;
  /** Such as "EXERCISE". It stands on every page. */
  readonly marking: string;
}

/** One of the ship's own radars or radios, as the operator has kept it. */
export interface OwnSystem extends Pick<Systems, 'transmitter' | 'radar' | 'link'> {
  readonly name: string;
  readonly role: 'radar' | 'radio';
  readonly antenna: Antenna;
}

/** The ship's own systems, and what they are tabled against. */
export interface ShipFit {
  readonly systems: readonly OwnSystem[];
  /** The name of the one last chosen or kept. */
  readonly chosen: string | null;
  readonly targets: readonly Target[];
  readonly listeners: readonly Receiver[];
  /** Whether the operator has set the mast's height, which a preset then leaves alone. */
  readonly mastHeightTyped: boolean;
}

/** Everything the operator has set, as one plain, immutable, serialisable value. */
export interface Scenario extends Systems {
  /** `null` until the antenna is placed. */
  readonly position: Position | null;
  /** The moment that is planned for, in ISO 8601. `null` is now. */
  readonly time: string | null;
  readonly route: Route | null;
  readonly ship: Ship;
  readonly antenna: Antenna;
  readonly weather: Weather;
  readonly uncertainty: Uncertainty;
  readonly coverage: Coverage;
  readonly view: View;
  readonly shipFit: ShipFit;
  readonly briefing: Briefing;
}

/** The part of a scenario that turns loss into answers. Nothing in it reaches the solver. */
export interface Systems {
  readonly question: Question;
  readonly transmitter: Transmitter;
  readonly radar: Radar;
  readonly target: Target;
  /** The receiver that listens for this emitter. */
  readonly interceptor: Receiver;
  readonly link: Link;
}

/** A scenario of which any part, and any field of a part, may be left out. */
export type PartialScenario = {
  readonly [Part in Exclude<keyof Scenario, 'position' | 'route' | 'weather' | 'view'>]?: Partial<
    Scenario[Part]
  >;
} & {
  readonly position?: Position | null;
  readonly route?: PublicRoute | null;
  readonly weather?: Partial<Omit<Weather, 'observations' | 'upperAir'>> & {
    readonly observations?: Partial<Observations>;
    readonly upperAir?: Partial<Omit<UpperAir, 'sounding'>> & {
      readonly sounding?: (Pick<ScenarioSounding, 'heightsM' | 'M'> & Partial<ScenarioSounding>) | null;
    };
  };
  readonly view?: Partial<Omit<View, 'units' | 'scales'>> & {
    readonly units?: Partial<Units>;
    readonly scales?: Partial<View['scales']>;
  };
};

type WithOptional<Part, Field extends keyof Part> = Omit<Part, Field> & Partial<Pick<Part, Field>>;

type PublicRoute = WithOptional<Omit<Route, 'waypoints'>, 'name' | 'isFollowed'> & {
  readonly waypoints: readonly WithOptional<Waypoint, 'name' | 'leg'>[];
};

/** A scenario as hosts see it. Fields newer than format version 1 are optional, so that older programs compile. */
export interface PublicScenario extends Omit<
  Scenario,
  'radar' | 'target' | 'weather' | 'coverage' | 'view' | 'shipFit' | 'time' | 'route'
> {
  readonly time?: string | null;
  readonly route?: PublicRoute | null;
  readonly coverage: WithOptional<Coverage, 'autoRangeM' | 'autoCeilingM'>;
  readonly view: WithOptional<View, 'autoCutHeightM' | 'scales' | 'footprintShows' | 'ductLayer'>;
  readonly shipFit?: ShipFit;
  readonly radar: WithOptional<
    Radar,
    | 'mediumPulseWidthUs'
    | 'shortPulseWidthUs'
    | 'compressedPulseWidthUs'
    | 'azimuthBeamwidthDeg'
    | 'frequencyAgile'
    | 'dopplerImprovementDb'
  >;
  readonly target: WithOptional<Target, 'kind'>;
  readonly weather: WithOptional<Weather, 'waveHeightM' | 'outlook' | 'keptForecast'>;
}
