import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

const TITLE = '<b>Strait</b> & "approaches"';
const exported = (page, kind) => page.evaluate(async (kind) => (await panel.export(kind)).text(), kind);

test('one click saves a briefing that stands alone, and reopens after a browser has saved it again', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const { page } = ui;
  await ui.turnTo('Share');
  await ui.type('Title', TITLE);
  // Left in its box, as an operator would leave it.
  await ui.box('Marking').fill('EXERCISE');
  const [download] = await Promise.all([page.waitForEvent('download'), ui.button('Save briefing').click()]);
  expect(download.suggestedFilename()).toMatch(/^b-strait-b-approaches-\d{8}T\d{4}Z\.html$/);
  const [scenario, answer] = [
    await ui.scenario(),
    await page.getByRole('note', { name: 'Answer' }).innerText(),
  ];

  const reader = await page.context().newPage();
  const requests: string[] = [];
  reader.on('request', (request) => requests.push(request.url()));
  await reader.setContent(await readFile(await download.path(), 'utf8'));
  expect(await reader.getByRole('heading', { level: 1 }).innerText()).toBe(TITLE);
  expect(await reader.locator('.answer').innerText()).toBe(answer);
  expect(await reader.locator('thead .marking').innerText()).toBe('EXERCISE');
  expect(await reader.locator('figcaption').first().innerText()).toMatch(/^There is no map/);
  expect(await reader.locator('script, [style]').count()).toBe(0);
  expect(await reader.locator('svg path.rough').first().getAttribute('d')).toMatch(/^M[\d. ]+L/);
  expect(await reader.evaluate(() => [...document.images].map((image) => image.naturalWidth > 0))).toEqual([
    true,
    true,
    true,
  ]);
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([]);

  const singleFile = await (await page.context().newCDPSession(reader)).send('Page.captureSnapshot');
  expect(scenarioInBriefing(singleFile.data)).toEqual(scenario);
  const resaved = await reader.content();
  await reader.close();
  await page.evaluate(() => edit('briefing', { title: 'Another' }));
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'briefing.html'));
    return transfer;
  }, resaved);
  await ui.button('Save briefing').dispatchEvent('drop', { dataTransfer });
  await expect.poll(() => ui.scenario(), { timeout: 60_000 }).toEqual(scenario);
});

test('a host gets each export for the scenario that it has just set, or the reason why not', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const { page } = ui;
  await ui.solved();
  const csv = await page.evaluate(async (title) => {
    edit('briefing', { title });
    edit('coverage', { rangeM: 9000, bearingsDeg: [45] });
    return (await panel.export('csv')).text();
  }, TITLE);
  expect(csv.trimEnd().split('\r\n').at(-1)).toMatch(/^45,9000,100,.*,solved$/);
  expect(
    JSON.parse(await exported(page, 'geojson')).features.map(({ properties }) => properties.name),
  ).toEqual([TITLE, '045°T']);
  const kml = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, 'application/xml');
      return ['parsererror', 'b', 'Placemark'].map((name) => xml.querySelectorAll(name).length);
    },
    await exported(page, 'kml'),
  );
  expect(kml).toEqual([0, 0, 2]);
  await expect(exported(page, 'pdf')).rejects.toThrow('export(kind) needs "briefing" or');

  await page.evaluate(() => void (panel.scenario = { ...panel.scenario, position: null }));
  await ui.turnTo('Share');
  await ui.button('Slide').click();
  await page.getByRole('status').getByText('Not saved. Place the antenna first.').waitFor();
});

test('the slide shows the globe without its drawing buffer being kept, and a plan stands in for a map that cannot be read', async () => {
  const { page } = await addPanel(await browser.openGlobePage());
  const seen = await page.evaluate(async () => {
    edit('uncertainty', { enabled: false });
    viewer.scene.globe.baseColor = Cesium.Color.RED;
    panel.attach(viewer, Cesium);
    panel.frame();
    const listeners = viewer.scene.postRender.numberOfListeners;
    const image = await createImageBitmap(await panel.export('png'));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 110, 1320, 740);
    let [sea, curtain] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] > 200 && data[at + 1] < 40) sea++;
      if (data[at + 1] > data[at] + 60 && data[at + 1] > data[at + 2] + 30) curtain++;
    }
    const kept = viewer.canvas.getContext('webgl2').getContextAttributes().preserveDrawingBuffer;
    return {
      size: [image.width, image.height],
      sea,
      curtain,
      kept,
      added: viewer.scene.postRender.numberOfListeners - listeners,
    };
  });
  expect(seen).toMatchObject({ size: [1920, 1080], kept: false, added: 0 });
  expect(seen.sea).toBeGreaterThan(100_000);
  expect(seen.curtain).toBeGreaterThan(5000);
  expect(await exported(page, 'briefing')).toMatch(/The map as it was shown. Heights exaggerated ×50/);

  await page.evaluate(() => edit('position', { latitudeDeg: -17.5, longitudeDeg: 179.9 }));
  expect(await exported(page, 'briefing')).toContain('The map showed another place');
  await page.evaluate(() => panel.frame());
  expect(await exported(page, 'briefing')).toContain('The map as it was shown');

  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.getImageData = () => {
      throw new DOMException('Tainted', 'SecurityError');
    };
  });
  expect(await exported(page, 'briefing')).toContain('The map could not be pictured');
});
