import { html, type TemplateResult } from 'lit';
import { serialiseScenario } from '../../../src/scenario/file.ts';
import { saveScenarioText } from '../../files/download.ts';
import { scenarioToSave } from '../../planning/saved.ts';
import { pickFiles } from '../controls/buttons.ts';
import { defineElement } from '../controls/element.ts';
import { PlainSection } from '../controls/section.ts';

class ScenarioSection extends PlainSection {
  protected readonly heading = 'Scenario file';

  async #save(): Promise<void> {
    const scenario = await scenarioToSave(this.scenario, this.store.state.forecasts);
    saveScenarioText(serialiseScenario(scenario), scenario.briefing.title);
  }

  protected renderBody(): TemplateResult {
    return html`
      <div class="row">
        <button @click=${() => this.#save()}>Save scenario</button>
        ${pickFiles(this.store, 'Open scenario')}
      </div>
      <p class="hint">
        The file holds every setting and the forecast in use, but not terrain, contacts or the map’s own
        weather.
      </p>
    `;
  }
}

defineElement('seaduct-scenario-section', ScenarioSection);
