import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { formatConditions } from '../../../src/engine/weather/conditions.ts';
import { withNewStation, withoutStation, withStationChanged } from '../../../src/engine/weather/stations.ts';
import { courseTo } from '../../../src/geo/geodesic.ts';
import { formatPosition, parsePosition } from '../../../src/geo/position-text.ts';
import { MAX_STATIONS } from '../../../src/scenario/limits.ts';
import type { WeatherStation } from '../../../src/scenario/weather-types.ts';
import { formatBearing, formatRange } from '../../../src/units/units.ts';
import type { Globe } from '../../globe/globe.ts';
import type { State } from '../../state/store.ts';
import { icon, iconButton } from '../controls/buttons.ts';
import { defineElement } from '../controls/element.ts';
import { conditionsSliders } from '../controls/scenario-sliders.ts';
import { Section } from '../controls/section.ts';
import '../controls/text-field.ts';

class StationsSection extends Section {
  static override styles = [
    Section.styles,
    css`
      .station {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 5px;
      }
      .station .grow {
        justify-content: space-between;
        overflow: hidden;
      }
      .whereabouts {
        margin: -4px 0 0 calc(var(--_label-width) + 6px);
      }
      .station [aria-expanded='true'] {
        border-color: var(--_accent);
      }
    `,
  ];

  /** Absent while the panel is attached to no map. */
  @property({ attribute: false }) globe?: Globe;

  protected readonly heading = 'Weather stations';
  protected override readonly watched = ['scenario', 'placing', 'openStation', 'weatherAt'] as const;

  protected override readonly isAlwaysAwake = true;
  #shown: State['openStation'] = null;

  /** A station chosen on the map is brought into view. */
  protected override willUpdate(): void {
    const { openStation } = this.store.state;
    if (openStation && openStation !== this.#shown) void this.unfold();
    this.#shown = openStation;
  }

  #add(text: string): void {
    if (text.trim() === '') return;
    this.store.setScenario(withNewStation(this.scenario, parsePosition(text)));
    this.store.update({ placing: false, openStation: { index: this.scenario.weather.stations.length - 1 } });
  }

  #remove(index: number): void {
    this.store.update({ openStation: null });
    this.store.setScenario(withoutStation(this.scenario, index));
    // The last row's button goes, and the keyboard must not lose its place with it.
    if (index === this.scenario.weather.stations.length) this.focusHeading();
  }

  #renderEditor(station: WeatherStation, index: number): TemplateResult {
    const change = (part: Partial<WeatherStation>): void =>
      this.store.setScenario(withStationChanged(this.scenario, index, part));
    return html`
      <seaduct-text-field
        label="Position"
        .value=${formatPosition(station.position)}
        .accept=${(text: string) => change({ position: parsePosition(text) })}
      ></seaduct-text-field>
      <p class="hint whereabouts">${this.#whereabouts(station)}</p>
      ${conditionsSliders({ conditions: station, units: this.scenario.view.units, set: change }, this.scenario.weather.waveHeightM)}
    `;
  }

  #whereabouts(station: WeatherStation): string {
    const { position, view } = this.scenario;
    if (!position) return '';
    const { bearingDeg, rangeM } = courseTo(position, station.position);
    return `${formatBearing(Math.round(bearingDeg))}T, ${formatRange(rangeM, view.units)} from the antenna`;
  }

  #renderStation(station: WeatherStation, index: number): TemplateResult {
    const name = `Station ${index + 1}`;
    const open = this.store.state.openStation?.index === index;
    return html`
      <div class="station" role="group" aria-label=${name}>
        <div class="row">
          <button
            class="grow"
            aria-expanded=${open}
            @click=${() => this.store.update({ openStation: open ? null : { index } })}
          >
            ${name} <span class="hint">${formatConditions(station, this.scenario.view.units)}</span>
          </button>
          ${iconButton('close', `Remove station ${index + 1}`, () => this.#remove(index))}
        </div>
        ${open ? keyed(index, this.#renderEditor(station, index)) : nothing}
      </div>
    `;
  }

  #hint(): string {
    const { placing, weatherAt } = this.store.state;
    const { stations, fromHost } = this.scenario.weather;
    if (placing === 'station') return 'Click the map where the weather is known. Esc cancels.';
    if (weatherAt && fromHost) return 'Stations count only where the map has no weather.';
    if (stations.length >= MAX_STATIONS) return `There can be at most ${MAX_STATIONS} stations.`;
    return stations.length > 0
      ? 'Drag a marker to move it. Wind and duct blend between the antenna and the stations.'
      : 'Add a station where the wind or the duct differs from yours.';
  }

  protected renderSummary(): string {
    return String(this.scenario.weather.stations.length || 'None');
  }

  protected renderBody(): TemplateResult {
    const { position, weather } = this.scenario;
    const placing = this.store.state.placing === 'station';
    return html`
      ${weather.stations.map((station, index) => this.#renderStation(station, index))}
      <seaduct-text-field
        bare
        label="Position of a new station"
        placeholder="Type a position to add"
        .accept=${(text: string) => this.#add(text)}
      >
        <button
          slot="after"
          class=${placing ? 'primary' : ''}
          ?disabled=${!placing && (!this.globe || !position || weather.stations.length >= MAX_STATIONS)}
          @click=${() => this.store.update({ placing: placing ? false : 'station' })}
        >
          ${icon('place')} ${placing ? 'Cancel' : 'Add on map'}
        </button>
      </seaduct-text-field>
      <p class="hint" aria-live="polite">${this.#hint()}</p>
    `;
  }
}

defineElement('seaduct-stations-section', StationsSection);
