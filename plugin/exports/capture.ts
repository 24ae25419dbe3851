import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { separationDeg, wrapBearingDeg } from '../../src/geo/bearings.ts';
import { courseTo } from '../../src/geo/geodesic.ts';
import { clamp } from '../../src/math/interpolate.ts';
import type { CesiumViewer } from '../globe/cesium.ts';
import type { Globe } from '../globe/globe.ts';
import { newCanvas } from './canvas.ts';
import { CHANGE_PATIENCE_MS, snapshotOf, type ExportSource } from './take-snapshot.ts';

/** A map that is hidden, or whose loop is stopped, never draws. */
const FRAME_TIMEOUT_MS = 8000;
/** The map's own tiles are given this long to sharpen. */
const TILE_TIMEOUT_MS = 10_000;
const MOST_SIDE_PX = 2400;

export interface Capture {
  readonly canvas: HTMLCanvasElement;
  /** Taken in the very frame that the canvas shows. */
  readonly snapshot: Snapshot;
  /** Those that the map shows as text. They are HTML over the canvas, and so not in it. */
  readonly credits: string;
}

/** Throws if the browser will not let the pixels be read. */
function copyOf(source: HTMLCanvasElement): HTMLCanvasElement {
  const scale = Math.min(1, MOST_SIDE_PX / Math.max(source.width, source.height));
  const context = newCanvas(Math.round(scale * source.width), Math.round(scale * source.height));
  context.drawImage(source, 0, 0, context.canvas.width, context.canvas.height);
  context.getImageData(0, 0, 1, 1);
  return context.canvas;
}

function creditsOf(viewer: CesiumViewer): string {
  const { creditContainer } = 'cesiumWidget' in viewer ? viewer.cesiumWidget : viewer;
  return creditContainer.querySelector('.cesium-credit-textContainer')?.textContent.trim() ?? '';
}

const isShown = (viewer: CesiumViewer): boolean =>
  !viewer.isDestroyed() && viewer.canvas.clientWidth * viewer.canvas.clientHeight > 0;

/**
 * Copies the first frame that shows the whole result, or gives `undefined`. WebGL's pixels can be read
 * until the frame is handed to the screen, so the host needs no `preserveDrawingBuffer`.
 */
export function captureGlobe(globe: Globe, source: ExportSource): Promise<Capture | undefined> {
  const { store } = source;
  const { viewer } = globe;
  if (!isShown(viewer) || store.state.error !== null) return Promise.resolve(undefined);
  const { scene } = viewer;
  return new Promise((resolve) => {
    const startMs = Date.now();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = (capture?: Capture): void => {
      clearTimeout(timer);
      stopListening();
      resolve(capture);
    };
    const askForFrame = (): void => {
      clearTimeout(timer);
      timer = setTimeout(finish, FRAME_TIMEOUT_MS);
      scene.requestRender();
    };
    const stopListening = scene.postRender.addEventListener(() => {
      // An exception here would stop the host's map.
      try {
        const waitedMs = Date.now() - startMs;
        const sharp = (scene.globe?.tilesLoaded ?? true) || waitedMs > TILE_TIMEOUT_MS;
        const snapshot = globe.isDrawn && sharp && snapshotOf(store.state);
        if (snapshot) finish({ canvas: copyOf(scene.canvas), snapshot, credits: creditsOf(viewer) });
        else if (waitedMs > CHANGE_PATIENCE_MS || source.globe() !== globe || store.state.error !== null)
          finish();
        else askForFrame();
      } catch {
        finish();
      }
    });
    askForFrame();
  });
}

/** Cesium's `SceneMode.SCENE3D`. In the other modes it cannot always say what is in view. */
const SCENE_3D = 3;

/** Whether the map shows only places far from the cover. In doubt, it does not. */
export function isCoverOutOfView(viewer: CesiumViewer, { position, scenario }: Snapshot): boolean {
  const seen =
    !viewer.isDestroyed() && viewer.scene.mode === SCENE_3D && viewer.scene.camera.computeViewRectangle();
  if (!seen) return false;
  const [west, south, east, north, width] = [seen.west, seen.south, seen.east, seen.north, seen.width].map(
    (angle) => (angle * 180) / Math.PI,
  );
  const { latitudeDeg, longitudeDeg } = position;
  const side = separationDeg(longitudeDeg, west) < separationDeg(longitudeDeg, east) ? west : east;
  const nearest = {
    latitudeDeg: clamp(latitudeDeg, south, north),
    longitudeDeg: wrapBearingDeg(longitudeDeg - west) <= width ? longitudeDeg : side,
  };
  // Twice the range, since a tall curtain can stand in view over sea that is not.
  return courseTo(position, nearest).rangeM > 2 * scenario.coverage.rangeM;
}
