import { expect, test } from 'vitest';
import { assess } from '../../../src/engine/assess.ts';
import { parsePoint, probeContact } from '../../../src/engine/contacts/probe.ts';
import { describeSighting, describeTakenAs, describeVerdict } from '../../../src/engine/contacts/words.ts';
import { courseTo } from '../../../src/geo/geodesic.ts';
import { NM, ORIGIN, reportsOn, using } from '../solved.ts';

test.each([
  ['065 23', 23 * NM],
  [' 65°T, 23 NM ', 23 * NM],
  ['065°T 23.5 NM', 23.5 * NM],
  ['65/40 km', 40_000],
])('“%s” is a point', (text, rangeM) => {
  expect(courseTo(ORIGIN, parsePoint(text, using('X-band')))).toEqual({
    bearingDeg: expect.closeTo(65),
    rangeM: expect.closeTo(rangeM),
  });
});

test.each([
  ['north', 'such as 065 23'],
  ['065', 'such as 065 23'],
  ['400 5', 'The bearing must be from 0 to 360'],
  ['065 900', 'The range must be from'],
])('“%s” is refused', (text, cause) => {
  expect(() => parsePoint(text, using('X-band'))).toThrow(cause);
});

test.each([
  ['X-band', 'detect', /^Detected, .* dB to spare$/, /^Not detected, .* dB short$/, 'a vessel of 1000 m²'],
  ['X-band', 'intercept', /^Hears you, /, /^Cannot hear you, /, 'an ESM receiver at 20 m'],
  ['Marine VHF', 'communicate', /^In reach, /, /^Out of reach, /, 'a station at 15 m'],
])(
  'the verdict of %s on %s turns where the answer’s range does',
  async (system, question, yes, no, takenAs) => {
    const scenario = using(system, { question, weather: { ductHeightM: 8 } });
    const { rangeM } = (await assess(scenario)).paths[0].cover;
    const [[near], [far]] = await Promise.all(
      [0.97, 1.03].map((share) =>
        reportsOn({ scenario }, [
          probeContact(scenario, parsePoint(`090 ${(share * rangeM) / NM}`, scenario)),
        ]),
      ),
    );
    expect([near, far].map((report) => describeVerdict(report, scenario))).toEqual([
      expect.stringMatching(yes),
      expect.stringMatching(no),
    ]);
    expect(describeTakenAs(near, scenario)).toBe(takenAs);
    expect(describeSighting(near, scenario.view.units)).toMatch(/^090°T [\d.]+ NM$/);
  },
);
