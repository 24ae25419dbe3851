import { expect, test } from 'vitest';
import { parseContacts } from '../../../src/engine/contacts/contact.ts';
import { reportOn } from '../../../src/engine/contacts/report.ts';
import { geodesicFrom } from '../../../src/geo/geodesic.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { answerOf, freeSpaceDb, scenarioWith } from '../answers/grids.ts';

const position = { latitudeDeg: 36, longitudeDeg: 179.95 };
const radar = { source: 'range', freeSpaceRangeM: 20_000, referenceCrossSectionM2: 10 };
const PLACED = scenarioWith({ position, radar, coverage: { rangeM: 100_000 } });
const contactAt = (rangeM, more = {}) => ({
  id: 'a',
  position: geodesicFrom(position, 47)(rangeM),
  heightM: 10,
  crossSectionM2: 10,
  ...more,
});
const pathOf = (answer) => ({ result: { answer, findings: [] }, updating: false });
const FREE = pathOf(answerOf(freeSpaceDb));

const ISLAND = pathOf(
  answerOf(freeSpaceDb, { terrain: { rangesM: [0, 4000, 4500, 6000, 6500], heightsM: [0, 0, 195, 195, 0] } }),
);

test('a contact is judged by its own cross-section, on all three questions', () => {
  // 111.92 + 20 log 40 = 143.96 dB: twice the radar's range, and 20.02 dB inside the warner's 163.98.
  const report = reportOn(PLACED, contactAt(40_000), FREE);
  expect(report).toMatchObject({ verdict: 'no', label: 'Not detected', intercept: { verdict: 'yes' } });
  expect(report.bearingDeg).toBeCloseTo(47, 6);
  expect(report.lossDb).toBeCloseTo(143.96, 2);
  expect(report.detect.marginDb).toBeCloseTo(-12.04, 2);
  expect(report.intercept.marginDb).toBeCloseTo(20.02, 2);
  expect(reportOn(PLACED, contactAt(40_000, { crossSectionM2: 170 }), FREE).label).toBe('Detected');
});

test('a fixed beam loses 3 dB at half its width, and a blind sector all', () => {
  const fixed = scenarioWith({ antenna: { fixedBeam: { directionDeg: 42, beamwidthDeg: 10 } } }, PLACED);
  expect(reportOn(fixed, contactAt(40_000), FREE).lossDb).toBeCloseTo(146.97, 2);
  const blind = scenarioWith({ ship: { blindSectors: [{ fromDeg: 40, toDeg: 50 }] } }, PLACED);
  expect(reportOn(blind, contactAt(1000))).toMatchObject({
    verdict: 'no',
    lossDb: null,
    note: expect.stringContaining('blind'),
  });
});

test('the floor can deny, but never confirm', () => {
  const report = reportOn(PLACED, contactAt(20_000), pathOf(answerOf(() => 300, { floorAt: () => 150 })));
  expect(report).toMatchObject({ atFloor: true, lossDb: 150, verdict: 'no' });
  expect(report.intercept).toEqual({ verdict: 'unknown', marginDb: null });
});

test.for([
  [PLACED, contactAt(500_000), FREE, 'further than can be solved'],
  [PLACED, contactAt(5000, { kind: 'vessel' }), ISLAND, 'where a vessel cannot be', 'On land'],
  [PLACED, contactAt(5000, { heightM: 150 }), ISLAND, 'under the ground'],
  [DEFAULT_SCENARIO, contactAt(5000), FREE, 'Place the antenna'],
])(
  'what is not computed comes with its remedy (%#)',
  ([scenario, contact, path, remedy, label = 'Not computed']) => {
    const report = reportOn(scenario, contact, path);
    expect(report).toMatchObject({ verdict: 'unknown', label, lossDb: null });
    expect(report.note).toContain(remedy);
  },
);

test.for([
  [[contactAt(1), contactAt(2)], /contacts.1.id is "a", but an earlier/],
  [[contactAt(1, { heightM: NaN })], /contacts.0.heightM is NaN/],
  [[contactAt(1, { rcs: 1 })], /contacts.0.rcs is not a known field/],
  [[contactAt(1, { kind: 'ship' })], /contacts.0.kind is "ship"/],
  [[null], /contacts.0 is null/],
  [Array.from({ length: 201 }), /contacts is a list of 201, but must be a list of 0 to 200/],
])('bad contacts are refused (%#)', ([contacts, message]) => {
  expect(() => parseContacts(contacts)).toThrow(message);
});

test.for([
  [{ heightM: 10, crossSectionM2: 1000 }, 'vessel'],
  [{ heightM: 2, crossSectionM2: 5 }, 'vessel'],
  [{ heightM: 15, crossSectionM2: 1 }, 'lowFlier'],
  [{ heightM: 150, crossSectionM2: 1000 }, 'aircraft'],
  [{ heightM: 150, crossSectionM2: 1000, kind: 'vessel' }, 'vessel'],
  [{ heightM: 40, crossSectionM2: 50_000 }, 'vessel'],
  [{ heightM: 40, crossSectionM2: 1000 }, 'lowFlier'],
  [{ heightM: 4, crossSectionM2: 10, kind: 'reflector' }, 'reflector'],
])('%j is taken as %s', ([fields, kind]) => {
  expect(reportOn(PLACED, contactAt(5000, fields), FREE).kind).toBe(kind);
});

test('a listener ashore hears, where a vessel cannot be seen', () => {
  const { detect, intercept } = reportOn(PLACED, contactAt(5000, { kind: 'vessel' }), ISLAND);
  expect([detect.verdict, intercept.verdict]).toEqual(['unknown', 'yes']);
});
