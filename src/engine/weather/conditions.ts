import { ductsIn, type Duct } from '../../atmosphere/ducts.ts';
import type { Profile } from '../../atmosphere/profile.ts';
import { CURVATURE_PER_M } from '../../atmosphere/refractivity.ts';
import { SURFACE_LAYER_TOP_M, type MTable } from '../../atmosphere/table.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Conditions } from '../../scenario/weather-types.ts';
import { LIMITS } from '../../solver/limits.ts';
import type { Finding } from '../../support/findings.ts';
import { formatFrequency, formatHeight, formatSpeed, listInWords, type Units } from '../../units/units.ts';
import type { ObservationName } from './observed-air.ts';
import { knownDuctHeightM, logLinearTable, ownAirOf, profileOf, type OwnAir } from './own-air.ts';

/** What the scenario's own weather comes to at the antenna. The host's weather is not in it. */
export interface AirConditions {
  /** As the solver takes it. */
  readonly profile: Profile;
  /** 0 if there is none. `null` if it is not known, or has no top. */
  readonly evaporationDuctHeightM: number | null;
  readonly windAt10Mps: number;
  /** From the lowest up. */
  readonly ducts: readonly Duct[];
  /** The observations to ask for. Without any but the pressure, no evaporation duct is solved. */
  readonly missing: readonly ObservationName[];
  /** False if the duct comes from observations for which the model is unreliable. */
  readonly reliable: boolean;
  readonly findings: readonly Finding[];
  /** Such as "Evaporation duct 14 m: traps your 9.4 GHz. The antenna is higher than the duct." */
  readonly sentence: string;
}

/** Of ducts other than the evaporation duct. */
const MOST_NAMED = 2;
const NAMES = {
  evaporation: 'Evaporation',
  surface: 'Surface',
  'surface-based': 'Surface-based',
  elevated: 'Elevated',
};

const tableOf = (profile: Profile): MTable =>
  'heightsM' in profile ? profile : logLinearTable(profile.evaporationDuctHeightM);

/** A profile's evaporation duct, and the others that can trap a frequency that the solver takes. */
export function ductsOf(profile: Profile, evaporationTopM = 0): Duct[] {
  const topM = 'heightsM' in profile ? evaporationTopM : profile.evaporationDuctHeightM;
  return ductsIn(tableOf(profile), topM).filter(
    ({ kind, lowestFrequencyMHz }) => kind === 'evaporation' || lowestFrequencyMHz <= LIMITS.frequencyMHz.max,
  );
}

/** As "traps about 7 GHz and higher". */
export function describeTrapping({ lowestFrequencyMHz: megahertz }: Duct): string {
  const { max } = LIMITS.frequencyMHz;
  if (megahertz > max) return `too weak to trap below ${formatFrequency(max)}`;
  const figures = /^[12]/.test(megahertz.toExponential()) ? 2 : 1;
  return `traps about ${formatFrequency(Number(megahertz.toPrecision(figures)))} and higher`;
}

/** The antenna, with its height above the sea. */
interface Radar {
  readonly antennaM: number;
  readonly frequencyMHz: number;
}

/** Trapping sets in gradually: a duct that cannot trap a frequency fully may still add range. */
function describeEffect(
  { kind, lowestFrequencyMHz }: Duct,
  frequencyMHz: number,
  isDoubtful: boolean,
): string {
  const yours = `your ${formatFrequency(Number(frequencyMHz.toPrecision(frequencyMHz < 3000 ? 3 : 2)))}`;
  if (frequencyMHz < lowestFrequencyMHz / 3)
    return `too ${kind === 'evaporation' ? 'shallow' : 'weak'} to trap ${yours}`;
  if (frequencyMHz < lowestFrequencyMHz) return `traps ${yours} only in part`;
  return `${isDoubtful ? 'may trap' : kind === 'elevated' ? 'can trap' : 'traps'} ${yours}`;
}

