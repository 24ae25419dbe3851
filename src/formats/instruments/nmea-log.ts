import { isSliceOver, yieldThread } from '../../support/time-slicing.ts';
import { damageNotes } from './fields.ts';
import type { InstrumentFile, InstrumentRecord } from './measurements.ts';
import { LogClock, LOGGER, MINUTE_MS, rulingTicks, stampMs, type Tick } from './nmea-clock.ts';
import { NmeaInstruments } from './nmea-instruments.ts';
import { UNTIMED_SAMPLES } from './nmea-sensors.ts';
import { SentenceStream } from './nmea-sentence.ts';
import { isRead, reportsIn, type Report } from './nmea-values.ts';

const MAX_TYPES_NAMED = 8;

interface Log {
  readonly reports: readonly Report[];
  /** Each `index` is that of the report which follows it. */
  readonly ticks: readonly Tick[];
  readonly notes: readonly string[];
}

const named = (types: ReadonlySet<string>): string =>
  [...types].slice(0, MAX_TYPES_NAMED).join(', ') + (types.size > MAX_TYPES_NAMED ? ' and more' : '');

async function logOf(lines: readonly string[]): Promise<Log> {
  const stream = new SentenceStream();
  const [reports, ticks, damaged]: [Report[], Tick[], number[]] = [[], [], []];
  const [unread, empty] = [new Set<string>(), new Set<string>()];
  for (const [i, line] of lines.entries()) {
    if (i % 64 === 63 && isSliceOver()) await yieldThread();
    for (const sentence of stream.push(`${line}\n`)) {
      if (!sentence) {
        if (damaged.at(-1) !== i + 1) damaged.push(i + 1);
        continue;
      }
      const [said, stamp, index] = [reportsIn(sentence), stampMs(line), reports.length];
      if (said.length === 0) (isRead(sentence) ? empty : unread).add(sentence.type);
      if (stamp !== null) ticks.push({ index, source: LOGGER, ms: stamp, isDated: true });
      const { dateTimeMs, timeOfDayMs } = said[0]?.values ?? {};
      const ms = dateTimeMs ?? timeOfDayMs;
      if (ms !== undefined)
        ticks.push({ index, source: sentence.address, ms, isDated: dateTimeMs !== undefined });
      reports.push(...said);
    }
  }
  const notes = damageNotes(damaged, 'its checksum is wrong, or it is cut short');
  if (empty.size > 0)
    notes.push(`Some sentences are empty, flagged as not valid, or about other things: ${named(empty)}.`);
  if (unread.size > 0) notes.push(`Sentences that are not read: ${named(unread)}.`);
  return { reports, ticks, notes };
}

/** A record for each minute of the log, as the instruments stood at its end. */
export async function readNmeaLog(lines: readonly string[]): Promise<InstrumentFile> {
  const log = await logOf(lines);
  const { ticks, notes } = rulingTicks(log.ticks);
  const [instruments, clock] = [new NmeaInstruments(), new LogClock()];
  const records = new Map<number | null, InstrumentRecord>();
  const close = (timeMs: number | null, elapsedMs: number): void => {
    const minute = timeMs === null ? null : Math.floor(timeMs / MINUTE_MS);
    const read = instruments.read(elapsedMs);
    records.set(minute, { ...read, notes: [...read.notes, ...notes], timeMs, station: null });
  };

  for (let index = 0, next = 0; index <= log.reports.length; index++) {
    if (index % 64 === 63 && isSliceOver()) await yieldThread();
    for (; ticks[next]?.index === index; next++) {
      const { nowMs, elapsedMs, isDated } = clock;
      clock.set(ticks[next]);
      if (isDated && Math.floor(clock.nowMs / MINUTE_MS) !== Math.floor(nowMs / MINUTE_MS))
        close(nowMs, elapsedMs);
    }
    if (index < log.reports.length) instruments.hear(log.reports[index], clock.elapsedMs);
  }
  close(clock.isDated ? clock.nowMs : null, clock.elapsedMs);
  const untimed = clock.isRunning
    ? []
    : [`It has no clock, so each sensor’s last ${UNTIMED_SAMPLES} readings are averaged.`];
  return { format: 'NMEA', records: [...records.values()], notes: [...log.notes, ...untimed] };
}
