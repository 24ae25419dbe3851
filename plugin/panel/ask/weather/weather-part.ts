import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import { reviseScenario } from '../../../../src/scenario/schema.ts';
import type { Scenario } from '../../../../src/scenario/types.ts';
import type { Weather } from '../../../../src/scenario/weather-types.ts';
import type { Store } from '../../../state/store.ts';
import { StoreController } from '../../controls/element.ts';

/** A part of the Weather section that edits the scenario's weather. */
export abstract class WeatherPart extends LitElement {
  @property({ attribute: false }) store!: Store;

  constructor() {
    super();
    new StoreController(this, () => ['scenario']);
  }

  protected get scenario(): Scenario {
    return this.store.state.scenario;
  }

  /** Throws, and changes nothing, if the result is not a valid scenario. */
  protected edit(change: Partial<Weather>): void {
    const previous = this.scenario;
    const scenario = reviseScenario(previous, { ...previous, weather: { ...previous.weather, ...change } });
    if (scenario !== previous) this.store.update({ scenario });
  }
}
