import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

/** Adds a panel for each key, `undefined` for the default, and returns their masts' heights. */
const addPanels = (page, keys) =>
  page.evaluate(async (keys) => {
    await load('/plugin/index.ts');
    return keys.map((key) => {
      window.panel = document.createElement('seaduct-panel');
      if (key !== undefined) panel.setAttribute('autosave-key', key);
      document.body.append(panel);
      return panel.scenario.antenna.heightM;
    });
  }, keys);

async function typeMast(page, index, text) {
  const box = page.getByRole('textbox', { name: 'Mast height', exact: true }).nth(index);
  await box.fill(text);
  await box.press('Enter');
}

test('a saved scenario opens again, which can be undone, and a newer one is refused', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const { page } = ui;
  const saved = await ui.scenario();
  await ui.turnTo('Share');
  const [download] = await Promise.all([page.waitForEvent('download'), ui.button('Save scenario').click()]);
  expect(download.suggestedFilename()).toMatch(/^scenario-.*\.json$/);
  const text = await readFile(await download.path(), 'utf8');
  await ui.turnTo('Ask');
  await ui.type('Mast height', '33');
  await ui.turnTo('Share');

  const open = async (content) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      ui.button('Open scenario').click(),
    ]);
    await chooser.setFiles({ name: 'plan.json', mimeType: 'application/json', buffer: Buffer.from(content) });
  };
  await open(text.replace('"version": 2', '"version": 3'));
  await page.getByRole('alert').getByText('version 3').waitFor();
  expect((await ui.scenario()).antenna.heightM).toBe(33);
  await open(text);
  await page.getByText('Scenario opened').waitFor();
  expect(await ui.scenario()).toEqual(saved);
  await ui.button('Undo').click();
  expect((await ui.scenario()).antenna.heightM).toBe(33);
});

test('a drag is one step, and the keys undo only in the panel and outside text boxes', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const { page } = ui;
  const ductM = async () => (await ui.scenario()).weather.ductHeightM;
  const { x, y, width, height } = await ui.slider('Duct height').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 5 });
  await page.mouse.up();
  const dragged = await ductM();
  expect(dragged).toBeGreaterThan(30);

  await ui.box('Mast height').press('Control+z');
  await page.evaluate(() => document.activeElement.blur());
  await page.keyboard.press('Control+z');
  expect(await ductM()).toBe(dragged);

  await ui.slider('Duct height').press('Control+z');
  expect(await ductM()).toBe(14);
  expect(await ui.button('Undo').isDisabled()).toBe(true);
  await page.keyboard.press('Control+Shift+Z');
  expect(await ductM()).toBe(dragged);
});

test('each panel has its own work back after a reload, unless autosave is off', async () => {
  const page = await browser.openPlainPage();
  const keys = [undefined, undefined, 'bridge', ''];
  await addPanels(page, keys);
  for (const i of keys.keys()) await typeMast(page, i, String(31 + i));
  await page.reload();
  expect(await addPanels(page, keys)).toEqual([31, 32, 33, 20]);
  expect(await page.evaluate(() => Object.keys(localStorage).sort())).toEqual([
    'bridge',
    'cesium-seaduct',
    'cesium-seaduct#2',
  ]);
});

test.each(['full', 'blocks'])(
  'the panel works on, and says so, with storage that fails: %s',
  async (fault) => {
    const page = await browser.openPlainPage();
    await page.evaluate((fault) => {
      if (fault === 'blocks') {
        const get = () => {
          throw new DOMException('Access is denied', 'SecurityError');
        };
        return void Object.defineProperty(window, 'localStorage', { get });
      }
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), 'x'.repeat(size));
        } catch {}
      }
    }, fault);
    await addPanels(page, [undefined]);
    await typeMast(page, 0, '31');
    expect(await page.getByText('Autosave is not working').textContent()).toContain(fault);
    expect(await page.evaluate(() => panel.scenario.antenna.heightM)).toBe(31);
  },
);

test('dragging the ship on the globe is one step, and none if Esc puts it back', async () => {
  const ui = await addPanel(await browser.openGlobePage({ width: 830, height: 600 }));
  const { page } = ui;
  const { position } = await ui.scenario();
  await page.evaluate(() => {
    Object.assign(panel.style, { position: 'absolute', top: 0, left: '485px' });
    panel.attach(viewer, Cesium);
    viewer.camera.setView({ destination: Cesium.Cartesian3.fromDegrees(-5, 36, 100_000) });
  });
  await ui.solved();
  for (const cancelled of [true, false]) {
    await page.mouse.move(240, 160);
    await page.mouse.down();
    await page.mouse.move(280, 190, { steps: 2 });
    expect((await ui.scenario()).position).not.toEqual(position);
    if (cancelled) await page.keyboard.press('Escape');
    await page.mouse.up();
  }
  await ui.button('Undo').click();
  expect((await ui.scenario()).position).toEqual(position);
  expect(await ui.button('Undo').isDisabled()).toBe(true);
});

test('the demo keeps the work over a reload, and an example starts afresh', async () => {
  const page = await browser.openDemo({ width: 740, height: 340 });
  const ductM = () => page.locator('seaduct-panel').evaluate((panel) => panel.scenario.weather.ductHeightM);
  await page.waitForFunction('window.viewer');
  const box = page.getByRole('textbox', { name: 'Duct height', exact: true });
  await box.fill('4');
  await box.press('Enter');
  await page.reload();
  await page.waitForFunction('window.viewer');
  expect(await ductM()).toBe(4);
  await page.getByRole('button', { name: 'The duct', exact: true }).dispatchEvent('click');
  expect(await ductM()).toBe(18);
});
