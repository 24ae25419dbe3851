import { html, type TemplateResult } from 'lit';
import { serialiseScenario } from '../../src/scenario/file.ts';
import { defineElement } from '../elements/define.ts';
import { PlainSection } from '../elements/sections/plain-section.ts';
import { pickFiles } from './pick-files.ts';
import { saveScenarioText } from './scenario-save.ts';

class ScenarioSection extends PlainSection {
  protected readonly heading = 'Scenario file';

  #save(): void {
    saveScenarioText(serialiseScenario(this.scenario), this.scenario.briefing.title);
  }

  protected renderBody(): TemplateResult {
    return html`
      <div class="row">
        <button @click=${() => this.#save()}>Save scenario</button>
        ${pickFiles(this.store, 'Open scenario')}
      </div>
      <p class="hint">The file holds every setting, but not terrain, contacts or the map’s own weather.</p>
    `;
  }
}

defineElement('seaduct-scenario-section', ScenarioSection);
