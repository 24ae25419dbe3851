import type { Scene } from 'cesium';
import { criteriaOf } from '../../src/engine/answers/criterion.ts';
import { describeSubject } from '../../src/engine/answers/sentence.ts';
import { describeSighting, describeTakenAs, describeVerdict } from '../../src/engine/contacts/words.ts';
import { formatConditions } from '../../src/engine/weather/conditions.ts';
import { haveSameItems } from '../../src/support/same-items.ts';
import { formatBearing } from '../../src/units/units.ts';
import type { State } from '../state/store.ts';
import { Billboards, type Sprite } from './billboards.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import { solidBearingsDeg } from './curtain-plan.ts';
import { ANY_SIDE, type Label } from './labels.ts';
import type { Layer, Layout } from './layout.ts';
import { contactSprite, handleSprite, markerSprite, pointSprite, stationSprite } from './sprites.ts';

/** More would not fit on a map. The nearest contacts are named, and all are ringed. */
const MAX_LABELS = 30;
const MAX_NAME_LENGTH = 24;

/** The room that a marker keeps free of labels. */
const SIZE_PX = { usual: 24, handle: 14, heard: 38 };

interface Marker extends Sprite {
  readonly markerPx?: number;
  readonly label?: Pick<Label, 'text' | 'detail' | 'ink' | 'rank'>;
}

function stationMarkers({ scenario, openStation }: State, layout: Layout): Marker[] {
  return scenario.weather.stations.map((station, index) => {
    const isOpen = index === openStation?.index;
    return {
      name: `station ${index} ${isOpen}`,
      paint: () => stationSprite(index + 1, isOpen),
      point: layout.above(station.position, 0),
      label: { text: formatConditions(station, scenario.view.units), rank: 'station' },
    };
  });
}

/** The host's own symbol shows inside each ring. */
function contactMarkers({ scenario, contacts }: State, layout: Layout): Marker[] {
  const asksHeard = scenario.question === 'intercept';
  const purpose = asksHeard ? criteriaOf(scenario)[0].question : scenario.question;
  return contacts
    .toSorted((a, b) => (a.rangeM ?? 0) - (b.rangeM ?? 0))
    .map((report, i) => {
      const { contact } = report;
      const [{ verdict }, heard] = [report[purpose], asksHeard ? report.verdict : undefined];
      const name = contact.name || contact.id;
      const label = {
        text: `${name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name} · ${report.label}`,
        detail: `as ${describeTakenAs(report, scenario)}`,
        ink: heard === 'yes' ? 'heard' : undefined,
        rank: 'contact',
      } as const;
      return {
        name: `contact ${verdict} ${heard}`,
        paint: () => contactSprite(verdict, heard),
        markerPx: heard === 'yes' || heard === 'unknown' ? SIZE_PX.heard : undefined,
        point: layout.above(contact.position, 0),
        label: i < MAX_LABELS ? label : undefined,
      };
    });
}

/** The selected curtain is named by its axes. */
function handleMarkers({ scenario: { coverage } }: State, layout: Layout): Marker[] {
  return solidBearingsDeg(coverage).map((bearingDeg) => {
    const isSelected = bearingDeg === coverage.selectedBearingDeg;
    return {
      name: `handle ${isSelected}`,
      paint: () => handleSprite(isSelected),
      markerPx: SIZE_PX.handle,
      point: layout.point(bearingDeg, layout.rangeM, 0),
      label: isSelected ? undefined : { text: formatBearing(bearingDeg), rank: 'mark' },
    };
  });
}

function pointMarkers({ scenario, probeReport: report }: State, layout: Layout): Marker[] {
  if (!report) return [];
  const detail = `${describeSighting(report, scenario.view.units)}, for ${describeSubject(scenario)}`;
  const label = { text: describeVerdict(report, scenario), detail, rank: 'point' } as const;
  return [{ name: 'point', paint: pointSprite, point: layout.above(report.contact.position, 0), label }];
}

/** The weather stations, the host's contacts, the curtains' handles, the operator's point and the antenna. */
export class Markers implements Layer {
  labels: readonly Label[] = [];
  readonly #billboards: Billboards;
  #drawn: readonly unknown[] = [];

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#billboards = new Billboards(cesium, scene);
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const inputs = [state.scenario, state.openStation, state.contacts, state.probeReport, layout];
    const changed = !haveSameItems(inputs, this.#drawn);
    this.#drawn = inputs;
    if (changed) this.#arrange(state, layout);
    this.#billboards.draw(frameState);
    return changed;
  }

  destroy(): void {
    this.#billboards.destroy();
  }

  #arrange(state: State, layout: Layout): void {
    const markers: Marker[] = [
      ...[stationMarkers, contactMarkers, handleMarkers, pointMarkers].flatMap((each) => each(state, layout)),
      { name: 'antenna', paint: markerSprite, point: layout.above(layout.origin, 0) },
    ];
    this.#billboards.set(markers);
    this.labels = markers.map(({ point, label, markerPx = SIZE_PX.usual }) => ({
      text: '',
      rank: 'ring',
      ...label,
      point,
      sides: ANY_SIDE,
      markerPx,
    }));
  }
}
