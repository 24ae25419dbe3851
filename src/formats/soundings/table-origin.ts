import type { Position } from '../../geo/geodesic.ts';
import { isNumeric, quote } from '../tables/cells.ts';
import { isAboveGround } from '../tables/header.ts';
import type { Row, Table } from '../tables/layout.ts';
import { cellReader, columnFor } from '../tables/values.ts';
import { positionIn, positionReader, timesOf } from '../tables/when-and-where.ts';
import { timeMsIn } from '../time-text.ts';
import type { Origin } from './sounding.ts';

const MAX_NAME = 80;
const STATION =
  /^\W*(?:station(?: name| id)?|(?:launch |release )?site(?: name| type\/site id)?|ship(?: name)?)(?: *[:=,;\t]| {2})[\s:,;"]*([^\t;"]+)/i;
const LAUNCH = /launch|release|start/i;
const NOT_LAUNCH = /nominal|creat|print|saved|process|export|calibrat|reference|burst|terminat/i;

/** What the text above a table says of its launch. */
export interface Heading {
  readonly station: string | null;
  readonly timeMs: number;
  readonly position: Position | null;
  /** A date that it gives, but from which no time in UTC follows. */
  readonly unreadDate?: string;
}

function positionInHeading(lines: readonly string[]): Position | null {
  const labelled = (label: string): string | undefined => {
    const form = new RegExp(
      `\\b${label}\\b\\.?(?: ?[([][^)\\]]*[)\\]])?[\\s:=,;]+([+-]?\\d[\\d.,°'’"?\\ufffd ]*[NSEW]?)(?![a-z])`,
      'i',
    );
    return lines.flatMap(
      (line) =>
        form
          .exec(line)?.[1]
          .replace(/[?\ufffd]/g, ' ')
          .replace(/[, ]+$/, '') ?? [],
    )[0];
  };
  const [latitude, longitude] = [labelled('lat(?:itude)?'), labelled('lon(?:g|gitude)?')];
  if (latitude && longitude) return positionIn(`${latitude} ; ${longitude}`);
  const location = lines.find((line) => /location|position/i.test(line))?.replace(/^[^:=\t]*./, '') ?? '';
  const lettered = location.match(/(?<![\d.])\d+(?:[° ]+\d+)?(?:\.\d+)?['°]? ?[NSEW]\b/g);
  return lettered?.length === 2 ? positionIn(lettered.join(' ')) : null;
}

export function headingOf(preamble: readonly string[]): Heading {
  const lines = preamble.map((line) => line.slice(0, 200));
  const candidates = lines.filter((line) => !NOT_LAUNCH.test(line));
  const launchLines = candidates.filter((line) => LAUNCH.test(line));
  const texts = [launchLines, candidates].flatMap((some) => [
    ...some,
    // The date and the time of day may have a line each.
    some.filter((line) => /date|time/i.test(line)).join(' '),
  ]);
  const timed = texts.find((text) => !Number.isNaN(timeMsIn(text)) && !/\blocal\b/i.test(text));
  return {
    station:
      lines.flatMap(
        (line) =>
          STATION.exec(line)?.[1]
            .replace(/[\s,]+$/, '')
            .slice(0, MAX_NAME) || [],
      )[0] ?? null,
    timeMs: timeMsIn(timed ?? ''),
    position: positionInHeading(lines),
    unreadDate: timed
      ? undefined
      : candidates.find((line) => /\bdate\b.*\d|\d+[-/.]\d+[-/.]\d\d/i.test(line)),
  };
}

/** `leftOut` holds the numbers of the lines that gave no level. */
export function originOf(table: Table, launch: Row, heading: Heading, leftOut: readonly number[]): Origin {
  const own = timesOf(table)[table.rows.indexOf(launch)];
  const timeMs = Number.isNaN(own.timeMs) ? heading.timeMs : own.timeMs;
  // A bare number is the time since launch.
  const unread = Number.isNaN(timeMs) && (heading.unreadDate ?? (!isNumeric(own.text) && own.text));
  const { label, unit } = columnFor(table, 'height')!;
  const lines = `${leftOut.slice(0, 5).join(', ')}${leftOut.length > 5 ? ' and more' : ''}`;
  const notes = [
    !unit &&
      !/[a-z]$/i.test(cellReader(table, 'height')(launch)) &&
      'The header gives no unit of height, so metres are assumed.',
    isAboveGround(label) && 'Its heights are above ground, which is taken to be at sea level.',
    unread && `Its age is unknown: ${quote(unread.trim())} is not a time like 2024-05-22 12:00.`,
    leftOut.length > 0 && `Left out for lack of a value: line ${lines}.`,
  ];
  return {
    station: cellReader(table, 'station')(launch).slice(0, MAX_NAME) || heading.station,
    time: Number.isNaN(timeMs) ? null : new Date(timeMs).toISOString(),
    position: positionReader(table)(launch) ?? heading.position,
    notes: notes.filter((note): note is string => Boolean(note)),
  };
}
