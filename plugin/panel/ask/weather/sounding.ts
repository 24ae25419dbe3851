import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ductsIn, type Duct } from '../../../../src/atmosphere/ducts.ts';
import { HIGHEST_LEVEL_M, soundingTable } from '../../../../src/atmosphere/table.ts';
import { describeTrapping } from '../../../../src/engine/weather/conditions.ts';
import { rangeToM } from '../../../../src/engine/findings/sounding.ts';
import type { Sounding } from '../../../../src/formats/soundings/sounding.ts';
import type { Scenario } from '../../../../src/scenario/types.ts';
import type { ScenarioSounding } from '../../../../src/scenario/weather-types.ts';
import { reasonOf } from '../../../../src/support/errors.ts';
import { formatHeight, formatRange, type Units } from '../../../../src/units/units.ts';
import { dayAndClockOf } from '../../../feeds/records.ts';
import { chooseAscent, formatDayAndHour, withSounding } from '../../../files/sounding-choice.ts';
import type { SoundingFile } from '../../../state/sources.ts';
import { iconButton, pickFiles } from '../../controls/buttons.ts';
import { defineElement, StoreElement } from '../../controls/element.ts';
import { baseStyles, stackStyles } from '../../controls/styles.ts';
import './sounding-paste.ts';

/** More may need scrolling. */
const DUCTS_IN_SIGHT = 5;

/** A longer list takes more than a frame to make, so it waits until the operator reaches for it. */
const ASCENTS_LISTED_AT_ONCE = 200;

const formatTime = (time: string): string => dayAndClockOf(Date.parse(time));

function labelOf(ascent: Sounding, index: number, { position, view }: Scenario): string {
  const { station, time, dayAndHour } = ascent;
  const rangeM = rangeToM(ascent, position);
  const when = time ? formatTime(time) : dayAndHour && formatDayAndHour(dayAndHour);
  const parts = [station ?? `Ascent ${index + 1}`, when, rangeM !== null && formatRange(rangeM, view.units)];
  return parts.filter(Boolean).join(' · ');
}

function renderDuct(duct: Duct, units: Units): TemplateResult {
  const { kind, baseM, topM } = duct;
  const from = kind === 'elevated' ? `${formatHeight(baseM, units)} ` : '';
  return html`<li>
    ${kind[0].toUpperCase() + kind.slice(1)} duct ${from}to ${formatHeight(topM, units)}:
    <span class="hint">${describeTrapping(duct)}</span>
  </li>`;
}

/** Opens or takes the text of a sounding, chooses among its ascents, and tells of the one in use. */
class SoundingPicker extends StoreElement {
  static override styles = [
    baseStyles,
    stackStyles,
    css`
      :host {
        overflow-wrap: anywhere;
      }
      select {
        padding: 0 4px;
      }
      ul {
        max-height: 210px;
        margin: 0;
        padding: 0;
        overflow-y: auto;
        font-size: 12px;
        list-style: none;
        scrollbar-width: thin;
      }
      li span {
        display: inline-block;
      }
    `,
  ];

  protected override readonly watched = ['scenario', 'soundingFile'] as const;
  @state() private pasting = false;
  @state() private refusal = '';
  @state() private listed?: SoundingFile['ascents'];

