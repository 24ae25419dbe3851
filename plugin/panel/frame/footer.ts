import { css, html, nothing, type TemplateResult } from 'lit';
import type { Quantity } from '../../../src/scenario/types.ts';
import '../charts/seaduct-legend.ts';
import { checkbox, select } from '../controls/choices.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { cutHeightSlider } from '../controls/scenario-sliders.ts';
import { baseStyles } from '../controls/styles.ts';

const QUANTITY_NAMES: Record<Quantity, string> = {
  answer: 'The answer',
  detection: 'Detection',
  intercept: 'Seen and heard',
  margin: 'Link margin',
  loss: 'Loss',
  factor: 'Propagation factor',
  roughness: 'Rough − smooth',
  difference: 'Now − pinned',
};
/** The others are shown at the height of their target or receiver. */
const AT_ANY_HEIGHT: readonly Quantity[] = ['loss', 'factor', 'roughness', 'difference'];

/** What the colours show and where, and their legend. It never scrolls out of sight. */
class PanelFooter extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
        margin-top: -1px;
        padding: 6px 12px 6px;
        border-top: 1px solid var(--_border);
      }
      .check {
        gap: 3px;
        font-size: 12px;
      }
      select {
        padding: 0 4px;
      }
    `,
  ];

  protected override readonly watched = ['scenario', 'pinned'] as const;

  protected override render(): TemplateResult {
    const { scenario, pinned } = this.store.state;
    const { quantity, footprint } = scenario.view;
    const height = cutHeightSlider('Footprint at', scenario, (cutHeightM) =>
      this.store.edit('view', { cutHeightM }),
    );
    const toggle = (part: 'footprint' | 'outlines', label: string, title: string): TemplateResult =>
      checkbox({
        label,
        title,
        checked: scenario.view[part],
        toggle: () => this.store.edit('view', { [part]: !scenario.view[part] }),
      });
    return html`
      <div class="row">
        ${select({
          label: 'Show',
          bare: true,
          value: quantity,
          choices: (Object.keys(QUANTITY_NAMES) as Quantity[]).filter(
            (each) => each !== 'difference' || pinned || each === quantity,
          ),
          nameOf: (each) => QUANTITY_NAMES[each],
          set: (each) => this.store.edit('view', { quantity: each }),
        })}
        ${toggle('footprint', 'Footprint', 'Colour the map all round')}
        ${toggle('outlines', 'Outlines', 'Draw the ranges and the radio horizon on the map')}
      </div>
      ${footprint && AT_ANY_HEIGHT.includes(quantity) ? height : nothing}
      <seaduct-legend .scenario=${scenario}></seaduct-legend>
    `;
  }
}

defineElement('seaduct-panel-footer', PanelFooter);
