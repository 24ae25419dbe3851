import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';
import { colourSeen, openProbedPage } from './sighting.ts';

const browser = useBrowser();
const openPanel = async () => addPanel(await browser.openPlainPage({ width: 1366, height: 768 }));

test('a pasted gain table is taken, a bad one stays with its line, and neither is lost', async () => {
  const ui = await openPanel();
  const pattern = async () => (await ui.scenario()).antenna.pattern;
  const choose = (name) => ui.page.getByLabel('Pattern').selectOption(name);
  const rows = ui.page.getByRole('textbox', { name: 'Elevation in degrees' });
  await ui.unfold('Antenna');
  await choose('table');
  await rows.fill('Elevation;Gain\n5;-3,5\n0;x');
  await ui.button('Apply').click();
  expect(await ui.page.getByRole('alert').innerText()).toBe('Line 3: the gain “x” is not a number.');
  expect(await rows.inputValue()).toContain('0;x');
  await rows.fill('Elevation;Gain\n5;-3,5\n0;0');
  await rows.blur();
  await choose('omni');
  expect([await pattern(), await ui.slider('Beamwidth').count()]).toEqual(['omni', 0]);
  await choose('table');
  expect(await pattern()).toEqual({ elevationsDeg: [0, 5], gainsDb: [0, -3.5] });
  await ui.solved();
});

test('a fixed beam and a blind sector turn with the heading, and the rose says so', async () => {
  const ui = await openPanel();
  await ui.button('Edit the bearings').click();
  for (const name of ['Antenna', 'Ship']) await ui.unfold(name);
  await ui.radio('Fixed').check();
  await ui.type('Heading', '015');
  await ui.turnTo('Ask');
  await ui.page.getByText('Off the beam: 3 dB weaker').waitFor();
  await ui.turnTo('Setup');
  await ui.button('Add a blind sector').click();
  await ui.type('Blind from', '70');
  await ui.page.getByText('120° wide, now 085°T to 205°T').waitFor();
  await ui.turnTo('Ask');
  expect(await ui.slider('Compass rose').getAttribute('aria-valuetext')).toContain('in a blind sector');
  await ui.turnTo('Setup');
  await ui.button('Remove blind sector 1').click();
  expect(await ui.scenario()).toMatchObject({
    ship: { headingDeg: 15, blindSectors: [] },
    antenna: { fixedBeam: { directionDeg: 90, beamwidthDeg: 30 } },
  });
});

test('the host’s weather is used, its failure is told, and the operator can switch it off', async () => {
  const ui = await openPanel();
  await ui.page.evaluate(() => {
    panel.weatherAt = () => Promise.reject(new Error('<b>no forecast</b>'));
  });
  const caveat = ui.page.getByText('failed (<b>no forecast</b>)').first();
  await caveat.waitFor({ state: 'attached' });
  await ui.page.getByLabel('Use the map’s weather').uncheck();
  await caveat.waitFor({ state: 'detached' });
  await expect(ui.page.evaluate(() => (panel.weatherAt = 14))).rejects.toThrow('must be a function');
});

test('stations are dropped, dragged, edited, typed and removed', async () => {
  const page = await openProbedPage(browser, { width: 830, height: 700 });
  const ui = await addPanel(page);
  const stations = async () => (await ui.scenario()).weather.stations;
  const pixelOf = (position) => page.evaluate((place) => probe.pixelOf(viewer, place), position);
  const near = ({ latitudeDeg, longitudeDeg }) => ({
    latitudeDeg: expect.closeTo(latitudeDeg, 2),
    longitudeDeg: expect.closeTo(longitudeDeg, 2),
  });
  await page.evaluate(() => {
    Object.assign(panel.style, { position: 'absolute', top: 0, left: '485px', height: '700px' });
    viewer.camera.setView({ destination: Cesium.Cartesian3.fromDegrees(-5, 36, 100_000) });
    panel.attach(viewer, Cesium);
    return probe.settle(viewer);
  });
  const places = [-4.6, -5.4].map((longitudeDeg) => ({ latitudeDeg: 36.2, longitudeDeg }));
  const [east, west] = [await pixelOf(places[0]), await pixelOf(places[1])];
  const markerSeen = async ({ x, y }) => (await colourSeen(page, { x: x + 7, y }))[2] > 200;

  await ui.unfold('Weather stations');
  await ui.button('Add on map').click();
  await page.mouse.click(east.x, east.y);
  const duct = page.getByRole('group', { name: 'Station 1' }).getByRole('textbox', { name: 'Duct height' });
  await duct.fill('30');
  await duct.press('Enter');
  expect(await stations()).toMatchObject([{ position: near(places[0]), ductHeightM: 30 }]);
  expect(await markerSeen(east)).toBe(true);

  for (const cancel of [true, false]) {
    await page.mouse.move(east.x, east.y);
    await page.mouse.down();
    await page.mouse.move(west.x, west.y);
    if (cancel) await page.keyboard.press('Escape');
    await page.mouse.up();
    expect(await stations()).toMatchObject([{ position: near(places[cancel ? 0 : 1]) }]);
  }
  expect(await ui.scenario()).toMatchObject({ position: { longitudeDeg: -5 }, weather: { ductHeightM: 14 } });

  await ui.type('Position of a new station', '36 12N 4 36W');
  await ui.unfold('Weather stations');
  await ui.turnTo('Ask');
  await page.mouse.click(west.x, west.y);
  expect(await duct.inputValue()).toBe('30');
  await ui.button('Remove station 1').press('Enter');
  expect(await stations()).toMatchObject([{ position: near(places[0]), ductHeightM: 14 }]);
  expect([await markerSeen(east), await markerSeen(west)]).toEqual([true, false]);
});
