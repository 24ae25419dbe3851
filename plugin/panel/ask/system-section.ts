import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { formatPosition, parsePosition } from '../../../src/geo/position-text.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { presetOf, PRESETS, withPreset, type Preset } from '../../../src/scenario/presets.ts';
import { ownSystemOf, withOwnSystem } from '../../../src/scenario/ship-fit.ts';
import type { OwnSystem } from '../../../src/scenario/types.ts';
import { heightMeasure } from '../../../src/units/measures.ts';
import { formatHeight } from '../../../src/units/units.ts';
import type { Globe } from '../../globe/globe.ts';
import { icon } from '../controls/buttons.ts';
import { select } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { PlainSection } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';
import '../controls/text-field.ts';

/** Where the antenna is, what it is, and how high. */
class SystemSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    css`
      .following {
        margin: -5px 0;
      }
      .link {
        outline-offset: -4px;
      }
    `,
  ];

  /** Absent while the panel is attached to no map. */
  @property({ attribute: false }) globe?: Globe;

  protected readonly heading = 'Own system';
  protected override readonly watched = ['scenario', 'placing', 'site', 'following'] as const;

  get #placing(): boolean {
    return this.store.state.placing === 'antenna';
  }

  #type(text: string): void {
    this.store.edit('position', parsePosition(text));
    this.store.update({ placing: false });
  }

  #togglePlacing(): void {
    this.discardDrafts();
    this.store.update({ placing: this.#placing ? false : 'antenna' });
  }

  #hint(): string {
    if (this.#placing) return 'Click the map where the antenna stands. Esc cancels.';
    if (this.scenario.position) return '';
    return this.globe
      ? 'Press Place and click the map, or type a position.'
      : 'Type a latitude and longitude.';
  }

  #renderPosition(): TemplateResult {
    const { position } = this.scenario;
    const placing = this.#placing;
    const hint = this.#hint();
    return html`
      <seaduct-text-field
        bare
        label="Latitude and longitude"
        placeholder="e.g. 36 08.5N 5 21W"
        .value=${position ? formatPosition(position) : ''}
        .accept=${(text: string) => this.#type(text)}
      >
        <button
          slot="after"
          class=${placing || (this.globe && !position) ? 'primary' : ''}
          title="Place the antenna by clicking the map. Its marker can also be dragged."
          ?disabled=${!this.globe}
          @click=${() => this.#togglePlacing()}
        >
          ${icon('place')} ${placing ? 'Cancel' : 'Place'}
        </button>
        <button
          slot="after"
          class="square"
          title="Zoom to the curtains"
          aria-label="Zoom to the curtains"
          ?disabled=${!this.globe || !position}
          @click=${() => this.globe?.frame()}
        >
          ${icon('frame')}
        </button>
      </seaduct-text-field>
      <p class=${hint ? 'hint' : 'unseen'} aria-live="polite">${hint}</p>
    `;
  }

  #stopFollowing(): void {
    this.store.update({ following: null });
    this.focusOn('button:enabled, select');
  }

  #renderFollowing(name: string): TemplateResult {
    return html`<div class="row following">
      <span class="hint grow ellipsis">Following ${name}</span>
      <button class="link" aria-label="Stop following" @click=${() => this.#stopFollowing()}>Stop</button>
    </div>`;
  }

  #choose(system: OwnSystem | Preset): void {
    this.discardDrafts();
    this.store.setScenario(
      'role' in system ? withOwnSystem(this.scenario, system) : withPreset(this.scenario, system),
    );
  }

  #setMastHeight(heightM: number): void {
    const { scenario } = this;
    this.store.setScenario({
      ...scenario,
      antenna: { ...scenario.antenna, heightM },
      shipFit: { ...scenario.shipFit, mastHeightTyped: true },
    });
  }

  protected renderBody(): TemplateResult {
    const { antenna, view, shipFit } = this.scenario;
    const {
      site: { groundM },
      following,
    } = this.store.state;
    return html`
      ${this.#renderPosition()} ${following ? this.#renderFollowing(following.name) : nothing}
      ${select<OwnSystem | Preset>({
        label: 'System',
        value: ownSystemOf(this.scenario) ?? presetOf(antenna),
        choices: [...shipFit.systems, ...PRESETS],
        nameOf: ({ name }) => name,
        set: (system) => this.#choose(system),
      })}
      ${slider({
        label: 'Mast height',
        value: antenna.heightM,
        limit: SCENARIO_LIMITS.antennaHeightM,
        measure: heightMeasure(view.units),
        spacing: 'log',
        hint: groundM > 0 ? `Above the ground, which is ${formatHeight(groundM, view.units)} high here` : '',
        set: (heightM) => this.#setMastHeight(heightM),
      })}
    `;
  }
}

defineElement('seaduct-system-section', SystemSection);
