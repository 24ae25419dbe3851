import * as Cesium from 'cesium';
import 'cesium-seaduct';
import type { Scenario } from 'cesium-seaduct';
import { loadLand } from './coastline.ts';
import { chartPainter, createMap, isInView, setFlat, showPointerPosition } from './map.ts';
import { PALETTES, type Palette } from './palettes.ts';
import { addTraffic } from './traffic.ts';

const find = (id: string): HTMLElement => document.getElementById(id)!;
const panel = document.querySelector('seaduct-panel')!;

/** A ship among the Cyclades, with a curtain that passes north of Ios. */
function openingScenario(): Scenario {
  const defaults = document.createElement('seaduct-panel').scenario;
  return {
    ...defaults,
    position: { latitudeDeg: 36.8, longitudeDeg: 24.93 },
    weather: { ...defaults.weather, ductHeightM: 9 },
    coverage: { rangeM: 35 * 1852, ceilingM: 400, bearingsDeg: [90], selectedBearingDeg: 90 },
    view: { ...defaults.view, footprint: true },
  };
}

async function start(): Promise<void> {
  const map = createMap(find('map'), find('credits'));
  showPointerPosition(map, find('pointer'));

  const land = await loadLand();
  connectTheme(chartPainter(map, land));
  // The coastline has no heights, so all land is taken to be this high. The panel says so.
  panel.terrain = { geojson: land, heightM: 100 };

  // A panel that has a position has restored the operator's work.
  if (!panel.scenario.position) panel.scenario = openingScenario();
  panel.attach(map, Cesium);
  panel.frame();
  connectTraffic(map);

  connectViews(map);

  // For the browser's console, and for the script that takes the README's screenshot.
  Object.assign(window, { viewer: map });
}

/** The camera is the host's, so the page moves it, not the panel. */
function connectViews(map: Cesium.CesiumWidget): void {
  const showFromAbove = (duration: number): void => {
    const { position, coverage } = panel.scenario;
    if (!position) return;
    const heightM = (isFlat() ? 3.5 : 10) * coverage.rangeM;
    const destination = Cesium.Cartesian3.fromDegrees(position.longitudeDeg, position.latitudeDeg, heightM);
    map.camera.flyTo({ destination, duration });
  };
  const isFlat = (): boolean => map.scene.mode === Cesium.SceneMode.SCENE2D;
  const showShip = (flat = isFlat()): void => {
    setFlat(map, flat);
    find('flat').textContent = flat ? 'Globe' : 'Flat map';
    if (flat) showFromAbove(0);
    else panel.frame();
  };
  find('afresh').addEventListener('click', () => {
    panel.scenario = openingScenario();
    showShip(false);
  });
  find('frame').addEventListener('click', () => showShip(false));
  find('plan').addEventListener('click', () => showFromAbove(0.8));
  find('flat').addEventListener('click', () => showShip(!isFlat()));

  // A typed position, an opened file or an undo can put the ship off the map.
  let last = panel.scenario.position;
  const follow = ({ position }: Scenario): void => {
    const moved =
      position?.latitudeDeg !== last?.latitudeDeg || position?.longitudeDeg !== last?.longitudeDeg;
    last = position;
    if (position && moved && !isInView(map, position.longitudeDeg, position.latitudeDeg)) showShip();
  };
  panel.addEventListener('seaduct-change', ({ detail }) => follow(detail.scenario));
  panel.addEventListener('seaduct-result', () => (last = panel.scenario.position));
}

/** One button turns the page, the chart and the panel from night to day. */
function connectTheme(paintChart: (palette: Palette) => void): void {
  const show = (theme: keyof typeof PALETTES): void => {
    document.documentElement.dataset.theme = panel.theme = theme;
    find('theme').textContent = theme === 'day' ? 'Night' : 'Day';
    paintChart(PALETTES[theme]);
  };
  show('night');
  find('theme').addEventListener('click', () => show(panel.theme === 'day' ? 'night' : 'day'));
}

/** The vessels are the map's entities. The antenna follows own ship, and the rest are contacts. */
function connectTraffic(map: Cesium.CesiumWidget): void {
  const { clock, scene } = map;
  const traffic = addTraffic(map);
  const report = (): void => void (panel.contacts = traffic.contacts());
  report();

  let timer: number | undefined;
  find('sail').addEventListener('click', () => {
    const sailing = (clock.shouldAnimate = !clock.shouldAnimate);
    find('sail').textContent = sailing ? 'Stop the clock' : 'Get under way';
    scene.maximumRenderTimeChange = sailing ? clock.multiplier / 10 : Infinity;
    if (sailing) panel.follow(traffic.ownShip);
    clearInterval(timer);
    if (sailing) timer = window.setInterval(report, 500);
    report();
    scene.requestRender();
  });
}

start().catch((cause: Error) => {
  Object.assign(find('notice'), { hidden: false, textContent: `The map could not start: ${cause.message}` });
});
