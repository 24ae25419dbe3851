import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { bearingLossDb } from '../../../src/antenna/azimuth.ts';
import {
  allRoundBearingsDeg,
  neighbourBearingDeg,
  parseBearingsDeg,
  sectorBearingsDeg,
  sectorOf,
  tidyBearingsDeg,
  wrapBearingDeg,
  type Sector,
} from '../../../src/geo/bearings.ts';
import { formatBearing, formatNumber } from '../../../src/units/units.ts';
import { icon, iconButton } from '../controls/buttons.ts';
import { choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { scrollIntoPage } from '../controls/fold.ts';
import { PlainSection } from '../controls/section.ts';
import '../controls/text-field.ts';
import { angleField, formatAngle } from '../controls/angle-field.ts';
import { loading } from '../controls/when-loaded.ts';

type Mode = 'list' | 'sector' | 'round';

const STEP_LIMIT = { min: 1, max: 180, unit: 'degrees' };
/** Up to this many bearings read well as a list, even if they are evenly spaced. */
const SHORT_LIST = 4;
/** And up to this many have a button each. */
const MOST_BUTTONS = 8;

/** The bearings in one row, and on request the rose and the ways of typing them. */
class BearingsSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    css`
      .dial {
        gap: 14px;
      }
      seaduct-compass-rose {
        flex: 0 1 148px;
      }
      .selection {
        min-width: min-content;
        display: grid;
        gap: 5px;
        text-align: center;
      }
      .chosen {
        flex-wrap: wrap;
        gap: 3px;
      }
      .chosen button:not(.square) {
        flex: 1 0 auto;
        max-width: 60px;
        padding: 0 4px;
      }
      .bearing {
        text-align: center;
        font-weight: 600;
      }
      .fields {
        align-items: start;
        gap: 10px;
        --_label-width: auto;
      }
    `,
  ];

  protected readonly heading = 'Bearings';

  // The scenario holds only the bearings. Each way of choosing them remembers its own settings here,
  // so that trying another loses nothing.
  @state() private isEditing = false;
  @state() private mode: Mode = 'list';
  @state() private sector?: Sector;
  @state() private roundStepDeg = 10;
  #listDeg?: readonly number[];
  #knownDeg?: readonly number[];

  protected override willUpdate(): void {
    const { bearingsDeg } = this.scenario.coverage;
    if (bearingsDeg !== this.#knownDeg) this.#recognise(bearingsDeg);
    this.#knownDeg = bearingsDeg;
    if (this.mode === 'list') this.#listDeg = bearingsDeg;
  }

  /** Shows bearings that came from elsewhere in the way that suits them. */
  #recognise(bearingsDeg: readonly number[]): void {
    const sector = bearingsDeg.length > SHORT_LIST ? sectorOf(bearingsDeg) : undefined;
    if (!sector) {
      this.mode = 'list';
    } else if (sector.toDeg === 360) {
      this.mode = 'round';
      this.roundStepDeg = sector.stepDeg;
    } else {
      this.mode = 'sector';
      this.sector = sector;
    }
  }

  #apply(mode: Mode, bearingsDeg: readonly number[], selectedDeg?: number): void {
    const selectedBearingDeg = selectedDeg ?? this.scenario.coverage.selectedBearingDeg;
    this.store.edit('coverage', { bearingsDeg, selectedBearingDeg });
    this.#knownDeg = this.scenario.coverage.bearingsDeg;
    this.mode = mode;
  }

  #setSector(change: Partial<Sector> = {}): void {
    const middleDeg = Math.round(this.scenario.coverage.selectedBearingDeg);
    const around = {
      fromDeg: wrapBearingDeg(middleDeg - 30),
      toDeg: wrapBearingDeg(middleDeg + 30),
      stepDeg: 10,
    };
    const sector = { ...(this.sector ?? around), ...change };
    this.#apply('sector', sectorBearingsDeg(sector));
    this.sector = sector;
  }

  #setRound(stepDeg: number): void {
    this.#apply('round', allRoundBearingsDeg(stepDeg));
    this.roundStepDeg = stepDeg;
  }

  #setMode(mode: Mode): void {
    if (mode === 'sector') this.#setSector();
    else if (mode === 'round') this.#setRound(this.roundStepDeg);
    else this.#apply(mode, this.#listDeg ?? this.scenario.coverage.bearingsDeg);
  }

  #pick(bearingsDeg: readonly number[], selectedDeg: number): void {
    const same = tidyBearingsDeg(bearingsDeg).join() === this.scenario.coverage.bearingsDeg.join();
    if (!same) this.discardDrafts();
    this.#apply(same ? this.mode : 'list', bearingsDeg, selectedDeg);
  }

  #renderHint(): TemplateResult {
    const lossDb = bearingLossDb(this.scenario, this.scenario.coverage.selectedBearingDeg);
    if (lossDb < 0.5)
      return html`<p class="hint">
        Click the rose to add a bearing. Drag it, here or on the globe, to turn it.
      </p>`;
    const words =
      lossDb === Infinity ? 'In a blind sector' : `Off the beam: ${formatNumber(lossDb, 0)} dB weaker`;
    return html`<p class="hint warning">${words}</p>`;
  }

  #renderChosen(): TemplateResult | TemplateResult[] {
    const { bearingsDeg, selectedBearingDeg } = this.scenario.coverage;
    if (bearingsDeg.length <= MOST_BUTTONS)
      return bearingsDeg.map(
        (bearingDeg) =>
          html`<button
            aria-pressed=${bearingDeg === selectedBearingDeg}
            aria-label="Select ${formatBearing(bearingDeg)}"
            @click=${() => this.#pick(bearingsDeg, bearingDeg)}
          >
            ${formatAngle(bearingDeg)}
          </button>`,
      );
    const stepper = (name: 'previous' | 'next', steps: number): TemplateResult =>
      iconButton(name, `Select the ${name} bearing`, () =>
        this.#pick(bearingsDeg, neighbourBearingDeg(bearingsDeg, selectedBearingDeg, steps)),
      );
    return html`
      ${stepper('previous', -1)}
      <span class="bearing grow" aria-live="polite">
        ${formatBearing(selectedBearingDeg)}T <span class="hint">of ${bearingsDeg.length}</span>
      </span>
      ${stepper('next', 1)}
    `;
  }

  #renderSelection(): TemplateResult {
    const { bearingsDeg, selectedBearingDeg } = this.scenario.coverage;
    const othersDeg = bearingsDeg.filter((bearingDeg) => bearingDeg !== selectedBearingDeg);
    return html`
      <div class="selection grow">
        <button ?disabled=${othersDeg.length === 0} @click=${() => this.#pick(othersDeg, selectedBearingDeg)}>
          Remove ${formatBearing(selectedBearingDeg)}
        </button>
        ${this.#renderHint()}
      </div>
    `;
  }

  #renderStep(stepDeg: number, set: (stepDeg: number) => void): TemplateResult {
    return angleField('Step', stepDeg, set, { limit: STEP_LIMIT, text: formatNumber(stepDeg, 2) });
  }

  #renderFields(): TemplateResult {
    if (this.mode === 'round') {
      return html`
        ${this.#renderStep(this.roundStepDeg, (stepDeg) => this.#setRound(stepDeg))}
        <span class="grow"></span>
      `;
    }
    if (this.mode === 'sector' && this.sector) {
      return html`
        ${angleField('From', this.sector.fromDeg, (fromDeg) => this.#setSector({ fromDeg }))}
        ${angleField('To', this.sector.toDeg, (toDeg) => this.#setSector({ toDeg }))}
        ${this.#renderStep(this.sector.stepDeg, (stepDeg) => this.#setSector({ stepDeg }))}
      `;
    }
    return html`
      <seaduct-text-field
        bare
        class="grow"
        label="True bearings"
        placeholder="e.g. 045, 090, 135"
        .value=${this.scenario.coverage.bearingsDeg.map(formatAngle).join(', ')}
        .accept=${(text: string) => this.#apply('list', parseBearingsDeg(text))}
      ></seaduct-text-field>
    `;
  }

  #toggleEditing(): void {
    this.isEditing = !this.isEditing;
    if (this.isEditing) scrollIntoPage(this);
  }

  protected renderBody(): TemplateResult {
    return html`
      <div class="row">
        <span class="label">Bearings</span>
        <div class="row grow chosen">${this.#renderChosen()}</div>
        <button
          class="square"
          aria-label="Edit the bearings"
          title="Add, remove or type bearings"
          aria-expanded=${this.isEditing}
          @click=${() => this.#toggleEditing()}
        >
          ${icon(this.isEditing ? 'close' : 'rose')}
        </button>
      </div>
      ${this.isEditing ? this.#renderEditor() : nothing}
    `;
  }

  #renderEditor(): TemplateResult {
    const { bearingsDeg, selectedBearingDeg } = this.scenario.coverage;
    return html`
      <div class="row dial">
        ${loading('seaduct-compass-rose', () => import('./compass-rose.ts'))}
        <seaduct-compass-rose
          .bearingsDeg=${bearingsDeg}
          .ship=${this.scenario.ship}
          .fixedBeam=${this.scenario.antenna.fixedBeam}
          .selectedDeg=${selectedBearingDeg}
          .set=${(pickedDeg: readonly number[], selectedDeg: number) => this.#pick(pickedDeg, selectedDeg)}
        ></seaduct-compass-rose>
        ${this.#renderSelection()}
      </div>
      ${choice<Mode>({
        label: 'Choose bearings as',
        value: this.mode,
        choices: { list: 'List', sector: 'Sector', round: 'All round' },
        set: (mode) => this.#setMode(mode),
      })}
      <div class="row fields">${this.#renderFields()}</div>
    `;
  }
}

defineElement('seaduct-bearings-section', BearingsSection);
