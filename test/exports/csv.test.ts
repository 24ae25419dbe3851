import { expect, test } from 'vitest';
import { gridCsv, textCell } from '../../src/exports/csv.ts';
import { fileNameOf } from '../../src/exports/file-name.ts';
import { caution } from '../../src/support/findings.ts';
import { resultOf, snapshotWith } from '../briefing/snapshots.ts';
import { gridOf } from '../engine/answers/grids.ts';

function rowsOf(result) {
  const lines = gridCsv(
    snapshotWith({ position: { latitudeDeg: 0, longitudeDeg: 0 } }, { results: [resultOf(0), result] }),
  )
    .slice(1)
    .split('\r\n');
  return lines.filter((line) => line && !line.startsWith('#'));
}

test('each cell of the selected bearing is a loss, a bound or land', () => {
  const grid = gridOf((rangeM, heightM) => 100 + rangeM / 1000 + heightM / 100, {
    floorAt: () => 180.7,
    groundAt: (rangeM) => (rangeM === 50_000 ? 60 : 0),
  });
  const rows = rowsOf(resultOf(90, { grid }));
  const at = (rangeM, heightM) => rows.find((row) => row.startsWith(`90,${rangeM},${heightM},`));
  expect(rows).toHaveLength(1 + 400 * 200);
  expect(rows[0]).toBe(
    'bearing_deg,range_m,height_m,latitude_deg,longitude_deg,loss_db,loss_above_db,status',
  );
  // A degree of the equator is 111,319.49 m.
  expect(at(50_000, 200)).toBe('90,50000,200,0,0.44916,152.00,,solved');
  expect(at(50_000, 50)).toBe('90,50000,50,0,0.44916,,,land');
  expect(at(100_000, 50)).toBe('90,100000,50,0,0.89832,,180,bound');
});

test('a blind bearing has no numbers', () => {
  const grid = gridOf(() => Infinity, { floorAt: () => Infinity });
  expect(
    rowsOf(resultOf(90, { grid, blind: true }))
      .slice(1)
      .every((row) => row.endsWith(',,,blind')),
  ).toBe(true);
});

test.each([
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['\t@SUM(A1)', `"' @SUM(A1)"`],
  ['a;=1+1', `"a;'=1+1"`],
  ['a "b", c\r\n=d', '"a ""b"", c  =d"'],
])('%j stays text', (text, cell) => expect(textCell(text)).toBe(cell));

test('the marking comes first, and warnings come with the numbers', () => {
  const csv = gridCsv(
    snapshotWith(
      { briefing: { marking: 'EXERCISE', title: '=A1' } },
      { reported: [caution('instruments', 'Old.')] },
    ),
  );
  expect(csv.split('\r\n', 2)).toEqual(['\ufeff# Marking,"EXERCISE"', `# Title,"'=A1"`]);
  expect(csv).toContain('# Warning,"Old."');
});

test('a file is named after its title and time, whatever was typed', () => {
  const nameOf = (title) => `${fileNameOf(title, 'briefing', Date.UTC(2026, 2, 1, 14, 5))}.csv`;
  expect(nameOf('../Étude: 1/2')).toBe('étude-1-2-20260301T1405Z.csv');
  expect(nameOf('???')).toBe('briefing-20260301T1405Z.csv');
});
