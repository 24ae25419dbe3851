import * as Cesium from 'cesium';
import type { Palette } from './palettes.ts';

/** Names round the opening view: text, latitude, longitude. */
const LAND: readonly [string, number, number][] = [
  ['Milos', 36.68, 24.45],
  ['Sifnos', 36.98, 24.7],
  ['Serifos', 37.16, 24.48],
  ['Folegandros', 36.57, 24.9],
  ['Santorini', 36.37, 25.45],
  ['C R E T E', 35.22, 24.85],
];
const WATER: readonly [string, number, number][] = [['S e a   o f   C r e t e', 35.6, 25.7]];

export function addPlaceNames(labels: Cesium.LabelCollection, palette: Palette): void {
  const add = (places: typeof LAND, font: string, colour: string, farthestM: number): void => {
    for (const [text, latitudeDeg, longitudeDeg] of places) {
      labels.add({
        text,
        font,
        position: Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg),
        fillColor: Cesium.Color.fromCssColorString(colour),
        horizontalOrigin: Cesium.HorizontalOrigin.CENTER,
        distanceDisplayCondition: new Cesium.DistanceDisplayCondition(0, farthestM),
      });
    }
  };
  add(LAND, '13px sans-serif', palette.landName, 420_000);
  add(WATER, 'italic 14px sans-serif', palette.waterName, 900_000);
}
