import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  hasWeather,
  missingFrom,
  type InstrumentRecord,
} from '../../../../src/formats/instruments/measurements.ts';
import { haveSameItems } from '../../../../src/support/same-items.ts';
import { formatAge, listInWords } from '../../../../src/units/units.ts';
import {
  chooseRecord,
  clockOf,
  dayAndClockOf,
  dayOf,
  formatDistance,
  hasStations,
  isShipsOwn,
  ranked,
} from '../../../feeds/records.ts';
import { isRecordInUse } from '../../../feeds/warnings.ts';
import type { FeedStatus, OpenInstrumentFile } from '../../../state/sources.ts';
import { iconButton, pickFiles } from '../../controls/buttons.ts';
import { checkbox } from '../../controls/choices.ts';
import { defineElement, StoreElement } from '../../controls/element.ts';
import { baseStyles, stackStyles } from '../../controls/styles.ts';

const MAX_STATIONS_LISTED = 2000;

type Option = readonly [text: string, record: InstrumentRecord];

const isComplete = (record: InstrumentRecord): boolean => missingFrom(record).length === 0;
const marked = (text: string, record: InstrumentRecord): Option => [
  isComplete(record) || !hasWeather(record) ? text : `${text} · partial`,
  record,
];
const warn = (text: string): TemplateResult => html`<p class="hint warning">${text}</p>`;

