import { expect } from 'vitest';
import { sharedCsv } from '../shared-files.ts';

export function radarTable(name, rowCount, skip) {
  const rows = sharedCsv(`reference/radar/${name}.csv`, skip);
  expect(rows).toHaveLength(rowCount);
  return rows;
}

/** Holds every row's error within the tolerance. With SHOW_ERRORS set, prints the largest. */
export function expectWithin(quantity, tolerance, rows, errorOf) {
  const errors = rows.map((row) => Math.abs(errorOf(row)));
  const largest = Math.max(...errors);
  if (process.env.SHOW_ERRORS) console.log(`${quantity}: ${largest.toPrecision(3)}`);
  expect(largest, `${quantity} at ${JSON.stringify(rows[errors.indexOf(largest)])}`).toBeLessThan(tolerance);
}
