import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

test('a host gets each contact’s verdict, and a bad list changes nothing', async () => {
  const { page } = await addPanel(await browser.openPlainPage());
  await page.evaluate(() => {
    document.addEventListener('seaduct-contacts', ({ detail }) => (window.reports = detail.contacts));
    const at = (latitudeDeg) => ({ latitudeDeg, longitudeDeg: -5 });
    panel.contacts = [
      { id: 'ship', position: at(36.03), heightM: 15, crossSectionM2: 5000 },
      { id: 'buoy', position: at(35.85), heightM: 0.5, crossSectionM2: 0.01 },
      { id: 'far', position: at(37), heightM: 15, crossSectionM2: 5000 },
      { id: 'too far', position: at(40), heightM: 15, crossSectionM2: 5000 },
    ];
  });
  await page.waitForFunction(() => window.reports?.every(({ verdict }) => verdict !== 'pending'));
  expect(await page.evaluate(() => reports.map(({ verdict }) => verdict))).toEqual([
    'yes',
    'no',
    'no',
    'unknown',
  ]);
  await expect(page.evaluate(() => (panel.contacts = [{ id: 'x' }]))).rejects.toThrow(
    'contacts.0.position is missing',
  );
  expect(await page.evaluate(() => panel.contacts.length)).toBe(4);
});

test('the antenna follows an entity until the operator stops it or the panel is detached', async () => {
  const { page, button } = await addPanel(await browser.openGlobePage({ width: 900, height: 900 }));
  await page.evaluate(() => {
    viewer.useDefaultRenderLoop = false;
    window.ship = new Cesium.Entity({ name: 'Own ship', position: Cesium.Cartesian3.fromDegrees(-6, 35) });
  });
  await expect(page.evaluate(() => panel.follow(ship))).rejects.toThrow('call attach');
  const listeners = () => page.evaluate(() => viewer.clock.onTick.numberOfListeners);
  const before = await listeners();
  await page.evaluate(() => {
    panel.attach(viewer, Cesium);
    panel.follow(ship);
    ship.position = Cesium.Cartesian3.fromDegrees(-5.99, 35);
  });
  await page.waitForFunction(() => viewer.clock.tick() && panel.scenario.ship.headingDeg === 90);
  expect(await page.evaluate(() => panel.scenario.position.longitudeDeg)).toBeCloseTo(-5.99, 6);
  await button(/^Stop/).click();
  expect(await listeners()).toBe(before);
  await page.evaluate(() => (panel.follow(ship), panel.detach()));
  expect(await listeners()).toBe(before);
});
