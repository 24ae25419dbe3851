import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { parseTimeMs } from '../../../src/formats/time-text.ts';
import { formatPosition, parsePosition } from '../../../src/geo/position-text.ts';
import type { Route } from '../../../src/geo/route-types.ts';
import { arrivalMsOf, distancesToWaypointsM, lengthMOf, timeMsAlong } from '../../../src/geo/route.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import {
  withDeparture,
  withNewWaypoint,
  withoutRoute,
  withoutWaypoint,
} from '../../../src/scenario/route-edits.ts';
import { speedMeasure } from '../../../src/units/measures.ts';
import { formatTime } from '../../../src/units/time.ts';
import { formatRange } from '../../../src/units/units.ts';
import { withRoute } from '../../files/plan-choice.ts';
import type { Globe } from '../../globe/globe.ts';
import { iconButton, pickFiles } from '../controls/buttons.ts';
import { checkbox, select } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import '../controls/fold.ts';
import { PlainSection } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';
import { paged } from '../controls/table.ts';
import { timeField } from './time-field.ts';

class RouteSection extends PlainSection {
  @property({ attribute: false }) globe?: Globe;
  @state() private page = 0;

  protected readonly heading = 'Route';
  protected override readonly watched = ['scenario', 'placing', 'routeChoices'] as const;

  #toggleDrawing(isDrawing: boolean): void {
    this.store.update(
      isDrawing
        ? {
            placing: false,
            isChartOpen: this.scenario.route !== null || this.store.state.isChartOpen,
            docked: 'timeline',
          }
        : { placing: 'waypoint' },
    );
  }

  #remove(): void {
    this.store.setScenario(withoutRoute(this.scenario));
    this.store.update({ routeChoices: [], placing: false });
    this.focusOn('button:enabled');
  }

  #renderChoices(route: Route): TemplateResult | typeof nothing {
    const { routeChoices } = this.store.state;
    if (routeChoices.length === 0) return nothing;
    return select({
      label: 'In the file',
      value: routeChoices.find(
        ({ waypoints }) => JSON.stringify(waypoints) === JSON.stringify(route.waypoints),
      ),
      choices: routeChoices,
      nameOf: (each) => each.name || `Route ${routeChoices.indexOf(each) + 1}`,
      set: (each) => this.store.setScenario(withRoute(this.scenario, each)),
    });
  }

  #renderPassage(route: Route): TemplateResult {
    const { store, scenario } = this;
    const { units } = scenario.view;
    const setDeparture = (text: string): void =>
      store.setScenario(withDeparture(this.scenario, parseTimeMs(text, Date.parse(route.departure))));
    return html`
      ${this.#renderChoices(route)} ${timeField('Departure', route.departure, setDeparture)}
      ${slider({
        label: 'Speed',
        value: route.speedMps,
        limit: SCENARIO_LIMITS.shipSpeedMps,
        measure: speedMeasure(units),
        spacing: 0.5,
        hint: `${formatRange(lengthMOf(route), units)}, arriving ${formatTime(arrivalMsOf(route))}`,
        set: (speedMps) => store.edit('route', { speedMps }),
      })}
      ${checkbox({ label: 'The ship follows it', checked: route.isFollowed, toggle: () => store.edit('route', { isFollowed: !route.isFollowed }), indented: true })}
    `;
  }

  #renderWaypoints(route: Route | null): TemplateResult {
    const alongM = route ? distancesToWaypointsM(route) : [];
    const { items, pager } = paged(
      [...(route?.waypoints.entries() ?? [])],
      'waypoints',
      this.page,
      (page) => (this.page = page),
    );
    const remove = (index: number): void => {
      this.store.setScenario(withoutWaypoint(this.scenario, index));
      this.focusOn('button:enabled');
    };
    return html`<seaduct-fold
      heading="Waypoints"
      .summary=${route ? [route.name, route.waypoints.length].filter(Boolean).join(' · ') : 'Type them'}
    >
      ${items.map(
        ([i, waypoint]) =>
          html`<div class="row">
            <div class="grow">
              <p class="ellipsis">${waypoint.name || `WP ${i + 1}`}</p>
              <p class="hint">${formatPosition(waypoint)} · ${formatTime(timeMsAlong(route!, alongM[i]))}</p>
            </div>
            ${iconButton('close', `Remove waypoint ${i + 1}`, () => remove(i))}
          </div>`,
      )}
      ${pager}
      <seaduct-text-field
        label="Add one"
        placeholder="e.g. 36 08.5N 5 21W"
        .accept=${(text: string) => text.trim() && this.store.setScenario(withNewWaypoint(this.scenario, parsePosition(text)))}
      ></seaduct-text-field>
    </seaduct-fold>`;
  }

  protected renderBody(): TemplateResult {
    const { route } = this.scenario;
    const isDrawing = this.store.state.placing === 'waypoint';
    return html`
      <div class="row">
        <button
          class=${isDrawing ? 'primary' : ''}
          ?disabled=${!this.globe}
          @click=${() => this.#toggleDrawing(isDrawing)}
        >
          ${isDrawing ? 'Done' : route ? 'Extend route' : 'Draw route'}
        </button>
        ${pickFiles(this.store, 'Open RTZ or GPX…')}
        ${route ? iconButton('close', 'Remove the route', () => this.#remove()) : nothing}
      </div>
      <p class=${isDrawing ? 'hint' : 'unseen'} aria-live="polite">
        ${isDrawing ? 'Click each waypoint on the map, then press Done. Drag one later to move it.' : ''}
      </p>
      ${route ? this.#renderPassage(route) : nothing} ${this.#renderWaypoints(route)}
    `;
  }
}

defineElement('seaduct-route-section', RouteSection);
