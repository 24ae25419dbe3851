import type { Scene } from 'cesium';
import type { ContactReport } from '../../src/engine/contacts/report.ts';
import { haveSameItems } from '../../src/engine/paths/results.ts';
import { formatConditions } from '../../src/engine/weather/conditions.ts';
import type { WeatherStation } from '../../src/scenario/weather-types.ts';
import type { State } from '../state/store.ts';
import { Billboards, type Sprite } from './billboards.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import { Labels } from './labels.ts';
import type { Layer, Layout } from './layout.ts';
import {
  contactSprite,
  LABEL_HEIGHT_PX,
  labelSprite,
  MARKER_RADIUS_PX,
  markerSprite,
  stationSprite,
} from './sprites.ts';

/** More would not fit on a map. The nearest contacts are named, and all are ringed. */
const MAX_LABELS = 30;
const MAX_NAME_LENGTH = 24;

/** The antenna's position on the sea. */
export class AntennaMarker implements Layer {
  readonly #billboards: Billboards;

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#billboards = new Billboards(cesium, scene);
  }

  draw(frameState: FrameState, _state: State, layout: Layout): boolean {
    this.#billboards.set([{ name: 'marker', paint: markerSprite, point: layout.above(layout.origin, 0) }]);
    this.#billboards.draw(frameState);
    return false;
  }

  destroy(): void {
    this.#billboards.destroy();
  }
}

/** The weather stations, each numbered, with its wind and duct under it. */
export class StationMarkers implements Layer {
  readonly #billboards: Billboards;
  #drawn: readonly unknown[] = [];

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#billboards = new Billboards(cesium, scene);
  }

  draw(frameState: FrameState, { scenario, openStation }: State, layout: Layout): boolean {
    const { stations } = scenario.weather;
    const { units } = scenario.view;
    const inputs = [stations, units, openStation, layout];
    const changed = !haveSameItems(inputs, this.#drawn);
    this.#drawn = inputs;
    const spritesOf = (station: WeatherStation, index: number): Sprite[] => {
      const point = layout.above(station.position, 0);
      const [open, text] = [index === openStation?.index, formatConditions(station, units)];
      const belowPx = MARKER_RADIUS_PX + LABEL_HEIGHT_PX / 2;
      return [
        { name: `${index} ${open}`, paint: () => stationSprite(index + 1, open), point },
        { name: text, paint: () => labelSprite(text), point, offsetPx: () => [0, belowPx] },
      ];
    };
    if (changed) this.#billboards.set(stations.flatMap(spritesOf));
    this.#billboards.draw(frameState);
    return changed && stations.length > 0;
  }

  destroy(): void {
    this.#billboards.destroy();
  }
}

/** A ring round each of the host's contacts, with its verdict. The host's own symbol shows inside it. */
export class ContactMarkers implements Layer {
  readonly #rings: Billboards;
  readonly #labels: Labels;
  #drawn?: { contacts: State['contacts']; layout: Layout };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#rings = new Billboards(cesium, scene);
    this.#labels = new Labels(cesium, scene, MARKER_RADIUS_PX - 2);
  }

  draw(frameState: FrameState, { contacts }: State, layout: Layout): boolean {
    const changed = contacts !== this.#drawn?.contacts || layout !== this.#drawn.layout;
    this.#drawn = { contacts, layout };
    if (changed) this.#arrange(contacts, layout);
    this.#rings.draw(frameState);
    this.#labels.draw(frameState);
    return changed && contacts.length > 0;
  }

  destroy(): void {
    this.#rings.destroy();
    this.#labels.destroy();
  }

  #arrange(contacts: readonly ContactReport[], layout: Layout): void {
    this.#rings.set(
      contacts.map(({ contact, verdict }) => ({
        name: verdict,
        paint: () => contactSprite(verdict),
        point: layout.above(contact.position, 0),
      })),
    );
    const nearest = contacts.toSorted((a, b) => (a.rangeM ?? 0) - (b.rangeM ?? 0)).slice(0, MAX_LABELS);
    this.#labels.set(
      nearest.map(({ contact, label }) => {
        const name = contact.name || contact.id;
        const text = `${name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name} · ${label}`;
        return { text, point: layout.above(contact.position, 0), side: 'below' };
      }),
    );
  }
}