function describeDuct(
  duct: Duct,
  { antennaM, frequencyMHz }: Radar,
  units: Units,
  reliable: boolean,
): string {
  const { kind, baseM, topM } = duct;
  const top = formatHeight(topM, units);
  const extent =
    kind === 'evaporation' ? top : `${kind === 'elevated' ? `${formatHeight(baseM, units)} ` : ''}to ${top}`;
  const doubt = kind === 'evaporation' && !reliable ? 'uncertain, perhaps ' : '';
  const place = antennaM > topM ? 'higher than' : antennaM < baseM ? 'lower than' : 'inside';
  return `${NAMES[kind]} duct ${doubt}${extent}: ${describeEffect(duct, frequencyMHz, doubt !== '')}. The antenna is ${place} the duct.`;
}

/** What must be said of the observed air before any duct is. */
function preface({ observed, isPlanned }: OwnAir): string | null {
  if (!observed) return null;
  if (isPlanned && !observed.duct) return 'Evaporation duct unknown.';
  const { duct, missing } = observed;
  if (!duct) {
    const needed = missing.filter((name) => name !== 'pressure');
    return `Evaporation duct unknown: ${needed.length ? `enter the ${listInWords(needed)}` : 'check the humidity'}.`;
  }
  if (duct.heightM === null)
    return 'Evaporation duct uncertain: it may be very deep, but the model finds no top.';
  if (duct.heightM > 0) return null;
  const none = duct.reliable ? 'No evaporation duct' : 'Probably no evaporation duct';
  // Over the lowest 10 m or so. M rises faster than the earth curves only if N itself rises.
  const level = duct.heightsM.findIndex((heightM) => heightM >= 10);
  const isSubrefractive = duct.M[level] - duct.M[0] > CURVATURE_PER_M * duct.heightsM[level];
  return isSubrefractive
    ? `${none}: the air bends rays upward (subrefraction), which shortens ranges.`
    : `${none}.`;
}

function sentenceOn(own: OwnAir, ducts: readonly Duct[], radar: Radar, units: Units): string {
  const { antennaM } = radar;
  const observedDuct = own.observed?.duct;
  const isTopless = (duct: Duct): boolean =>
    observedDuct?.heightM === null && duct.topM === SURFACE_LAYER_TOP_M;
  const others = ducts.filter((duct) => duct.kind !== 'evaporation' && !isTopless(duct));
  // Those nearest the antenna matter most.
  const gapM = ({ baseM, topM }: Duct): number => Math.max(baseM - antennaM, antennaM - topM, 0);
  const nearest = [...others].sort((a, b) => gapM(a) - gapM(b)).slice(0, MOST_NAMED);
  const named = ducts.filter(
    (duct) => nearest.includes(duct) || (duct.kind === 'evaporation' && !isTopless(duct)),
  );
  const unnamed = others.length - nearest.length;
  const parts = [
    preface(own),
    ...named.map((duct) => describeDuct(duct, radar, units, observedDuct?.reliable ?? true)),
    unnamed > 0 && `${unnamed} more ${unnamed > 1 ? 'ducts lie' : 'duct lies'} further off.`,
  ];
  return parts.filter(Boolean).join(' ') || 'No duct: nothing is trapped.';
}

/** `groundM` is the height of any land under the antenna. */
export function conditionsOf({ weather, antenna, view }: Scenario, groundM = 0): AirConditions {
  const own = ownAirOf(weather);
  const { observed } = own;
  const profile = profileOf(own);
  const ducts = ductsOf(profile, own.ductHeightM);
  return {
    profile,
    evaporationDuctHeightM: knownDuctHeightM(weather),
    windAt10Mps: own.windSpeedMps,
    ducts,
    missing: observed?.missing ?? [],
    reliable: observed?.duct?.reliable ?? true,
    findings: own.findings,
    sentence: sentenceOn(
      own,
      ducts,
      { antennaM: groundM + antenna.heightM, frequencyMHz: antenna.frequencyMHz },
      view.units,
    ),
  };
}

/** As "10 kn · duct 14 m". */
export function formatConditions({ windSpeedMps, ductHeightM }: Conditions, units: Units): string {
  const duct = ductHeightM ? `duct ${formatHeight(ductHeightM, units)}` : 'no duct';
  return `${formatSpeed(windSpeedMps, units)} · ${duct}`;
}
