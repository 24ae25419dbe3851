import * as Cesium from 'cesium';
import 'cesium-seaduct';
import type { Scenario } from 'cesium-seaduct';
import { loadLand } from './coastline.ts';
import { EXAMPLES, OPENING, type Example } from './examples.ts';
import { chartPainter, createMap, isInView, setFlat, showPointerPosition } from './map.ts';
import { PALETTES, type Palette } from './palettes.ts';
import { addTraffic, type Traffic } from './traffic.ts';

const find = (id: string): HTMLElement => document.getElementById(id)!;
const panel = document.querySelector('seaduct-panel')!;

/** From a new panel's scenario. The operator's own systems stay. */
function scenarioOf(example: Example): Scenario {
  const { shipFit, ...rest } = example.from(document.createElement('seaduct-panel').scenario);
  return { ...rest, shipFit: { ...shipFit!, systems: panel.scenario.shipFit!.systems } };
}

function showLesson(example?: Example): void {
  Object.assign(find('lesson'), { textContent: example?.lesson ?? '', hidden: !example });
}

async function start(): Promise<void> {
  const map = createMap(find('map'), find('credits'));
  showPointerPosition(map, find('pointer'));

  const land = await loadLand();
  connectTheme(chartPainter(map, land));
  // The coastline has no heights, so all land is taken to be this high. The panel says so.
  panel.terrain = { geojson: land, heightM: 100 };

  // A panel that has a position has restored the operator's work.
  const { position } = panel.scenario;
  const isOpening = !position || JSON.stringify(position) === JSON.stringify(scenarioOf(OPENING).position);
  if (!position) {
    panel.scenario = scenarioOf(OPENING);
    showLesson(OPENING);
  }
  panel.chartContainer = find('chart');
  // A phone has no room for it until it is asked for.
  panel.chartOpen = innerWidth > 720 && innerHeight > 560;
  panel.attach(map, Cesium);
  panel.frame();
  const showTraffic = connectTraffic(map);
  showTraffic(isOpening ? OPENING : undefined);
  connectViews(map, showTraffic);
  connectDrops();

  // For the browser's console, and for the script that takes the README's screenshot.
  Object.assign(window, { viewer: map });
}

/** The camera is the host's, so the page moves it, not the panel. */
function connectViews(map: Cesium.CesiumWidget, showTraffic: (example: Example) => void): void {
  const showFromAbove = (duration: number): void => {
    const { position, coverage } = panel.scenario;
    if (!position) return;
    // The flat map's height is its longer side, in Mercator's metres. The globe's is for its long lens.
    const { clientWidth, clientHeight } = map.canvas;
    const spanM =
      (2.4 * coverage.rangeM * Math.max(clientWidth, clientHeight)) / Math.min(clientWidth, clientHeight);
    const heightM = spanM * (isFlat() ? 1 / Math.cos(Cesium.Math.toRadians(position.latitudeDeg)) : 1.8);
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
  for (const example of EXAMPLES) {
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: example.name,
    });
    button.addEventListener('click', async () => {
      panel.follow(null);
      panel.scenario = scenarioOf(example);
      // The panel says why, if it fails.
      if (example.file) await panel.open(example.file()).catch(() => {});
      showTraffic(example);
      showLesson(example);
      showShip(false);
    });
    find('examples').append(button);
  }
  find('lesson').addEventListener('click', () => showLesson());
  panel.addEventListener('seaduct-misframed', () => showShip());
  new ResizeObserver(() => {
    map.resize();
    showShip();
  }).observe(find('chart'));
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
  panel.addEventListener('seaduct-change', ({ detail }) => {
    follow(detail.scenario);
    showLesson();
  });
  panel.addEventListener('seaduct-result', () => (last = panel.scenario.position));
}

/** Anywhere on the page. The panel says what became of each file. */
function connectDrops(): void {
  for (const type of ['dragover', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (type === 'drop') panel.open(event.dataTransfer.files).catch(() => {});
    });
  }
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

/**
 * The vessels are the map's entities. The antenna follows own ship, and the rest are contacts.
 * Returns the function that puts an example's vessels round the ship.
 */
function connectTraffic(map: Cesium.CesiumWidget): (example?: Example) => void {
  const { clock, scene } = map;
  let traffic: Traffic;
  const report = (): void => void (panel.contacts = traffic.contacts());
  let timer: number | undefined;
  const sail = (sailing: boolean): void => {
    clock.shouldAnimate = sailing;
    find('sail').textContent = sailing ? 'Stop the clock' : 'Get under way';
    scene.maximumRenderTimeChange = sailing ? clock.multiplier / 10 : Infinity;
    if (sailing) panel.follow(traffic.ownShip);
    clearInterval(timer);
    if (sailing) timer = window.setInterval(report, 500);
    report();
    scene.requestRender();
  };
  find('sail').addEventListener('click', () => sail(!clock.shouldAnimate));
  return (example) => {
    traffic = addTraffic(map, panel.scenario, example?.vessels ?? []);
    sail(false);
  };
}

start().catch((cause: Error) => {
  Object.assign(find('notice'), { hidden: false, textContent: `The map could not start: ${cause.message}` });
});
