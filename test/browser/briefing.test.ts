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
  expect(answer).toContain(`out to ${await reader.locator('.asked b').innerText()}`);
  expect(await reader.locator('.summary svg path.border').getAttribute('d')).toMatch(/^M[\d. ]+L/);
  for (const format of ['A4', 'Letter'])
    expect(
      (await reader.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length,
    ).toBeLessThanOrEqual(3);
  expect(await reader.locator('script, [style]').count()).toBe(0);
  expect(await reader.locator('svg path.rough').first().getAttribute('d')).toMatch(/^M[\d. ]+L/);
  expect(await reader.locator('.summary svg image').getAttribute('href')).toMatch(/^data:image\/png/);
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
  ).toEqual([TITLE, '045°T', 'Outline of cover for a ship']);
  const kml = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, 'application/xml');
      return ['parsererror', 'b', 'Placemark'].map((name) => xml.querySelectorAll(name).length);
    },
    await exported(page, 'kml'),
  );
  expect(kml).toEqual([0, 0, 3]);
  await expect(exported(page, 'pdf')).rejects.toThrow('export(kind) needs "briefing" or');

  await page.evaluate(() => void (panel.scenario = { ...panel.scenario, position: null }));
  await ui.turnTo('Share');
  await ui.button('Slide').click();
  await page.getByRole('status').getByText('Not saved. Place the antenna first.').waitFor();
});

test('the slide is light, and the briefing shows the globe without its drawing buffer being kept, or says why not', async () => {
  const { page } = await addPanel(await browser.openGlobePage());
  const seen = await page.evaluate(async () => {
    edit('uncertainty', { enabled: false });
    viewer.scene.globe.baseColor = Cesium.Color.RED;
    panel.attach(viewer, Cesium);
    panel.frame();
    const listeners = viewer.scene.postRender.numberOfListeners;
    const count = async (source, box, tests) => {
      const image = await createImageBitmap(source);
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(...box);
      const counts = tests.map(() => 0);
      for (let at = 0; at < data.length; at += 4)
        tests.forEach((test, i) => (counts[i] += Number(test(data[at], data[at + 1], data[at + 2]))));
      return counts;
    };
    const isCurtain = (red, green, blue) => green > red + 60 && green > blue + 30;
    const [white, chart, cover] = await count(
      await panel.export('png'),
      [0, 0, 1920, 1080],
      [
        (red, green, blue) => red + green + blue === 765,
        isCurtain,
        (red, green, blue) => red === 0xb9 && green === 0xd8 && blue === 0xf2,
      ],
    );
    const briefing = await (await panel.export('briefing')).text();
    const view = await (await fetch(/<img src="(.*?)"/.exec(briefing)[1])).blob();
    const [sea, curtain] = await count(
      view,
      [0, 0, 480, 320],
      [(red, green) => red > 200 && green < 40, isCurtain],
    );
    const kept = viewer.canvas.getContext('webgl2').getContextAttributes().preserveDrawingBuffer;
    return {
      white,
      chart,
      cover,
      sea,
      curtain,
      kept,
      added: viewer.scene.postRender.numberOfListeners - listeners,
      briefing,
    };
  });
  expect(seen).toMatchObject({ kept: false, added: 0 });
  for (const [part, least] of Object.entries({
    white: 1_400_000,
    chart: 5000,
    cover: 20_000,
    sea: 50_000,
    curtain: 1000,
  }))
    expect(seen[part], part).toBeGreaterThan(least);
  expect(seen.briefing).toMatch(/The map as it was shown.* Heights exaggerated ×50/);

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
