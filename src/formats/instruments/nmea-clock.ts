import { numberIn, utcMs } from './fields.ts';

export const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
/** Clocks that are closer than this agree. */
const SLACK_MS = 10_000;
/** A GPS receiver that has missed a rollover is behind by 1,024 weeks. */
const ROLLOVER_MS = 1024 * 7 * DAY_MS;
const MAX_CLOCKS = 32;
export const LOGGER = 'the logger';

/** A time, as one line of a log gives it. */
export interface Tick {
  /** Its place in the log. */
  readonly index: number;
  /** The sentence's address, or `LOGGER`. */
  readonly source: string;
  /** Since 1970, or since midnight if it is not dated. */
  readonly ms: number;
  readonly isDated: boolean;
}

/** What a logger writes before the `$`: an ISO time with its zone, or seconds or milliseconds since 1970. */
export function stampMs(line: string): number | null {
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

/** How far `tick` is ahead of `other`: by less than half a day, unless both have a date. */
function leadMs(tick: Tick, other: Tick): number {
  const ms = tick.ms - other.ms;
  return tick.isDated && other.isDated ? ms : ms - DAY_MS * Math.round(ms / DAY_MS);
}

/** A clock never runs backward, so two receivers that send under one name fall apart into two. */
function clocksOf(ticks: readonly Tick[]): Tick[][] {
  const clocks: Tick[][] = [];
  for (const tick of ticks) {
    const [nearest] = clocks
      .filter(([{ source, isDated }]) => source === tick.source && isDated === tick.isDated)
      .map((clock) => ({ clock, aheadMs: leadMs(tick, clock.at(-1)!) }))
      .filter(({ aheadMs }) => aheadMs >= -SLACK_MS || clocks.length >= MAX_CLOCKS)
      .sort((a, b) => Math.abs(a.aheadMs) - Math.abs(b.aheadMs));
    if (nearest) nearest.clock.push(tick);
    else clocks.push([tick]);
  }
  return clocks;
}

/** The middle of how far `clock` lies outside the times that `ruler` gives just before and after it. */
function offsetMs(clock: readonly Tick[], ruler: readonly Tick[]): number {
  const offsets: number[] = [];
  let next = 0;
  for (const tick of clock) {
    while (next < ruler.length && ruler[next].index <= tick.index) next++;
    if (next === 0 || next === ruler.length) continue;
    offsets.push(Math.min(leadMs(tick, ruler[next - 1]), 0) || Math.max(leadMs(tick, ruler[next]), 0));
  }
  return offsets.sort((a, b) => a - b)[offsets.length >> 1] ?? 0;
}

function describeOffset(ms: number): string {
  const [unitMs, unit] = (
    [
      [DAY_MS, 'days'],
      [3_600_000, 'h'],
      [MINUTE_MS, 'min'],
      [1000, 's'],
    ] as const
  ).find(([size]) => Math.abs(ms) >= (size === DAY_MS ? 2 : 0.9) * size)!;
  return `${Math.round(Math.abs(ms) / unitMs)} ${unit} ${ms > 0 ? 'ahead' : 'behind'}`;
}

/** The logger first, then one that runs, has a date, has not missed a rollover, has a fix, and speaks most. */
function worthOf(clock: readonly Tick[], all: readonly Tick[][]): number[] {
  const [first] = clock;
  const isRolledOver = all.some(([other]) => Math.abs(leadMs(other, first) - ROLLOVER_MS) < 30 * DAY_MS);
  const isStopped = clock.length > 2 && clock.at(-1)!.ms === first.ms;
  const merits = [
    first.source === LOGGER,
    !isStopped,
    first.isDated,
    !isRolledOver,
    first.source.endsWith('RMC'),
  ];
  return [...merits.map(Number), clock.length];
}

/** One clock rules, so that two which disagree do not cut the log to pieces. Those that agree with it help it. */
export function rulingTicks(ticks: readonly Tick[]): { ticks: Tick[]; notes: string[] } {
  const clocks = clocksOf(ticks);
  const ranked = clocks
    .map((clock) => ({ clock, worth: worthOf(clock, clocks) }))
    .sort((a, b) => b.worth.map((merit, i) => merit - a.worth[i]).find(Boolean) ?? 0);
  const kept: Tick[][] = [];
  const notes = new Set<string>();
  for (const { clock } of ranked) {
    const rival = kept.find((ruler) => Math.abs(offsetMs(clock, ruler)) > SLACK_MS);
    if (rival) {
      const offset = describeOffset(offsetMs(clock, rival));
      notes.add(
        `Two clocks disagree: that of ${rival[0].source} is used, and that of ${clock[0].source} is ${offset}.`,
      );
    } else if (kept[0]?.[0].source !== LOGGER || clock[0].source === LOGGER) kept.push(clock);
  }
  return { ticks: kept.flat().sort((a, b) => a.index - b.index), notes: [...notes].slice(0, 3) };
}

/** The time in a log, as its ruling ticks go by. */
export class LogClock {
  /** Counts from midnight until the log gives a date. */
  nowMs = 0;
  /** Does not jump when the log first gives a time or a date. */
  elapsedMs = 0;
  isDated = false;
  isRunning = false;

  set(tick: Tick): void {
    const now = { ...tick, ms: this.nowMs, isDated: this.isDated };
    const stepMs = this.isRunning ? leadMs(tick, now) : 0;
    this.elapsedMs += stepMs;
    this.nowMs = tick.isDated || !this.isRunning ? tick.ms : this.nowMs + stepMs;
    this.isDated ||= tick.isDated;
    this.isRunning = true;
  }
}
