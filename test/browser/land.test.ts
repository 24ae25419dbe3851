import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dtedBytes } from '../formats/tile-files.ts';
import { sharedFile } from '../shared-files.ts';
import { ISLAND, worldTerrainAt } from '../terrain/world-terrain.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';
import { openProbedPage } from './sighting.ts';

const browser = useBrowser();
/** A ridge 300 m high, 9 km east of the ship. */
const RIDGE = dtedBytes((column) => (column === 36 ? 300 : 0), '0060000W0350000N');

const highestGround = (page) =>
  page.evaluate(() => {
    const { paths = [] } = events.findLast(({ type }) => type === 'result') ?? {};
    return paths.map(({ grid }) => Math.round(Math.max(...grid.groundM) / 100) * 100);
  });

function drop(page, name, bytes) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      panel.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

test('a tile is dropped, survives a refused file and a reload, is removed and is picked again', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const { page } = ui;
  await page.evaluate(() => edit('position', { latitudeDeg: 35.5, longitudeDeg: -5.5 }));
  await drop(page, 'tiles.zip', zipSync({ 'n35.dt0': RIDGE }));
  await expect.poll(() => highestGround(page)).toEqual([0, 300, 0, 0]);

  await drop(page, '<i>.hgt', [1, 2, 3]);
  await page.getByRole('alert').getByText('<i>.hgt was not opened. It has 3 bytes').waitFor();
  await page.reload();
  await addPanel(page);
  await page.evaluate(() => edit('position', { latitudeDeg: 35.5, longitudeDeg: -5.5 }));
  await expect.poll(() => highestGround(page)).toEqual([0, 300, 0, 0]);
  await ui.unfold(/^Land/);
  await ui.button('Remove N35W006').click();
  await expect.poll(() => highestGround(page)).toEqual([0, 0, 0, 0]);

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), ui.button('Open tiles').click()]);
  await chooser.setFiles({
    name: 'n35.dt0',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(RIDGE),
  });
  await expect.poll(() => highestGround(page)).toEqual([0, 300, 0, 0]);
});

test('terrain that the viewer gets later is used, measured from its sea', async () => {
  const { page, solved } = await addPanel(await browser.openGlobePage(), { hidden: '' });
  await page.evaluate(() => {
    viewer.useDefaultRenderLoop = false;
    panel.attach(viewer, Cesium);
  });
  await solved();
  await page.evaluate(() => {
    const tilingScheme = new Cesium.GeographicTilingScheme();
    const callback = (x, y, level) => {
      const isLand = Cesium.Math.toDegrees(tilingScheme.tileXYToRectangle(x, y, level).south) > 36.1;
      return new Float32Array(32 * 32).fill(isLand ? 280 : 80);
    };
    viewer.terrainProvider = new Cesium.CustomHeightmapTerrainProvider({ width: 32, height: 32, callback });
  });
  await expect.poll(() => highestGround(page)).toEqual([200, 0, 0, 0]);
});

test('a GeoTIFF that the host opens is read in a worker', async ({ skip }) => {
  const bytes = sharedFile('files/terrain/faial-float32-cog.tif', skip);
  const { page } = await addPanel(await browser.openPlainPage());
  await page.evaluate(() => {
    window.replies = [];
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        this.addEventListener('message', () => replies.push(options.name));
      }
    };
  });
  await page.evaluate(
    (bytes) => {
      edit('position', { latitudeDeg: 38.58, longitudeDeg: -28.55 });
      return panel.open(new File([new Uint8Array(bytes)], 'faial.tif'));
    },
    [...bytes],
  );
  await expect.poll(async () => (await highestGround(page))[3]).toBeGreaterThan(800);
  expect(await page.evaluate('replies')).toContain('seaduct file reader');
});

test('on terrain like World Terrain’s, the rings stay on a sea that the host exaggerates', async () => {
  const page = await openProbedPage(browser);
  await page.route('**/world/**', (route) => {
    const body = worldTerrainAt(route.request().url());
    return route.fulfill({ status: body ? 200 : 404, body });
  });
  const { solved } = await addPanel(page, { hidden: '' });
  await page.evaluate(async ({ longitudeDeg }) => {
    viewer.terrainProvider = await Cesium.CesiumTerrainProvider.fromUrl('/world/');
    viewer.scene.globe.depthTestAgainstTerrain = true;
    edit('position', { latitudeDeg: 38.35, longitudeDeg });
    edit('coverage', { bearingsDeg: [0] });
    edit('view', { outlines: false });
    panel.attach(viewer, Cesium);
  }, ISLAND);
  await solved();
  await expect.poll(() => highestGround(page)).toEqual([2000]);
  /** Pixels that are not the black globe's, over the open sea south of the ship. */
  const inkAt = (times) =>
    page.evaluate(async (times) => {
      viewer.scene.verticalExaggeration = times;
      viewer.camera.setView({
        destination: Cesium.Cartesian3.fromDegrees(-28.4, 38.25, 25_000 + 58 * times),
      });
      viewer.scene.requestRender();
      await probe.settle(viewer);
      const pixels = Array.from({ length: 480 * 60 }, (_, i) =>
        viewer.colourAt({ x: i % 480, y: 130 + i / 480 }),
      );
      return pixels.filter(([, , blue]) => blue > 40).length;
    }, times);
  const plain = await inkAt(1);
  expect(plain).toBeGreaterThan(50);
  expect(await inkAt(20)).toBeGreaterThan(0.7 * plain);
});
