import * as Cesium from 'cesium';

/** Names round the opening view: text, latitude, longitude. */
const LAND: readonly [string, number, number][] = [
  ['S P A I N', 36.95, -5.05],
  ['M O R O C C O', 35.42, -5.42],
  ['Málaga', 36.78, -4.46],
  ['Tangier', 35.72, -5.8],
];
const WATER: readonly [string, number, number][] = [['A l b o r a n   S e a', 35.52, -4.55]];

export function addPlaceNames({ scene }: Cesium.CesiumWidget): void {
  const labels: Cesium.LabelCollection = scene.primitives.add(new Cesium.LabelCollection());
  const add = (places: typeof LAND, font: string, colour: string): void => {
    for (const [text, latitudeDeg, longitudeDeg] of places) {
      labels.add({
        text,
        font,
        position: Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg),
        fillColor: Cesium.Color.fromCssColorString(colour),
        horizontalOrigin: Cesium.HorizontalOrigin.CENTER,
        distanceDisplayCondition: new Cesium.DistanceDisplayCondition(0, 700_000),
      });
    }
  };
  add(LAND, '13px sans-serif', '#a9bcc4');
  add(WATER, 'italic 14px sans-serif', '#5f8db3');
}
