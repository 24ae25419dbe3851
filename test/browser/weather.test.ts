import { expect, test } from 'vitest';
import { evaporationDuct } from '../../src/index.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

async function openWeather() {
  const ui = await addPanel(await browser.openPlainPage({ width: 400, height: 1200 }));
  return {
    ...ui,
    weather: async () => (await ui.scenario()).weather,
    sentence: () => ui.page.getByRole('note', { name: 'Conditions' }).innerText(),
    async caveats() {
      await ui.solved();
      const more = ui.button(/^\d+ notes?$/);
      if (await more.count()) await more.click();
      return (await ui.page.getByRole('list', { name: /Dangers|Warnings/ }).allInnerTexts()).join('\n');
    },
    async pick(button, name, text) {
      const [chooser] = await Promise.all([ui.page.waitForEvent('filechooser'), ui.button(button).click()]);
      await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    },
  };
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('observations are asked for, give the duct, and warn where the model is unreliable', async () => {
  const ui = await openWeather();
  expect(await ui.sentence()).toMatch(
    /^Evaporation duct 14 m: too shallow to trap your 1 GHz. The antenna is higher than the duct.$/,
  );
  await ui.radio('Observations').check();
  await ui.type('Air temperature', '68 F');
  expect(await ui.sentence()).toContain('enter the sea temperature and humidity');
  expect(await ui.caveats()).toContain('No evaporation duct is solved');

  await ui.type('Sea temperature', '22');
  await ui.type('Relative humidity', '75');
  await ui.type('Wind', '7 m/s');
  await ui.button('Pressure, sensors').click();
  await ui.type('Pressure', '101325');
  await ui.page.getByText('Read 101325 as Pa: 1013.25 hPa.').waitFor();
  const { heightM } = evaporationDuct({
    windSpeedMps: 7,
    airTemperatureC: 20,
    seaTemperatureC: 22,
    relativeHumidityPercent: 75,
    pressureHPa: 1013.25,
    windHeightM: 10,
    temperatureHeightM: 10,
  });
  const shownM = async () => Number(/duct ([\d.]+) m/.exec(await ui.sentence())[1]);
  expect(await shownM()).toBeCloseTo(heightM, 0);

  await ui.page.getByLabel('Measure of humidity').selectOption('Dew point');
  expect(await ui.box('Dew point').inputValue()).toBe('15.4');
  expect(await shownM()).toBeCloseTo(heightM, 0);
  await ui.type('Dew point', '25');
  expect(await ui.page.getByRole('alert').innerText()).toContain('cannot be above');
  await ui.box('Dew point').press('Escape');

  await ui.type('Sea temperature', '17');
  await ui.type('Wind', '3');
  expect(await ui.caveats()).toMatch(/Stable air.*unreliable/);
});

test('layers are added, dragged by mouse and touch, moved by keys, typed and removed', async () => {
  const ui = await openWeather();
  const { mouse, keyboard } = ui.page;
  const layer = async () => (await ui.weather()).upperAir.layers[0];
  await ui.button('Upper air').click();
  await ui.radio('By hand').check();
  await ui.button('Add surface-based duct').click();
  expect(await ui.sentence()).toMatch(/Evaporation duct.*Surface-based duct to 150 m.*inside the duct/);

  const top = await centreOf(ui.slider('Layer 1 top'));
  await mouse.move(top.x, top.y);
  await mouse.down();
  await mouse.move(top.x - 30, top.y - 20, { steps: 2 });
  const held = await centreOf(ui.slider('Layer 1 top'));
  expect(Math.hypot(held.x - top.x + 30, held.y - top.y + 20)).toBeLessThan(3);
  expect((await layer()).mDeficit).toBeGreaterThan(30);
  expect((await layer()).thicknessM).toBeGreaterThan(50);
  await keyboard.press('Escape');
  await mouse.up();
  expect(await layer()).toEqual({ baseM: 100, thicknessM: 50, mDeficit: 30 });

  const base = await centreOf(ui.slider('Layer 1 base'));
  const session = await ui.page.context().newCDPSession(ui.page);
  const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [base]);
  for (const downPx of [20, 40, 90]) await touch('touchMove', [{ ...base, y: base.y + downPx }]);
  await touch('touchEnd', []);
  await expect.poll(ui.sentence).toContain('Surface duct to 50 m');

  await ui.type('Base', '600');
  await ui.slider('Layer 1 base').press('Shift+ArrowUp');
  await ui.slider('Layer 1 top').press('ArrowUp');
  await ui.slider('Layer 1 top').press('ArrowRight');
  expect(await layer()).toEqual({ baseM: 650, thicknessM: 55, mDeficit: 29 });
  expect(await ui.sentence()).toMatch(/Elevated duct .* to 705 m.*lower than the duct/);

  await ui.button(/^Chart$/).click();
  await ui.solved();
  await ui.page.getByText('Duct above').waitFor();
  await ui.page.evaluate(() => edit('coverage', { ceilingM: 800 }));
  await ui.page.getByText('2 ducts', { exact: true }).waitFor();
  expect(await ui.page.locator('seaduct-charts .duct').count()).toBe(2);

  await ui.button('Close the chart').click();
  await ui.button('Remove layer 1').press('Enter');
  expect(await layer()).toBeUndefined();
  expect(await ui.button('Add surface duct').evaluate((button) => button.matches(':focus'))).toBe(true);
});