  /** −1 if the scenario's sounding is not from the open file. */
  get #chosenIndex(): number {
    const chosen = this.store.state.soundingFile?.chosen;
    return chosen?.sounding === this.scenario.weather.upperAir.sounding ? chosen.index : -1;
  }

  protected override updated(): void {
    const select = this.renderRoot.querySelector('select');
    if (select) select.value = String(this.#chosenIndex);
  }

  #choose(file: SoundingFile, index: number): void {
    try {
      this.store.update(chooseAscent(this.scenario, file, index));
      this.refusal = '';
    } catch (error) {
      this.refusal = `That ascent cannot be used. ${reasonOf(error)}`;
      this.requestUpdate();
    }
  }

  #remove(): void {
    this.store.update({ scenario: withSounding(this.scenario, null), soundingFile: null });
    this.focusOn('.open button');
  }

  readonly #closePaste = (): void => {
    this.pasting = false;
    this.focusOn('.paste');
  };

  #renderChoice(file: SoundingFile): TemplateResult {
    const { position, view } = this.scenario;
    const choose = ({ target }: Event): void =>
      this.#choose(file, Number((target as HTMLSelectElement).value));
    const isListed = file.ascents.length <= ASCENTS_LISTED_AT_ONCE || this.listed === file.ascents;
    const only = isListed ? undefined : this.#chosenIndex;
    const options = (): TemplateResult[] =>
      file.ascents.flatMap((ascent, i) =>
        i === (only ?? i) ? html`<option value=${i}>${labelOf(ascent, i, this.scenario)}</option>` : [],
      );
    const list = (): unknown => (this.listed = file.ascents);
    return html`
      <select aria-label="Ascent" @change=${choose} @pointerdown=${list} @focus=${list}>
        <option value="-1" disabled hidden>Choose one of ${file.ascents.length} ascents…</option>
        ${guard([file.ascents, only, position, view.units], options)}
      </select>
      ${this.refusal ? html`<p class="hint refused" role="alert">${this.refusal}</p>` : nothing}
    `;
  }

  #renderOrigin(sounding: ScenarioSounding): TemplateResult {
    const { position, view } = this.scenario;
    const rangeM = rangeToM(sounding, position);
    const fileName = this.#chosenIndex < 0 ? null : this.store.state.soundingFile?.name;
    const unplaced = sounding.position ? 'place the antenna to see its distance' : 'distance unknown';
    return html`<div class="row">
      <div class="grow">
        <b>${sounding.station ?? fileName ?? 'Sounding'}</b>
        <p class="hint ${sounding.time && sounding.position ? '' : 'warning'}">
          ${sounding.time ? formatTime(sounding.time) : 'Age unknown'},
          ${rangeM === null ? unplaced : `${formatRange(rangeM, view.units)} from the ship`}
        </p>
      </div>
      ${iconButton('close', 'Remove the sounding', () => this.#remove())}
    </div>`;
  }

  #renderSounding(sounding: ScenarioSounding): TemplateResult {
    const { units } = this.scenario.view;
    const ducts = ductsIn(soundingTable(sounding));
    const topM = Math.min(sounding.heightsM.at(-1)!, HIGHEST_LEVEL_M);
    const endsLow = topM < this.scenario.coverage.ceilingM;
    return html`
      ${this.#renderOrigin(sounding)}
      ${ducts.length > DUCTS_IN_SIGHT ? html`<p class="hint">${ducts.length} ducts, from the lowest up:</p>` : nothing}
      ${
        ducts.length > 0
          ? html`<ul aria-label="Ducts in the sounding" tabindex="0">
              ${ducts.map((duct) => renderDuct(duct, units))}
            </ul>`
          : html`<p>No duct in this sounding.</p>`
      }
      ${sounding.heightsM[0] > 0 ? html`<p class="hint">Standard air is assumed under its first level, at ${formatHeight(sounding.heightsM[0], units)}.</p>` : nothing}
      ${endsLow ? html`<p class="hint">It is used up to ${formatHeight(topM, units)}. Standard air is assumed above.</p>` : nothing}
      ${sounding.notes.map((note) => html`<p class="hint">${note}</p>`)}
    `;
  }

  protected override render(): TemplateResult {
    const file = this.store.state.soundingFile;
    const { sounding } = this.scenario.weather.upperAir;
    return html`
      ${file && file.ascents.length > 1 ? this.#renderChoice(file) : nothing}
      ${sounding ? this.#renderSounding(sounding) : html`<p class="hint">Wyoming, SPC, IGRA2, WMO TEMP, or a table of height with M, N or weather.</p>`}
      <div class="open row">
        ${pickFiles(this.store, 'Open sounding…')}
        <button class="paste" aria-expanded=${this.pasting} @click=${() => (this.pasting = !this.pasting)}>
          Paste…
        </button>
        <span class="hint grow">or drop it here</span>
      </div>
      ${this.pasting ? html`<seaduct-sounding-paste .store=${this.store} .close=${this.#closePaste}></seaduct-sounding-paste>` : nothing}
    `;
  }
}

defineElement('seaduct-sounding', SoundingPicker);
