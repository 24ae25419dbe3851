import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dtedBytes } from '../formats/tile-files.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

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

test('a tile is dropped, survives a refused file, is removed and is picked again', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const { page } = ui;
  await page.evaluate(() => edit('position', { latitudeDeg: 35.5, longitudeDeg: -5.5 }));
  await drop(page, 'tiles.zip', zipSync({ 'n35.dt0': RIDGE }));
  await expect.poll(() => highestGround(page)).toEqual([0, 300, 0, 0]);

  await drop(page, '<i>.hgt', [1, 2, 3]);
  await page.getByRole('alert').getByText('<i>.hgt was not opened. It has 3 bytes').waitFor();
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
