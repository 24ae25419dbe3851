import geographiclib from 'geographiclib-geodesic';
import { BACKING_COLOUR } from '../../src/views/colour-scale.ts';

/** Where a point of a curtain should be on the canvas, worked out without the plugin. */
export function pixelAt(page, scenario, bearingDeg, rangeM, heightM) {
  const { latitudeDeg, longitudeDeg } = scenario.position;
  const { lat2, lon2 } = geographiclib.Geodesic.WGS84.Direct(latitudeDeg, longitudeDeg, bearingDeg, rangeM);
  return page.evaluate(
    ([place, altitudeM]) => probe.pixelOf(viewer, place, altitudeM),
    [{ latitudeDeg: lat2, longitudeDeg: lon2 }, heightM * scenario.view.exaggeration],
  );
}

export async function colourSeen(page, pixel) {
  await page.evaluate(() => probe.settle(viewer));
  return page.evaluate((pixel) => viewer.colourAt(pixel), pixel);
}

/** A curtain's colour, faded into its backing. */
export const onCurtain = ([red, green, blue, alpha]) => [
  ...[red, green, blue].map((channel, i) => (channel * alpha + BACKING_COLOUR[i] * (255 - alpha)) / 255),
  255,
];

/** The greatest difference in a channel between a pixel and an RGBA colour over the black globe. */
export function colourError(seen, [red, green, blue, alpha]) {
  return Math.max(...[red, green, blue].map((channel, i) => Math.abs(seen[i] - (channel * alpha) / 255)));
}

export async function openProbedPage(browser, viewport?) {
  const page = await browser.openGlobePage(viewport);
  await page.evaluate(async () => {
    window.probe = await load('/test/browser/pages/probe.ts');
    probe.record(viewer);
  });
  return page;
}
