import { gribOf, type Written } from './grib-writer.ts';

const KELVIN = 273.15;

/** Two invented days in the eastern Mediterranean: a tongue of dry air, with a deep duct, crosses it eastward. */
export function madeUpForecast(runMs: number): File {
  const fields = Array.from({ length: 17 }, (_, step): Written[] => {
    const hour = 3 * step;
    const dryness = (latitudeDeg: number, longitudeDeg: number): number =>
      Math.exp(-(((longitudeDeg + 0.5 * (latitudeDeg - 35) - 17 - 0.35 * hour) / 1.4) ** 2));
    const seaK = (latitudeDeg: number): number => KELVIN + 25 - 0.4 * (latitudeDeg - 35);
    return [
      { code: [0, 2, 1], level: [103, 10], hour, at: (...place) => 4 + hour / 24 + 2.5 * dryness(...place) },
      { code: [0, 0, 0], level: [103, 2], hour, at: (latitudeDeg) => seaK(latitudeDeg) - 1 },
      { code: [0, 1, 1], level: [103, 2], hour, at: (...place) => 86 - 48 * dryness(...place) },
      { code: [10, 3, 0], level: [1, 0], hour, at: seaK },
    ];
  });
  const sheet = { runMs, southDeg: 30, westDeg: 10, stepDeg: 0.5, rows: 23, columns: 41 };
  return new File([gribOf(sheet, fields.flat())], 'Made-up forecast');
}
