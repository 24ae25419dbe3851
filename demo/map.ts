import * as Cesium from 'cesium';
import { ChartImagery } from './chart.ts';
import { coastlineOf, type Land } from './coastline.ts';
import type { Palette } from './palettes.ts';
import { addPlaceNames } from './places.ts';

/** The host's own map. Nothing here knows of the plugin. */
export function createMap(container: Element, creditContainer: Element): Cesium.CesiumWidget {
  // vite.config.ts serves Cesium's workers and assets from the root. The built demo has them beside it.
  const base = import.meta.env.DEV ? '/' : './';
  Object.assign(window, { CESIUM_BASE_URL: base });
  Cesium.CreditDisplay.cesiumCredit = new Cesium.Credit(
    `<img src="${base}Assets/Images/cesium_credit.png" alt="Cesium">`,
    true,
  );
  const map = new Cesium.CesiumWidget(container, {
    baseLayer: false,
    // Unlike Cesium's default, it keeps a range ring round.
    mapProjection: new Cesium.WebMercatorProjection(),
    skyBox: false,
    skyAtmosphere: false,
    orderIndependentTranslucency: false,
    msaaSamples: hasGraphicsCard() ? 4 : 1,
    requestRenderMode: true,
    maximumRenderTimeChange: Infinity,
    useBrowserRecommendedResolution: false,
    creditContainer,
  });
  const { scene } = map;
  scene.globe.baseColor = Cesium.Color.BLACK;
  scene.globe.showGroundAtmosphere = false;
  scene.globe.preloadAncestors = false;
  scene.fog.enabled = false;
  setFlat(map, false);
  return map;
}

export function setFlat({ scene }: Cesium.CesiumWidget, flat: boolean): void {
  if (flat) return scene.morphTo2D(0);
  scene.morphTo3D(0);
  // A long lens keeps curtains upright and the chart evenly sharp.
  (scene.camera.frustum as Cesium.PerspectiveFrustum).fov = Cesium.Math.toRadians(32);
}

export function isInView(
  { scene, canvas, camera }: Cesium.CesiumWidget,
  longitudeDeg: number,
  latitudeDeg: number,
): boolean {
  const point = Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg);
  const pixel = scene.cartesianToCanvasCoordinates(point);
  if (!pixel || pixel.x < 0 || pixel.y < 0 || pixel.x > canvas.clientWidth || pixel.y > canvas.clientHeight)
    return false;
  // The far side of the globe has a pixel too.
  const seen = camera.pickEllipsoid(pixel);
  return seen !== undefined && Cesium.Cartesian3.distance(seen, point) < 10_000;
}

/** Without one, multisampling makes every frame several times slower. */
function hasGraphicsCard(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2');
  const info = gl?.getExtension('WEBGL_debug_renderer_info');
  const renderer: string = info ? gl!.getParameter(info.UNMASKED_RENDERER_WEBGL) : '';
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|basic render/i.test(renderer);
}

/** Returns the function that paints the chart and its names, in place of what it painted before. */
export function chartPainter({ scene }: Cesium.CesiumWidget, land: Land): (palette: Palette) => void {
  const coastline = coastlineOf(land);
  const names: Cesium.LabelCollection = scene.primitives.add(new Cesium.LabelCollection());
  return (palette) => {
    scene.backgroundColor = Cesium.Color.fromCssColorString(palette.sky);
    scene.globe.baseColor = Cesium.Color.fromCssColorString(palette.sea);
    scene.imageryLayers.removeAll();
    scene.imageryLayers.addImageryProvider(new ChartImagery(coastline, palette));
    names.removeAll();
    addPlaceNames(names, palette);
    scene.requestRender();
  };
}

/** Shows the position under the pointer, in degrees and minutes. */
export function showPointerPosition({ canvas, camera }: Cesium.CesiumWidget, output: Element): void {
  canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    const point = camera.pickEllipsoid(new Cesium.Cartesian2(offsetX, offsetY));
    const place = point && Cesium.Cartographic.fromCartesian(point);
    output.textContent = place
      ? `${formatAngle(place.latitude, 'NS')}\u2003${formatAngle(place.longitude, 'EW')}`
      : '';
  });
  canvas.addEventListener('pointerleave', () => (output.textContent = ''));
}

function formatAngle(radians: number, hemispheres: string): string {
  const tenths = Math.round(Math.abs(Cesium.Math.toDegrees(radians)) * 600);
  const minutes = ((tenths % 600) / 10).toFixed(1).padStart(4, '0');
  return `${Math.floor(tenths / 600)}° ${minutes}′ ${hemispheres[radians < 0 ? 1 : 0]}`;
}
