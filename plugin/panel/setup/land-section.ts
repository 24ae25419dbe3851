import { html, nothing, type TemplateResult } from 'lit';
import { postSpacingDeg, tileName, type Tile } from '../../../src/terrain/tile.ts';
import { formatHeight } from '../../../src/units/units.ts';
import { iconButton, pickFiles } from '../controls/buttons.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';

const METRES_PER_DEG = 111_000;

class LandSection extends Section {
  protected readonly heading = 'Land';
  protected override readonly watched = ['scenario', 'tiles', 'landSources', 'site'] as const;

  protected renderSummary(): TemplateResult | string {
    const { tiles, landSources } = this.store.state;
    const count = tiles.length === 1 ? '1 tile' : `${tiles.length} tiles`;
    const names = tiles.length > 0 ? [count, ...landSources] : landSources;
    return names.length > 0
      ? names.join(' · ')
      : html`<span class="warning">None: all is taken as sea</span>`;
  }

  #remove(tile: Tile): void {
    this.store.update({ tiles: this.store.state.tiles.filter((other) => other !== tile) });
    this.focusOn('.open button');
  }

  #renderTile(tile: Tile): TemplateResult {
    const spacing = formatHeight(Math.round(METRES_PER_DEG * postSpacingDeg(tile)), this.scenario.view.units);
    return html`<div class="row">
      <span class="grow">${tileName(tile)} <span class="hint">A height every ${spacing}</span></span>
      ${iconButton('close', `Remove ${tileName(tile)}`, () => this.#remove(tile))}
    </div>`;
  }

  #renderSources(): TemplateResult {
    const { tiles, landSources } = this.store.state;
    const hasTiles = tiles.length > 0;
    if (landSources.length === 0) {
      const where = hasTiles ? 'Outside these tiles' : 'There is no terrain, so';
      return html`<p class="hint warning">${where} everything is taken as open sea.</p>`;
    }
    return html`<div class="row">
      <span class="label">${hasTiles ? 'Elsewhere' : 'Source'}</span>
      <span class="grow">${landSources.map((name) => html`<p>${name}</p>`)}</span>
    </div>`;
  }

  protected renderBody(): TemplateResult {
    const { tiles, site } = this.store.state;
    const ground = formatHeight(site.groundM, this.scenario.view.units);
    return html`
      ${tiles.map((tile) => this.#renderTile(tile))} ${this.#renderSources()}
      ${site.groundM > 0 ? html`<p class="hint">The antenna stands on land, ${ground} above the sea.</p>` : nothing}
      <div class="open row">
        ${pickFiles(this.store, 'Open tiles…')}
        <span class="hint grow">or drop SRTM, DTED or GeoTIFF files on the panel</span>
      </div>
    `;
  }
}

defineElement('seaduct-land-section', LandSection);
