import type { Sounding } from '../../formats/soundings/sounding.ts';
import { distanceM, type Position } from '../../geo/geodesic.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { ScenarioSounding } from '../../scenario/weather-types.ts';
import { isSeldomFullyDeveloped, seaState } from '../../sea/sea-state.ts';
import { caution, danger, note, type Finding } from '../../support/findings.ts';
import { timeMsOf } from '../../units/time.ts';
import { formatAge, formatHeight, formatRange, NAUTICAL_MILE_M, type Units } from '../../units/units.ts';
import { isPlanned, outlookIn } from '../weather/outlook-air.ts';
import { ownAirOf } from '../weather/own-air.ts';

export function rangeToM({ position }: Pick<Sounding, 'position'>, ship: Position | null): number | null {
  return position && ship ? distanceM(ship, position) : null;
}

/** Above this, the ascent has missed the layer in which surface ducts lie. */
const HIGH_M = 100;
const FAR_M = 100 * NAUTICAL_MILE_M;
/** Stations launch twice a day. */
const STALE_MS = 12 * 3_600_000;
/** A fall in M this large and this steep between the first two levels. */
const SUSPECT_FALL = { M: 10, perM: 0.5 };

function footFinding({ heightsM, M, station, time }: ScenarioSounding, units: Units): Finding | false {
  const [fall, depthM] = [M[0] - M[1], heightsM[1] - heightsM[0]];
  // A table with no station or time may well be an evaporation duct, which does fall so.
  const isAscent = station !== null || time !== null;
  return (
    isAscent &&
    fall > Math.max(SUSPECT_FALL.M, SUSPECT_FALL.perM * depthM) &&
    danger(
      'sounding-false-duct',
      `The duct in the sounding’s first ${formatHeight(depthM, units)} may be false: the ground sensor and the sonde often disagree.`,
    )
  );
}

/** Silence would pass for near and fresh. A table that names no station is taken to be the ship's own. */
function unknownFinding({ station, position, time }: ScenarioSounding): Finding | false {
  const unknown = [position === null && 'distance', time === null && 'age'].filter(Boolean).join(' and ');
  return (
    station !== null &&
    unknown !== '' &&
    caution('sounding-unplaced', `Check the sounding’s ${unknown}, which its file does not give.`)
  );
}

/** Why the sounding in use may not describe the air over the ship. */
export function soundingFindings({ weather, position, view, time }: Scenario, nowMs = Date.now()): Finding[] {
  const { kind, sounding } = weather.upperAir;
  if (kind !== 'sounding' || !sounding) return [];
  const [footM] = sounding.heightsM;
  const rangeM = rangeToM(sounding, position) ?? 0;
  const ageMs = sounding.time === null ? 0 : timeMsOf({ time }, nowMs) - Date.parse(sounding.time);
  return [
    footM > HIGH_M &&
      caution(
        'sounding-high',
        `The sounding starts high, ${formatHeight(footM, view.units)} above the sea: a duct below that is missed.`,
      ),
    rangeM > FAR_M &&
      caution('sounding-far', `The sounding is far away, ${formatRange(rangeM, view.units)} from the ship.`),
    ageMs > STALE_MS && caution('sounding-stale', `The sounding is stale: ${formatAge(ageMs)}.`),
    ageMs < -STALE_MS && caution('sounding-stale', 'The sounding is dated in the future.'),
    unknownFinding(sounding),
    footFinding(sounding, view.units),
  ].filter((finding) => finding !== false);
}

const OLD_OBSERVATIONS_MS = 6 * 3_600_000;
const FAR_OBSERVATIONS_M = 100_000;

export function originFindings({ weather, position, view, time }: Scenario, nowMs: number): Finding[] {
  const { origin } = weather.observations;
  const fillsGap = Object.values(outlookIn(weather)?.sources ?? {}).includes('typed');
  if (!(weather.source === 'observations' || fillsGap) || !origin) return [];
  const ageMs = origin.time === null ? 0 : timeMsOf({ time }, nowMs) - Date.parse(origin.time);
  const rangeM = origin.position && position ? distanceM(position, origin.position) : 0;
  const faults = [
    ...(Math.abs(ageMs) > OLD_OBSERVATIONS_MS ? [formatAge(ageMs)] : []),
    ...(rangeM > FAR_OBSERVATIONS_M ? [`from ${formatRange(rangeM, view.units)} away`] : []),
  ];
  return faults.length > 0
    ? [caution('observations-stale', `The observations are ${faults.join(' and ')}.`)]
    : [];
}

/** Models run every 6 or 12 hours. */
const OLD_RUN_MS = 24 * 3_600_000;

/** What a forecast or the climatology lacks, and what stands in for it. */
export function outlookFindings({ weather }: Scenario, nowMs = Date.now()): Finding[] {
  const outlook = outlookIn(weather);
  if (!outlook) return [];
  const ageMs = outlook.run === null ? 0 : nowMs - Date.parse(outlook.run);
  return [
    ...outlook.notes.map((text) =>
      outlook.model === null ? caution('monthly-mean', text) : caution('forecast-incomplete', text),
    ),
    ...(ageMs > OLD_RUN_MS ? [caution('forecast-stale', `The forecast is ${formatAge(ageMs)}.`)] : []),
  ];
}

/** Why the observations, the forecast and the sounding in use may not describe the air over the ship. */
export function weatherFindings(scenario: Scenario, nowMs = Date.now()): Finding[] {
  return [
    ...outlookFindings(scenario, nowMs),
    ...originFindings(scenario, nowMs),
    ...soundingFindings(scenario, nowMs),
  ];
}

/** What is assumed where the weather says too little. The host's ducts are taken to be over 0 m somewhere. */
export function assumedWeatherFindings(
  { weather }: Scenario,
  hasHostWeather: boolean,
  solvedWindsMps: readonly number[] = [],
): Finding[] {
  const { source, fromHost, upperAir } = weather;
  const { waveHeightM } = ownAirOf(weather);
  const stations = isPlanned(weather) ? [] : weather.stations;
  const givenByHeight = source === 'height' ? [weather, ...stations] : stations;
  const assumesNeutral =
    (hasHostWeather && fromHost && !isPlanned(weather)) ||
    givenByHeight.some(({ ductHeightM }) => ductHeightM > 0);
  const assumesFullSea =
    waveHeightM === null &&
    [...[ownAirOf(weather), ...stations].map(({ windSpeedMps }) => windSpeedMps), ...solvedWindsMps].some(
      isSeldomFullyDeveloped,
    );
  const windWavesM = seaState(ownAirOf(weather).windSpeedMps).significantWaveHeightM;
  const isSwell = waveHeightM !== null && waveHeightM > 1.5 * windWavesM + 0.5;
  return [
    isPlanned(weather) &&
      note(
        'layers-not-forecast',
        `Layers aloft are not taken from ${source === 'forecast' ? 'a forecast' : 'the climatology'}${upperAir.kind === 'layers' || upperAir.kind === 'sounding' ? ': those that you set are used' : ''}.`,
      ),
    isPlanned(weather) &&
      (weather.stations.length > 0 || (hasHostWeather && fromHost)) &&
      caution('stations-unused', 'Weather stations and the map’s own weather are not used.'),
    assumesNeutral && note('neutral-air', 'The duct’s shape assumes neutral air.'),
    assumesFullSea && caution('full-sea', 'Waves assume a fully developed sea: enter the observed height.'),
    isSwell &&
      caution('swell', 'The waves are taken as a wind sea. Swell gives less clutter and loss than shown.'),
  ].filter((finding) => finding !== false);
}
