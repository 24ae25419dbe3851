import * as Cesium from 'cesium';
import 'cesium-seaduct';
import { addChart, createMap, showPointerPosition } from './map.ts';
import { addPlaceNames } from './places.ts';

const find = (id: string): HTMLElement => document.getElementById(id)!;
const panel = document.querySelector('seaduct-panel')!;

async function start(): Promise<void> {
  const map = createMap(find('map'), find('credits'));
  addPlaceNames(map);
  showPointerPosition(map, find('pointer'));

  // A ship in the Strait of Gibraltar, looking out over the open water of the Alboran Sea.
  panel.scenario = {
    ...panel.scenario,
    position: { latitudeDeg: 35.98, longitudeDeg: -5.42 },
    coverage: { ...panel.scenario.coverage, bearingsDeg: [60, 75, 90, 105], selectedBearingDeg: 90 },
  };
  panel.attach(map, Cesium);
  panel.frame();

  find('frame').addEventListener('click', () => panel.frame());
  find('plan').addEventListener('click', () => {
    const { position, coverage } = panel.scenario;
    if (!position) return;
    const destination = Cesium.Cartesian3.fromDegrees(
      position.longitudeDeg,
      position.latitudeDeg,
      10 * coverage.rangeM,
    );
    map.camera.flyTo({ destination, duration: 0.8 });
  });

  // For the browser's console, and for the script that takes the README's screenshot.
  Object.assign(window, { viewer: map });
  await addChart(map);
}

start().catch((cause: Error) => {
  Object.assign(find('notice'), { hidden: false, textContent: `The map could not start: ${cause.message}` });
});