test('a sounding shows its duct and its warnings, and a refused one changes nothing', async () => {
  const ui = await openWeather();
  await ui.button('Upper air').click();
  await ui.radio('Sounding').check();
  await ui.pick('Open sounding…', 'hill.csv', 'height (m), M\n200, 350\n500, 386\n550, 370\n1500, 482\n');
  expect(await ui.page.getByRole('list', { name: 'Ducts in the sounding' }).innerText()).toMatch(
    /Elevated duct .* to 550 m/,
  );
  expect(await ui.sentence()).toMatch(/Evaporation duct 14 m.*Elevated duct/);
  expect(await ui.caveats()).toContain('The sounding starts high');

  const before = await ui.scenario();
  await ui.button('Paste…').click();
  await ui.box('Text of the sounding').fill('fair, with light airs');
  await ui.button('Use this text').click();
  await ui.page.getByText('The text was not read').waitFor();
  expect(await ui.scenario()).toEqual(before);

  await ui.radio('Standard').check();
  expect(await ui.caveats()).not.toContain('sounding');
});

test('what a buoy did not measure is asked for, even the wind', async () => {
  const ui = await openWeather();
  await ui.radio('Observations').check();
  await ui.button('Pressure, sensors').click();
  await ui.pick(
    'Open instrument file…',
    '41002.txt',
    `#YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD   APD MWD   PRES  ATMP  WTMP  DEWP  VIS PTDY  TIDE
#yr  mo dy hr mn degT m/s  m/s     m   sec   sec degT   hPa  degC  degC  degC  nmi  hPa    ft
2024 06 01 12 00  MM   MM   MM    MM    MM    MM  MM 1018.2  24.1    MM  19.0   MM   MM    MM
`,
  );
  await ui.page.getByText('Not observed: enter the true wind').waitFor();
  const values = ['Wind', 'Air temperature', 'Sea temperature', 'Dew point'].map((name) =>
    ui.box(name).inputValue(),
  );
  expect(await Promise.all(values)).toEqual(['', '24.1', '', '19']);
  expect(await ui.sentence()).toContain('enter the wind and sea temperature');

  // The same as the leftover wind, which must still count as an answer.
  await ui.type('Wind', '10');
  await ui.type('Sea temperature', '25');
  expect(await ui.sentence()).toMatch(/^Evaporation duct [\d.]+ m/);
  await ui.button('Close 41002.txt').click();
  await ui.page.getByText(/First filled from: .*41002.*2024/).waitFor();
});

test('gases start on, and rain is set beside them', async () => {
  const ui = await openWeather();
  await ui.button('Upper air, rain, waves None · no rain').click();
  await ui.type('Rain', '12');
  expect(await ui.box('Rain').evaluate((box) => [box.selectionStart, box.selectionEnd])).toEqual([2, 2]);
  await ui.page.getByLabel('Oxygen and water vapour absorb').uncheck();
  expect(await ui.weather()).toMatchObject({ gases: false, rainRateMmPerH: 12 });
  await ui.button('Upper air, rain, waves').click();
  await ui.button('Upper air, rain, waves None · rain 12 mm/h · gases off').waitFor();
});

test('in a gale the waves are said to be a fully developed sea’s, and observed ones can be entered', async () => {
  const ui = await openWeather();
  const offer = ui.button('Enter the observed waves');
  expect(await offer.count()).toBe(0);
  await ui.type('Wind', '40');
  await ui.page.getByText('Sea state 7: 8.6 m if fully developed').waitFor();
  await offer.click();
  await expect.poll(() => ui.box('Wave height').evaluate((box) => box.matches(':focus'))).toBe(true);

  await ui.type('Wave height', '20');
  expect(await ui.page.getByRole('alert').innerText()).toContain('from 0 to 12.5 m');
  await ui.type('Wave height', '4');
  await ui.page.getByText('Sea state 5, observed waves 4 m').waitFor();
  expect((await ui.weather()).waveHeightM).toBe(4);
  expect(await offer.count()).toBe(0);

  await ui.type('Wave height', '');
  await offer.waitFor();
  expect((await ui.weather()).waveHeightM).toBeNull();
});
