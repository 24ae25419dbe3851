import axe from 'axe-core';
import { expect, test } from 'vitest';
import { madeUpGrib, SHIP, timeAt } from '../forecast/made-up.ts';
import { sharedFile } from '../shared-files.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();
const GPX =
  '<gpx><rte><name>&lt;b&gt;North</name><rtept lat="33" lon="-42"/><rtept lat="33.5" lon="-42"/></rte></gpx>';

/** Resolves to the cause of a refusal, or to `null`. */
const open = (page, name, content) =>
  page.evaluate(
    ([name, base64]) =>
      panel.open(new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], name)).then(
        () => null,
        ({ message }) => message,
      ),
    [name, Buffer.from(content).toString('base64')],
  );

async function answerAt(ui, clock) {
  const last = () => ui.page.evaluate(() => events.findLast(({ type }) => type === 'result')?.answer);
  await expect.poll(last).toContain(`At 21 Mar ${clock}`);
  return last();
}

async function openForecast() {
  const ui = await addPanel(await browser.openPlainPage());
  await ui.page.evaluate((ship) => edit('position', ship), SHIP);
  expect(await open(ui.page, 'atlantic.grb2', madeUpGrib())).toBeNull();
  await answerAt(ui, '0000Z');
  return ui;
}

test('a forecast is scrubbed, survives a damaged file, and is all there after a reload', async () => {
  const ui = await openForecast();
  const { page } = ui;
  await page.getByText(/^(Best: heard|Heard: )/).waitFor();
  await ui.turnTo('Plan');
  await page.evaluate(axe.source);
  expect(
    await page.evaluate(async () => (await window.axe.run(panel)).violations.map(({ id }) => id)),
  ).toEqual([]);
  await ui.slider('Time').press('End');
  const answer = await answerAt(ui, '0600Z');
  const before = await ui.scenario();
  expect(await open(page, 'cut.grb2', madeUpGrib().subarray(0, 700))).toMatch(/cut short|damaged/);
  expect(await ui.scenario()).toEqual(before);

  await page.reload();
  await page.evaluate(async () => {
    await load('/plugin/index.ts');
    window.events = [];
    window.panel = document.createElement('seaduct-panel');
    panel.addEventListener('seaduct-result', ({ detail }) => events.push({ type: 'result', ...detail }));
    document.body.append(panel);
  });
  expect(await answerAt(ui, '0600Z')).toBe(answer);
  await ui.turnTo('Plan');
  await ui.type('Time', '210200Z MAR');
  await answerAt(ui, '0200Z');
});

test('a briefing has the valid time, the timeline and the route, and reopens without the files', async () => {
  const ui = await openForecast();
  expect(await open(ui.page, 'north.gpx', GPX)).toBeNull();
  await ui.turnTo('Plan');
  await ui.type('Time', '0100');
  const answer = await answerAt(ui, '0100Z');
  expect((await ui.scenario()).position.latitudeDeg).toBeCloseTo(33.234, 2);
  const briefing = await ui.page.evaluate(async () => (await panel.export('briefing')).text());
  for (const words of [
    '2026-03-21 01:00 UTC',
    '<h2>Timeline</h2>',
    '&lt;b&gt;North: ',
    'The route, north up',
  ])
    expect(briefing).toContain(words);

  const other = await addPanel(await browser.openPlainPage(), { 'autosave-key': '' });
  expect(await open(other.page, 'briefing.html', briefing)).toBeNull();
  expect(await answerAt(other, '0100Z')).toBe(answer);
  await other.turnTo('Plan');
  await other.type('Time', '0200');
  await answerAt(other, '0200Z');
});

test('a worker decodes JPEG 2000, and the climatology fills what the file lacks', async ({ skip }) => {
  const bytes = sharedFile('files/grib/gfswave-atlantic-jpeg-bitmap.grb2', skip);
  const ui = await addPanel(await browser.openPlainPage());
  await ui.page.evaluate(() => edit('position', { latitudeDeg: 35, longitudeDeg: -70 }));
  expect(await open(ui.page, 'waves.grb2', bytes)).toBeNull();
  await expect
    .poll(async () => (await ui.scenario()).weather.outlook?.sources)
    .toMatchObject({ wind: 'forecast', humidity: 'climatology' });
});

test('a route is drawn on the map, and follows a clock that it never sets', async () => {
  const page = await browser.openGlobePage({ width: 900, height: 700 });
  const ui = await addPanel(page, { style: 'position: absolute; top: 0; right: 0' });
  const clock = () => page.evaluate(() => Cesium.JulianDate.toDate(viewer.clock.currentTime).toISOString());
  const setClock = (time) =>
    page.evaluate((time) => {
      viewer.clock.currentTime = Cesium.JulianDate.fromIso8601(time);
    }, time);
  await setClock(timeAt(-24));
  await page.evaluate((time) => {
    panel.scenario = { ...panel.scenario, time };
    panel.attach(viewer, Cesium);
    viewer.camera.setView({ destination: Cesium.Cartesian3.fromDegrees(-5, 36, 60_000) });
  }, timeAt(0));
  await ui.turnTo('Plan');
  await ui.button('Draw route').click();
  const cameraAt = () => page.evaluate(() => viewer.camera.positionWC.toString());
  const camera = await cameraAt();
  await page.mouse.click(100, 160);
  await expect.poll(async () => (await ui.scenario()).route?.waypoints.length).toBe(1);
  await page.mouse.click(380, 160);
  await expect.poll(async () => (await ui.scenario()).route.waypoints.length).toBe(2);
  expect(await cameraAt()).toBe(camera);
  await ui.button('Done').click();
  await page.getByText('Heard on the passage').waitFor();
  expect(await clock()).toBe(timeAt(-24));

  await setClock(timeAt(1));
  await page.getByRole('checkbox', { name: 'Follow the map’s clock' }).check();
  await answerAt(ui, '0100Z');
  const { position, route } = await ui.scenario();
  expect(position.longitudeDeg).toBeGreaterThan(route.waypoints[0].longitudeDeg + 0.2);
});
