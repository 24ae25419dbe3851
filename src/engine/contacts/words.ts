import type { Scenario } from '../../scenario/types.ts';
import { formatBearing, formatHeight, formatNumber, formatRange, type Units } from '../../units/units.ts';
import { describeSubject, KIND_PHRASES } from '../answers/sentence.ts';
import type { ContactReport } from './report.ts';

/** As "065°T 23 NM". Empty until the antenna is placed. */
export function describeSighting({ bearingDeg, rangeM }: ContactReport, units: Units): string {
  if (bearingDeg === null || rangeM === null) return '';
  return `${formatBearing(Math.round(bearingDeg) % 360)}T ${formatRange(rangeM, units)}`;
}

/** "a vessel of 50 m²", or with the receiver that it is taken to carry, "an ESM receiver at 4 m". */
export function describeTakenAs({ contact, kind }: ContactReport, scenario: Scenario): string {
  const { heightM, crossSectionM2 } = contact;
  if (scenario.question !== 'detect') {
    const [interceptor, link] = [scenario.interceptor, scenario.link];
    return describeSubject({
      ...scenario,
      interceptor: { ...interceptor, heightM },
      link: { ...link, heightM },
    });
  }
  const height = kind === 'vessel' ? '' : ` at ${formatHeight(heightM, scenario.view.units)}`;
  return `${KIND_PHRASES[kind]} of ${formatNumber(crossSectionM2, 4)} m²${height}`;
}

/** "6 dB to spare" or "12 dB short". Empty where the margin is not known. */
export function describeMargin(report: ContactReport, { question }: Scenario): string {
  const { marginDb } = report[question];
  if (marginDb === null) return '';
  const size = Math.abs(marginDb) < 1 ? 'under 1' : formatNumber(Math.abs(marginDb), 0);
  return `${size} dB ${marginDb < 0 ? 'short' : 'to spare'}`;
}

/** As "Detected, 6 dB to spare". */
export function describeVerdict(report: ContactReport, scenario: Scenario): string {
  const margin = report.atFloor && report.verdict === 'no' ? 'far short' : describeMargin(report, scenario);
  return [report.label, report.updating ? 'updating' : margin].filter(Boolean).join(', ');
}
