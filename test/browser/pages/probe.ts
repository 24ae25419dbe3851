// Runs in the globe page: looks at a viewer as an operator's eyes would.
const frame = () => new Promise(requestAnimationFrame);

/** Resolves once the viewer has stopped asking to be redrawn. */
export async function settle({ scene }) {
  let quietFrames = 0;
  const stop = scene.postRender.addEventListener(() => (quietFrames = 0));
  while (quietFrames++ < 4 || !scene.globe.tilesLoaded) await frame();
  stop();
}

/** Keeps a copy of each frame, so that tests see only what the viewer drew of its own accord. */
export function record(viewer) {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  viewer.scene.postRender.addEventListener(() => {
    Object.assign(context.canvas, { width: viewer.canvas.width, height: viewer.canvas.height });
    context.drawImage(viewer.canvas, 0, 0);
  });
  viewer.colourAt = ({ x, y }) =>
    Array.from(context.getImageData(Math.floor(x), Math.floor(y), 1, 1).data.slice(0, 3));
  return viewer;
}

export function pixelOf({ scene }, { longitudeDeg, latitudeDeg }, altitudeM = 0) {
  const { x, y } = scene.cartesianToCanvasCoordinates(
    Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg, altitudeM),
  );
  return { x, y };
}
