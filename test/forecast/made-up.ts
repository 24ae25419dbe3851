import { gribOf } from '../../demo/grib-writer.ts';

export const RUN_MS = Date.UTC(2026, 2, 21);
export const SHIP = { latitudeDeg: 33, longitudeDeg: -42 };
export const timeAt = (hour) => new Date(RUN_MS + hour * 3_600_000).toISOString();

const HEADINGS = {
  wind: { code: [0, 2, 1], level: [103, 10] },
  air: { code: [0, 0, 0], level: [103, 2] },
  humidity: { code: [0, 1, 1], level: [103, 2] },
  sea: { code: [10, 3, 0], level: [1, 0] },
};

/** The open Atlantic, where the air dries with time and towards the east. `null` leaves a field out. */
export function madeUpGrib(changes = {}, hours = [0, 6], stepDeg = 1) {
  const values = {
    wind: () => 6,
    air: () => 297.15,
    humidity: (hour, _, longitudeDeg) => 85 - 4 * hour - 1.5 * (longitudeDeg + 42),
    sea: () => 298.15,
    ...changes,
  };
  const side = 12 / stepDeg + 1;
  return gribOf(
    { runMs: RUN_MS, southDeg: 27, westDeg: -48, stepDeg, rows: side, columns: side },
    hours.flatMap((hour) =>
      Object.entries(values).flatMap(([name, at]) =>
        at ? { ...HEADINGS[name], hour, at: (...place) => at(hour, ...place) } : [],
      ),
    ),
  );
}
