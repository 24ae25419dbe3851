import { expect, test } from 'vitest';
import { BUOY, nmea, STATIONS, VOYAGE } from '../feeds/samples.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

test('the operator opens buoy files, and chooses by time and by station', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const select = (name) => ui.page.getByRole('combobox', { name, exact: true });
  const observations = async () => (await ui.scenario()).weather.observations;
  const open = (name, text) =>
    ui.page
      .locator('seaduct-instruments input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  await ui.radio('Observations').check();
  await open('<b>buoy.txt', BUOY);
  await ui.page.getByText('This record lacks air temperature and humidity.').waitFor();
  await ui.button('Close <b>buoy.txt').waitFor();
  await ui.button('Use the newest complete record').click();
  expect(await observations()).toMatchObject({ airTemperatureC: 19.5 });
  await select('Day').selectOption('2025-06-01');
  await select('Time').selectOption('22:00 UTC');
  await ui.page.getByRole('list', { name: 'Warnings' }).getByText('60.3 kn is outside').waitFor();

  await open('latest_obs.txt', STATIONS);
  await ui.page.getByText('24.3 NM from the ship').waitFor();
  await ui.button('Use the nearest complete record').click();
  expect(await observations()).toMatchObject({ origin: { name: 'Station FAR01' } });
  expect(await select('Station').locator('option:checked').textContent()).toContain('FAR01');
});

test('the host feeds NMEA, and the operator can stop following it', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const feed = (text) => ui.page.evaluate((text) => panel.feedNmea(text), text);
  await feed(VOYAGE);
  await ui.solved();
  await feed(VOYAGE);
  expect(await ui.page.evaluate(() => events.filter(({ type }) => type === 'change').length)).toBe(1);
  expect(await ui.scenario()).toMatchObject({ ship: { headingDeg: 90 }, weather: { windSpeedMps: 10.29 } });

  const follow = ui.page.getByRole('checkbox', { name: 'Follow the ship’s instruments' });
  await follow.uncheck();
  await feed(nmea('HEHDT,180,T'));
  expect((await ui.scenario()).ship.headingDeg).toBe(90);
  await follow.check();
  expect((await ui.scenario()).ship.headingDeg).toBe(180);
});
