import { isSliceOver, yieldThread } from '../../support/time-slicing.ts';
import { damageNotes, numberIn, utcMs } from './fields.ts';
import type { InstrumentFile, InstrumentRecord } from './measurements.ts';
import { NmeaInstruments } from './nmea-instruments.ts';
import { SentenceStream } from './nmea-sentence.ts';
import { valuesIn, type Values } from './nmea-values.ts';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** What a logger writes before the `$`: an ISO time with its zone, or seconds or milliseconds since 1970. */
function stampMs(line: string): number | null {
  const prefix = line.slice(0, Math.min(80, Math.max(0, line.indexOf('$'))));
  const iso = /(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d):(\d\d(?:\.\d+)?)(?:Z|([+-])(\d\d):?(\d\d))/.exec(
    prefix,
  );
  if (iso) {
    const localMs = utcMs(iso.slice(1, 7).map(numberIn));
    const aheadMs = iso[7] ? Number(`${iso[7]}1`) * (Number(iso[8]) * 60 + Number(iso[9])) * MINUTE_MS : 0;
    return localMs === null ? null : localMs - aheadMs;
  }
  const epoch = /(?:^|\bc:)(\d{10})(\d{3})?\b/.exec(prefix);
  return epoch ? Number(epoch[1]) * 1000 + Number(epoch[2] ?? 0) : null;
}

/** One source of time rules, the best so far, so that two which disagree do not cut the log to pieces. */
class LogClock {
  /** Counts from midnight until the log gives a date. */
  nowMs = 0;
  /** 0 none, 1 time of day, 2 the receiver's date and time, 3 the logger's stamp. */
  rank = 0;

  get dated(): boolean {
    return this.rank >= 2;
  }

  set(stamp: number | null, { dateTimeMs, timeOfDayMs }: Partial<Values>): void {
    if (stamp !== null) [this.nowMs, this.rank] = [stamp, 3];
    else if (this.rank === 3) return;
    else if (dateTimeMs !== undefined) [this.nowMs, this.rank] = [dateTimeMs, 2];
    else if (timeOfDayMs !== undefined) {
      const days = this.rank === 0 ? 0 : Math.round((this.nowMs - timeOfDayMs) / DAY_MS);
      [this.nowMs, this.rank] = [timeOfDayMs + days * DAY_MS, Math.max(1, this.rank)];
    }
  }
}

/** A record for each minute of the log, as the instruments stood at its end. */
export async function readNmeaLog(lines: readonly string[]): Promise<InstrumentFile> {
  const [instruments, stream, clock] = [new NmeaInstruments(), new SentenceStream(), new LogClock()];
  const records = new Map<number | null, InstrumentRecord>();
  const damaged: number[] = [];
  // The instruments' own clock, which does not jump when a better source of time first speaks.
  let elapsedMs = 0;
  const close = (timeMs: number | null): void => {
    const minute = timeMs === null ? null : Math.floor(timeMs / MINUTE_MS);
    records.set(minute, { ...instruments.read(elapsedMs), timeMs, station: null });
  };

  for (const [i, line] of lines.entries()) {
    if (i % 64 === 63 && isSliceOver()) await yieldThread();
    for (const sentence of stream.push(`${line}\n`)) {
      if (!sentence) {
        if (damaged.at(-1) !== i + 1) damaged.push(i + 1);
        continue;
      }
      const values = valuesIn(sentence);
      const { nowMs, rank, dated } = clock;
      clock.set(stampMs(line), values);
      if (dated && Math.floor(clock.nowMs / MINUTE_MS) !== Math.floor(nowMs / MINUTE_MS)) close(nowMs);
      if (clock.rank === rank) elapsedMs += clock.nowMs - nowMs;
      instruments.hear(values, elapsedMs);
    }
  }
  close(clock.dated ? clock.nowMs : null);
  const notes = damageNotes(damaged, 'its checksum is wrong, or it is cut short');
  return { format: 'NMEA', records: [...records.values()], notes };
}
