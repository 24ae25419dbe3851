import type { Sounding } from '../../formats/soundings/sounding.ts';
import { distanceM, type Position } from '../../geo/geodesic.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { ScenarioSounding } from '../../scenario/weather-types.ts';
import { caution, danger, type Finding } from '../../support/findings.ts';
import { timeMsOf } from '../../units/time.ts';
import { formatAge, formatHeight, formatRange, NAUTICAL_MILE_M, type Units } from '../../units/units.ts';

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
