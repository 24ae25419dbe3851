import type { Measurements } from '../../src/formats/instruments/measurements.ts';
import { NmeaInstruments } from '../../src/formats/instruments/nmea-instruments.ts';
import { SentenceStream } from '../../src/formats/instruments/nmea-sentence.ts';
import { reportsIn } from '../../src/formats/instruments/nmea-values.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import { signed } from '../state/author.ts';
import type { FeedStatus } from '../state/sources.ts';
import type { Store } from '../state/store.ts';
import { InstrumentFollower } from './follow-instruments.ts';
import { usableOf } from './observations.ts';
import { clockOf } from './records.ts';

const SILENT_MS = 90_000;
const INITIAL_STATUS: FeedStatus = { following: true, silentSinceMs: null, sends: [], warnings: [] };

function namesOf(each: Measurements): string[] {
  return Object.entries({
    position: each.position,
    heading: each.headingDeg,
    wind: each.windSpeedMps,
    'air temperature': each.airTemperatureC,
    'sea temperature': each.seaTemperatureC,
    humidity: each.relativeHumidityPercent ?? each.dewPointC,
    pressure: each.pressureHPa,
  }).flatMap(([name, value]) => (value === null ? [] : [name]));
}

/** NMEA 0183 from the host, as it comes. Time is that of arrival, so a replayed voyage counts as live. */
export class Feed {
  readonly #store: Store;
  readonly #stream = new SentenceStream();
  readonly #instruments = new NmeaInstruments();
  readonly #follower = new InstrumentFollower();
  readonly #everSent = new Set<string>();
  #heardMs = 0;
  #watch?: ReturnType<typeof setTimeout>;

  constructor(store: Store) {
    this.#store = store;
    store.subscribe(({ feed }, previous) => {
      if (!feed?.following || previous.feed?.following !== false) return;
      this.#follower.resume();
      if (feed.silentSinceMs === null) this.#publish();
    });
  }

  push(text: string): void {
    if (typeof text !== 'string') {
      throw new TypeError(`feedNmea needs text, but got ${typeof text}. Decode bytes with TextDecoder.`);
    }
    const sentences = this.#stream.push(text);
    let heard = false;
    for (const report of sentences.flatMap((sentence) => (sentence ? reportsIn(sentence) : []))) {
      const { dateTimeMs: _, timeOfDayMs: __, ...values } = report.values;
      this.#instruments.hear({ ...report, values }, Date.now());
      if (Object.keys(values).length === 0) continue;
      this.#heardMs = Date.now();
      heard = true;
    }
    if (heard) {
      if (this.#watch === undefined) this.#watch = setTimeout(() => this.#checkSilence(), SILENT_MS);
      this.#publish();
    } else if (sentences.length > 0 && !this.#store.state.feed) {
      this.#store.update({ feed: INITIAL_STATUS });
    }
  }

  #checkSilence(): void {
    const leftMs = Math.min(SILENT_MS, this.#heardMs + SILENT_MS - Date.now());
    this.#watch = leftMs > 0 ? setTimeout(() => this.#checkSilence(), leftMs) : undefined;
    if (leftMs > 0) return;

    const feed = this.#store.state.feed ?? INITIAL_STATUS;
    const silence = `The ship’s instruments have been silent since ${clockOf(this.#heardMs)}. Their last values are used.`;
    this.#store.update({
      feed: { ...feed, silentSinceMs: this.#heardMs, warnings: [silence, ...feed.warnings] },
    });
  }

  #publish(): void {
    const { scenario, feed: previous } = this.#store.state;
    const nowMs = Date.now();
    const measurements = this.#instruments.read(nowMs);
    const sends = namesOf(measurements);
    for (const name of sends) this.#everSent.add(name);
    const lost = [...this.#everSent].filter((name) => !sends.includes(name));
    const warnings = [
      ...(lost.length > 0 ? [`The ship’s instruments no longer send ${lost.join(', ')}.`] : []),
      ...usableOf(measurements, scenario.view.units).warnings,
    ];
    const { following } = previous ?? INITIAL_STATUS;
    const feed: FeedStatus = { following, silentSinceMs: null, sends, warnings };
    const next = following ? this.#follower.follow(scenario, measurements, nowMs) : scenario;
    if (next !== scenario) this.#store.update({ ...signed('live', reviseScenario(scenario, next)), feed });
    else if (JSON.stringify(feed) !== JSON.stringify(previous)) this.#store.update({ feed });
  }
}
