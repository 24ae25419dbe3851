import type { BillboardCollection, Scene } from 'cesium';
import type { ContactReport } from '../../src/engine/contacts/report.ts';
import type { State } from '../state/store.ts';
import {
  createBillboards,
  drawPrimitive,
  isBehindEarth,
  type CesiumNamespace,
  type FrameState,
} from './cesium.ts';
import { Labels } from './labels.ts';
import type { Layer } from './layer.ts';
import type { Layout } from './layout.ts';
import { contactSprite, MARKER_RADIUS_PX, SPRITE_DENSITY } from './sprites.ts';

/** More would not fit on a map. The nearest are named, and all are ringed. */
const MAX_LABELS = 30;
const MAX_NAME_LENGTH = 24;

/** A ring round each of the host's contacts, with its verdict. The host's own symbol shows inside it. */
export class Contacts implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #sprites = new Map<string, HTMLCanvasElement>();
  #parts?: { rings: BillboardCollection; labels: Labels };
  #drawn?: { contacts: State['contacts']; layout: Layout };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  draw(frameState: FrameState, { contacts }: State, layout: Layout): boolean {
    const changed = contacts !== this.#drawn?.contacts || layout !== this.#drawn.layout;
    this.#drawn = { contacts, layout };
    if (changed) this.#arrange(contacts, layout);
    if (!this.#parts) return false;
    const { rings, labels } = this.#parts;
    for (let i = 0; i < rings.length; i++) {
      const ring = rings.get(i);
      ring.show = !isBehindEarth(this.#cesium, this.#scene, ring.position);
    }
    drawPrimitive(rings, frameState);
    labels.draw(frameState);
    return changed;
  }

  destroy(): void {
    this.#parts?.rings.destroy();
    this.#parts?.labels.destroy();
    this.#parts = undefined;
  }

  #arrange(contacts: readonly ContactReport[], layout: Layout): void {
    if (contacts.length === 0) return this.destroy();
    const { rings, labels } = (this.#parts ??= {
      rings: createBillboards(this.#cesium),
      labels: new Labels(this.#cesium, this.#scene, MARKER_RADIUS_PX - 2),
    });
    while (rings.length > contacts.length) rings.remove(rings.get(rings.length - 1));
    contacts.forEach(({ contact, verdict }, index) => {
      const position = layout.above(contact.position, 0);
      const ring =
        index < rings.length
          ? rings.get(index)
          : rings.add({ position, scale: 1 / SPRITE_DENSITY, disableDepthTestDistance: Infinity });
      const sprite = this.#sprites.get(verdict) ?? contactSprite(verdict);
      this.#sprites.set(verdict, sprite);
      ring.position = position;
      ring.setImage(verdict, sprite);
    });

    const nearest = contacts.toSorted((a, b) => (a.rangeM ?? 0) - (b.rangeM ?? 0)).slice(0, MAX_LABELS);
    labels.set(
      nearest.map(({ contact, label }) => {
        const name = contact.name || contact.id;
        const text = `${name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name} · ${label}`;
        return { text, point: layout.above(contact.position, 0), side: 'below' };
      }),
    );
  }
}
