import type { Antenna } from '../antenna/types.ts';
import { criteriaOf, criterionOf } from '../engine/answers/criterion.ts';
import { KIND_PHRASES, systemNameOf } from '../engine/answers/sentence.ts';
import { describeBandSetting } from '../engine/studies/band.ts';
import { formatPosition } from '../geo/position-text.ts';
import type { Question, Receiver } from '../radar/equipment.ts';
import { kindOf } from '../radar/target.ts';
import type { Scenario } from '../scenario/types.ts';
import {
  capitalised,
  formatBearing,
  formatFrequency,
  formatHeight,
  formatRange,
  type Units,
} from '../units/units.ts';
import { figure, groupOf, powerFigure, type InputGroup, type InputRow } from './input-rows.ts';
import type { Snapshot } from './snapshot.ts';
import { weatherGroups } from './weather-inputs.ts';

const PATTERN_NAMES = { gaussian: 'Gaussian', sinc: 'Sinc', cosecantSquared: 'Cosecant squared' };
/** A longer list is summed up. The embedded scenario holds all of it. */
const MOST_LISTED = 24;

function describePattern({ pattern, beamwidthDeg }: Antenna): string {
  if (pattern === 'omni') return 'Alike at all elevations';
  if (typeof pattern === 'string') return `${PATTERN_NAMES[pattern]}, ${figure(beamwidthDeg, '°')} tall`;
  const rows = pattern.elevationsDeg.map(
    (elevationDeg, i) => `${figure(pattern.gainsDb[i], 'dB')} at ${figure(elevationDeg, '°')}`,
  );
  return rows.length > MOST_LISTED
    ? `Table of ${rows.length} gains, from ${rows[0]} to ${rows.at(-1)}`
    : rows.join(', ');
}

function antennaGroup({ scenario, position, site }: Snapshot): InputGroup {
  const { antenna, transmitter, ship, view } = scenario;
  const { fixedBeam } = antenna;
  const blind = ship.blindSectors.map(
    ({ fromDeg, toDeg }) => `${figure(fromDeg, '°')} to ${figure(toDeg, '°')}`,
  );
  return groupOf('Antenna and ship', [
    ['System', systemNameOf(scenario)],
    ['Position (WGS84)', formatPosition(position)],
    ['Antenna height', formatHeight(antenna.heightM, view.units)],
    site.groundM > 0 && ['Ground under it', `${formatHeight(site.groundM, view.units)} above the sea`],
    ['Frequency', formatFrequency(antenna.frequencyMHz)],
    ['Polarisation', antenna.polarization === 'H' ? 'Horizontal' : 'Vertical'],
    ['Vertical pattern', describePattern(antenna)],
    ['Tilt', figure(antenna.elevationDeg, '°')],
    [
      'Beam',
      fixedBeam
        ? `Fixed, ${figure(fixedBeam.directionDeg, '°')} from the bow, ${figure(fixedBeam.beamwidthDeg, '°')} wide${fixedBeam.pattern ? ', by its table' : ''}`
        : 'Rotating, or all round',
    ],
    ['Power', powerFigure(transmitter.powerW)],
    ['Gain', figure(transmitter.gainDbi, 'dBi')],
    ['Heading', `${formatBearing(ship.headingDeg)}T`],
    ['Blind sectors', blind.length > 0 ? `${blind.join(', ')} from the bow` : 'None'],
  ]);
}

function radarRows({ antenna, radar, target, view: { units } }: Scenario): InputRow[] {
  const strength: InputRow[] =
    radar.source === 'range'
      ? [
          [
            'Free-space range',
            `${formatRange(radar.freeSpaceRangeM, units)} on ${figure(radar.referenceCrossSectionM2, 'm²')}`,
          ],
        ]
      : [
          [
            'Pulse widths',
            `${radar.pulseWidthUs}, ${radar.mediumPulseWidthUs} and ${figure(radar.shortPulseWidthUs, 'µs')}`,
          ],
          [
            'Compressed to',
            radar.compressedPulseWidthUs === null
              ? 'Not compressed'
              : figure(radar.compressedPulseWidthUs, 'µs'),
          ],
          ['Azimuth beamwidth', figure(antenna.fixedBeam?.beamwidthDeg ?? radar.azimuthBeamwidthDeg, '°')],
          ['Frequency agility', radar.frequencyAgile ? 'Yes' : 'No'],
          ['Doppler improvement', figure(radar.dopplerImprovementDb, 'dB')],
          ['Noise figure', figure(radar.noiseFigureDb, 'dB')],
          ['System losses', figure(radar.lossesDb, 'dB')],
        ];
  return [
    ['Taken as', capitalised(KIND_PHRASES[kindOf(target)])],
    ['Target height', formatHeight(target.heightM, units)],
    ['Cross-section (RCS)', figure(target.crossSectionM2, 'm²')],
    ['Fluctuation', target.swerling === 0 ? 'Steady' : `Swerling ${target.swerling}`],
    ...strength,
    ['Pulses integrated', String(radar.pulses)],
    ['Detected means', `${figure(100 * radar.detectionProbability, '%')} a scan`],
    ['False alarms', `1 in ${Math.round(1 / radar.falseAlarmProbability).toLocaleString('en-GB')}`],
  ];
}

function receiverRows({ heightM, sensitivityDbm, gainDbi }: Receiver, units: Units): InputRow[] {
  return [
    ['Receiver height', formatHeight(heightM, units)],
    ['Sensitivity', figure(sensitivityDbm, 'dBm')],
    ['Receiver gain', figure(gainDbi, 'dBi')],
  ];
}

function questionGroup(scenario: Scenario, question: Question): InputGroup {
  const { interceptor, link, view } = scenario;
  const threshold: InputRow = [
    'Greatest loss allowed',
    `${criterionOf(scenario, question).thresholdLossDb.toFixed(1)} dB one way${question === 'detect' ? ', in noise alone' : ''}`,
  ];
  if (question === 'detect') return groupOf('Target and radar', [...radarRows(scenario), threshold]);
  if (question === 'intercept')
    return groupOf('Listening receiver', [...receiverRows(interceptor, view.units), threshold]);
  return groupOf('Radio link', [
    ...receiverRows(link, view.units),
    ['Cable losses', figure(link.lossesDb, 'dB')],
    ['Fade margin', figure(link.fadeMarginDb, 'dB')],
    threshold,
  ]);
}

function extentGroup({ scenario, landSources, weatherAt }: Snapshot): InputGroup {
  const { coverage, view } = scenario;
  const bearings = coverage.bearingsDeg.map((bearingDeg) => formatBearing(bearingDeg));
  return groupOf('What was solved', [
    ['Picture’s range', formatRange(coverage.rangeM, view.units)],
    ['Picture’s ceiling', formatHeight(coverage.ceilingM, view.units)],
    [
      'True bearings',
      bearings.length > MOST_LISTED ? `${bearings.length}, as in the table of ranges` : bearings.join(', '),
    ],
    ['Land', landSources.join(', ') || 'None: all is taken as sea'],
    ['Likely band', describeBandSetting({ scenario, weatherAt })],
    ['Method', 'Split-step parabolic equation'],
  ]);
}

/** Every input that bears on the conclusion or the picture, in the operator's units. */
export function inputsOf(snapshot: Snapshot): InputGroup[] {
  const { scenario } = snapshot;
  const questions = new Set([scenario.question, ...criteriaOf(scenario).map(({ question }) => question)]);
  return [
    antennaGroup(snapshot),
    ...Array.from(questions, (question) => questionGroup(scenario, question)),
    ...weatherGroups(snapshot),
    extentGroup(snapshot),
  ];
}