/** Opens a buoy file or a ship's log and chooses among its records, and shows the host's live feed. */
export class Instruments extends StoreElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    stackStyles,
    css`
      :host {
        overflow-wrap: anywhere;
      }
      select {
        flex: auto;
        min-width: 0;
        padding: 0 4px;
      }
    `,
  ];

  protected override readonly watched = ['scenario', 'instrumentFile', 'feed'] as const;
  /** Ranking a thousand stations is too slow to repeat at each move of a slider. */
  #listed?: { key: readonly unknown[]; records: readonly InstrumentRecord[]; options: readonly Option[] };

  #choose(record: InstrumentRecord): void {
    const { state } = this.store;
    if (state.instrumentFile) this.store.update(chooseRecord(state, state.instrumentFile, record));
  }

  #close(): void {
    this.store.update({ instrumentFile: null });
    this.focusOn('.open button');
  }

  /** The file's records in order, and the choice of stations or of days. */
  #list(file: OpenInstrumentFile): { records: readonly InstrumentRecord[]; options: readonly Option[] } {
    const { scenario } = this.store.state;
    const key = [file.records, scenario.position, scenario.view.units];
    if (this.#listed && haveSameItems(this.#listed.key, key)) return this.#listed;
    const records = ranked(file, scenario.position);
    const options = hasStations(file)
      ? records
          .slice(0, MAX_STATIONS_LISTED)
          .map((each) =>
            marked([each.station, formatDistance(each, scenario)].filter(Boolean).join(' · '), each),
          )
      : records
          .filter((each, i) => i === 0 || !onOneDay(each, records[i - 1]))
          .map((each): Option => [dayOf(each.timeMs ?? 0), each]);
    this.#listed = { key, records, options };
    return this.#listed;
  }

  #renderSelect(label: string, options: readonly Option[], selected: number): TemplateResult {
    const choose = ({ target }: Event): void =>
      this.#choose(options[Number((target as HTMLSelectElement).value)][1]);
    return html`<select aria-label=${label} @change=${choose}>
      <option disabled hidden .selected=${live(selected < 0)}>Choose…</option>
      ${options.map(([text], i) => html`<option value=${i} .selected=${live(i === selected)}>${text}</option>`)}
    </select>`;
  }

  #renderChoice(file: OpenInstrumentFile): TemplateResult | typeof nothing {
    const { records, options } = this.#list(file);
    const { chosen } = file;
    const indexIn = (list: readonly Option[]): number => list.findIndex(([, each]) => each === chosen);
    if (hasStations(file)) {
      return html`<div class="row">${this.#renderSelect('Station', options, indexIn(options))}</div>`;
    }
    if (records.length === 1 || !chosen) return nothing;
    const times = records
      .filter((each) => onOneDay(each, chosen))
      .map((each) => marked(clockOf(each.timeMs ?? 0), each));
    const day = options.findIndex(([, each]) => onOneDay(each, chosen));
    return html`<div class="row">
      ${this.#renderSelect('Day', options, day)} ${this.#renderSelect('Time', times, indexIn(times))}
    </div>`;
  }

  #renderMissing(file: OpenInstrumentFile, chosen: InstrumentRecord): TemplateResult | typeof nothing {
    if (isComplete(chosen)) return nothing;
    const complete = this.#list(file).records.find(isComplete);
    const use = (): void => {
      this.#choose(complete!);
      this.renderRoot.querySelector('select')?.focus();
    };
    return html`
      ${warn(`This record lacks ${listInWords(missingFrom(chosen))}.`)}
      ${complete ? html`<button @click=${use}>Use the ${hasStations(file) ? 'nearest' : 'newest'} complete record</button>` : nothing}
    `;
  }

  #renderRecord(file: OpenInstrumentFile, chosen: InstrumentRecord): TemplateResult {
    const { state } = this.store;
    const { timeMs } = chosen;
    const distance = formatDistance(chosen, state.scenario);
    const when =
      timeMs === null ? 'No time given' : `${dayAndClockOf(timeMs)}, ${formatAge(Date.now() - timeMs)}`;
    const where = chosen.position ? distance && `${distance} from the ship` : 'no position given';
    const weather = file.records.some(hasWeather);
    return html`
      <p class="hint">${[when, !isShipsOwn(file) && where].filter(Boolean).join(', ')}.</p>
      ${weather ? this.#renderMissing(file, chosen) : html`<p class="hint">The log holds no weather.</p>`}
      ${weather && !isRecordInUse(state) ? html`<button @click=${() => this.#choose(chosen)}>Use this record again</button>` : nothing}
    `;
  }

  #renderFile(file: OpenInstrumentFile): TemplateResult {
    return html`
      <div class="row">
        <b class="grow">${file.name}</b>
        ${iconButton('close', `Close ${file.name}`, () => this.#close())}
      </div>
      ${this.#renderChoice(file)}
      ${file.chosen ? this.#renderRecord(file, file.chosen) : warn('Choose a station. With the antenna placed, the nearest come first.')}
      ${file.notes.map((note) => html`<p class="hint">${note}</p>`)}
    `;
  }

  #renderFeed(feed: FeedStatus): TemplateResult {
    const { following, silentSinceMs, sends } = feed;
    const toggle = (): void => this.store.update({ feed: { ...feed, following: !following } });
    let status: TemplateResult = html`<p class="hint">
      Live: ${listInWords(sends)}. ${following ? 'Stop following to set these by hand.' : nothing}
    </p>`;
    if (silentSinceMs !== null) status = warn(`Silent since ${clockOf(silentSinceMs)}.`);
    else if (sends.length === 0) status = warn('Nothing usable is being sent.');
    return html`
      ${checkbox({ label: 'Follow the ship’s instruments', checked: following, toggle: toggle })} ${status}
    `;
  }

  protected override render(): TemplateResult {
    const { feed, instrumentFile, scenario } = this.store.state;
    const { origin } = scenario.weather.observations;
    const unexplained = origin && !feed?.following && !isRecordInUse(this.store.state);
    const timeMs = Date.parse(origin?.time ?? '');
    return html`
      ${unexplained ? html`<p class="hint">${origin.name}${Number.isNaN(timeMs) ? '' : `, ${dayAndClockOf(timeMs)}`}.</p>` : nothing}
      ${feed ? this.#renderFeed(feed) : nothing}
      ${instrumentFile ? this.#renderFile(instrumentFile) : nothing}
      <div class="open row">
        ${pickFiles(this.store, 'Open instrument file…')}
        <span class="hint grow">NMEA, CSV log or NDBC buoy</span>
      </div>
    `;
  }
}

function onOneDay(a: InstrumentRecord, b: InstrumentRecord): boolean {
  return Math.floor((a.timeMs ?? 0) / 86_400_000) === Math.floor((b.timeMs ?? 0) / 86_400_000);
}

defineElement('seaduct-instruments', Instruments);
