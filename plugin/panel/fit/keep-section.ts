import { css, html, nothing, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import { describeSubject, roleOf, systemNameOf } from '../../../src/engine/answers/sentence.ts';
import type { Receiver, Target } from '../../../src/radar/equipment.ts';
import { MAX_FIT } from '../../../src/scenario/limits.ts';
import { areEqualValues, ownSystemOf, withSystemKept } from '../../../src/scenario/ship-fit.ts';
import { LISTENER_PRESETS, TARGET_PRESETS } from '../../../src/scenario/system-presets.ts';
import { capitalised } from '../../../src/units/units.ts';
import { defineElement } from '../controls/element.ts';
import '../controls/fold.ts';
import { PlainSection } from '../controls/section.ts';
import '../controls/text-field.ts';
import type { TextField } from '../controls/text-field.ts';

/** Names and keeps the system in use, and chooses what the fit is tabled against. */
class KeepSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    css`
      .chips {
        flex-wrap: wrap;
        gap: 4px;
        font-size: 12px;
      }
      .chips button {
        white-space: normal;
      }
      .update {
        white-space: normal;
        overflow-wrap: anywhere;
      }
    `,
  ];

  protected readonly heading = 'Keep a system';
  @query('seaduct-text-field') private nameField!: TextField;

  #keep(name: string): void {
    this.store.setScenario(withSystemKept(this.scenario, name, roleOf(this.scenario)));
  }

  /** Only the system that it was made from may be replaced. */
  #keepAs(name: string): void {
    const { systems, chosen } = this.scenario.shipFit;
    const other = systems.find((system) => system.name === name.trim().replace(/\s+/g, ' '));
    if (other && (other.name !== chosen || other.role !== roleOf(this.scenario)))
      throw new RangeError(`Another system is kept as ${other.name}. Choose a new name, or remove that one.`);
    this.#keep(name);
  }

  /** Those that are chosen stay on offer, and so does the one in the question. */
  #renderChips<Item extends Target | Receiver>(
    part: 'targets' | 'listeners',
    chosen: readonly Item[],
    offered: readonly Item[],
    nameOf: (item: Item) => string,
  ): TemplateResult {
    const all = [...offered, ...chosen].filter(
      (item, i, each) => each.findIndex((other) => areEqualValues(other, item)) === i,
    );
    const chips = all.map((item) => {
      const others = chosen.filter((each) => !areEqualValues(each, item));
      const isChosen = others.length < chosen.length;
      return html`<button
        aria-pressed=${isChosen}
        ?disabled=${!isChosen && chosen.length >= MAX_FIT[part]}
        @click=${() => this.store.edit('shipFit', { [part]: isChosen ? others : [...chosen, item] })}
      >
        ${capitalised(nameOf(item).replace(/^an? /, ''))}
      </button>`;
    });
    return html`
      <p class="hint">${capitalised(part)}, up to ${MAX_FIT[part]}</p>
      <div class="row chips" role="group" aria-label=${capitalised(part)}>${chips}</div>
    `;
  }

  protected renderBody(): TemplateResult {
    const { scenario } = this;
    const { targets, listeners, chosen, systems } = scenario.shipFit;
    const isEdited = systems.some(({ name }) => name === chosen) && !ownSystemOf(scenario);
    const offeredTargets = [...TARGET_PRESETS.map(({ target }) => target), scenario.target];
    const { heightM } = scenario.interceptor;
    const offeredListeners = [
      ...LISTENER_PRESETS.map(({ receiver }) => ({ heightM, ...receiver })),
      scenario.interceptor,
    ];
    return html`
      <p class="hint">
        Set a system up under Ask and Setup, then name it to keep it in the table and the list of systems.
      </p>
      <seaduct-text-field
        bare
        label="Name for the system in use"
        .placeholder=${`Name this ${roleOf(scenario)}`}
        .accept=${(name: string) => name && this.#keepAs(name)}
      >
        <button slot="after" @click=${() => this.nameField.takeOr(systemNameOf(scenario))}>Keep</button>
      </seaduct-text-field>
      ${isEdited ? html`<button class="update" @click=${() => this.#keep(chosen!)}>Update ${chosen} with the changes</button>` : nothing}
      <seaduct-fold heading="Targets and listeners" summary="${targets.length + listeners.length} chosen">
        ${this.#renderChips('targets', targets, offeredTargets, (target) => describeSubject({ ...scenario, target }, 'detect'))}
        ${this.#renderChips('listeners', listeners, offeredListeners, (interceptor) => describeSubject({ ...scenario, interceptor }, 'intercept'))}
      </seaduct-fold>
    `;
  }
}

defineElement('seaduct-keep-section', KeepSection);
