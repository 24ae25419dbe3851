import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();
const openPanel = async () => addPanel(await browser.openPlainPage({ width: 1366, height: 768 }));

test('positions, presets, sliders and units set the scenario', async () => {
  const ui = await openPanel();
  await ui.type('Latitude and longitude', '50 30N 0 12W');
  expect(await ui.box('Latitude and longitude').inputValue()).toBe('50°30.00′N 000°12.00′W');
  await ui.select('System').selectOption('AIS');
  await ui.slider('Wind').press('End');
  await ui.page.getByText('Sea state 8').waitFor();
  await ui.unfold('Scale and units');
  await ui.radio('ft').check();
  await ui.turnTo('Ask');
  await ui.type('Mast height', '100');
  expect(await ui.scenario()).toMatchObject({
    position: { latitudeDeg: 50.5, longitudeDeg: -0.2 },
    antenna: { frequencyMHz: 162, polarization: 'V', heightM: 30.48 },
    weather: { windSpeedMps: 25, ductHeightM: 14 },
  });
  await ui.unfold('Antenna');
  await ui.radio('Horizontal').check();
  await ui.turnTo('Ask');
  expect(await ui.select('System').inputValue()).toBe('Custom');

  // Passing through a box must not round its value to what is shown.
  await ui.box('Duct height').focus();
  await ui.page.keyboard.press('Tab');
  expect((await ui.scenario()).weather.ductHeightM).toBe(14);
});

test('typing is never overwritten, and a refused value stays with its reason', async () => {
  const ui = await openPanel();
  await ui.box('Wind').selectText();
  await ui.page.evaluate(() => edit('weather', { windSpeedMps: 6 }));
  await ui.page.keyboard.type('9');
  await ui.page.evaluate(() => edit('weather', { windSpeedMps: 10 }));
  await ui.page.keyboard.type('9');
  await ui.page.keyboard.press('Tab');
  expect(await ui.page.getByRole('alert').innerText()).toBe(
    'Wind must be from 0 to 48.6 kn, not 99.\nStill using 19.4 kn',
  );
  await ui.page.evaluate(() => edit('weather', { windSpeedMps: 0 }));
  expect(await ui.box('Wind').inputValue()).toBe('99');
  expect(await ui.box('Wind').getAttribute('aria-invalid')).toBe('true');

  await ui.box('Wind').press('Escape');
  expect(await ui.box('Wind').inputValue()).toBe('0');
  await ui.type('Wind', '<b>gale</b>');
  await ui.slider('Wind').press('ArrowRight');
  expect(await ui.box('Wind').inputValue()).toBe('1');
  expect(await ui.page.getByRole('alert').count()).toBe(0);
});

test('bearings come from a list, a sector or all round, and trying one loses no other', async () => {
  const ui = await openPanel();
  const bearings = async () => (await ui.scenario()).coverage.bearingsDeg;
  await ui.button('Edit the bearings').click();
  await ui.type('True bearings', '200 10, 045');
  await ui.radio('Sector').check();
  await ui.type('From', '340');
  await ui.type('To', '020');
  expect(await bearings()).toEqual([0, 10, 20, 340, 350]);
  await ui.radio('All round').check();
  expect(await bearings()).toHaveLength(36);
  await ui.radio('List').check();
  expect(await ui.box('True bearings').inputValue()).toBe('010, 045, 200');

  await ui.page.evaluate(() => edit('coverage', { bearingsDeg: [60, 75, 90, 105, 120] }));
  expect(await ui.box('Step').inputValue()).toBe('15');
});

test('the rose adds, selects, turns and removes, by pointer and by keyboard', async () => {
  const ui = await openPanel();
  const coverage = async () => (await ui.scenario()).coverage;
  await ui.button('Edit the bearings').click();
  const { x, y, width } = await ui.slider('Compass rose').boundingBox();
  const at = (deg) => [
    x + width / 2 + 50 * Math.sin((deg * Math.PI) / 180),
    y + width / 2 - 50 * Math.cos((deg * Math.PI) / 180),
  ];
  await ui.page.mouse.click(...at(46));
  await ui.page.mouse.click(...at(268));
  expect(await coverage()).toMatchObject({ bearingsDeg: [0, 45, 90, 180, 270], selectedBearingDeg: 270 });

  await ui.page.mouse.down();
  await ui.page.mouse.move(...at(180));
  await ui.page.mouse.move(...at(135));
  await ui.page.mouse.up();
  expect((await coverage()).bearingsDeg).toEqual([0, 45, 90, 135, 180]);

  for (const key of ['Shift+ArrowRight', 'ArrowLeft', 'Delete']) await ui.page.keyboard.press(key);
  expect(await coverage()).toMatchObject({ bearingsDeg: [0, 45, 136, 180], selectedBearingDeg: 45 });
});

test('with every section open the panel fits the screen and every control has a name', async () => {
  const ui = await openPanel();
  const folded = ui.page.getByRole('button', { expanded: false });
  const panel = ui.page.locator('seaduct-panel');
  const trees = [];
  for (const name of ['Ask', 'Results', 'Fit', 'What if', 'Setup', 'Share']) {
    await ui.turnTo(name);
    while ((await folded.count()) > 0) await folded.first().click();
    const { width, height } = await panel.boundingBox();
    expect(width).toBe(340);
    expect(height).toBeLessThan(768);
    const legend = await ui.page.locator('seaduct-panel-footer').boundingBox();
    expect(legend.y + legend.height).toBeLessThanOrEqual(height);
    trees.push(await panel.ariaSnapshot());
  }
  expect(trees.map((tree) => tree.includes('slider "Mast height"'))).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect(trees.join()).not.toMatch(/- (button|textbox|slider|radio|checkbox|combobox)\b(?! ")/);
});

test('the arrow keys turn the pages, and a refused value waits on its own', async () => {
  const ui = await openPanel();
  const shown = () => ui.page.getByRole('tab', { selected: true }).innerText();
  await ui.type('Wind', '99');
  await ui.turnTo('Results');
  await ui.page.keyboard.press('End');
  expect(await shown()).toBe('Share');
  await ui.page.keyboard.press('ArrowRight');
  expect([await shown(), await ui.box('Wind').inputValue()]).toEqual(['Ask', '99']);
});

test('the chart floats beside the panel, or docks in the host’s element and leaves it empty again', async () => {
  const ui = await openPanel();
  await ui.button(/^Chart$/).click();
  await ui.button('Rays').click();
  const dialog = ui.page.getByRole('dialog', { name: 'Chart' });
  await dialog.locator('.ray').first().waitFor({ state: 'attached' });
  const { x, y, width } = await dialog.boundingBox();
  expect([x > 340, y > 400, width > 900]).toEqual([true, true, true]);
  await ui.select('Target').selectOption('Low flier');
  expect(await ui.box('Chart height').inputValue()).toBe('15');
  await ui.type('Chart height', '25');
  await ui.select('Target').selectOption('Ship');
  expect((await ui.scenario()).view.cutHeightM).toBe(25);
  await ui.box('Chart height').press('Escape');
  await dialog.waitFor({ state: 'detached' });
  expect(await ui.button(/^Chart$/).evaluate((button) => button.matches(':focus'))).toBe(true);

  await ui.page.evaluate(() => {
    panel.chartContainer = document.body.appendChild(
      Object.assign(document.createElement('div'), { id: 'dock' }),
    );
    panel.chartOpen = true;
  });
  await ui.page.locator('#dock').getByText('Chart along 090°T').waitFor();
  expect(
    await ui.page.evaluate(() => (panel.remove(), document.getElementById('dock').childElementCount)),
  ).toBe(0);
});

test('a close look and back, a scale by hand, and no number cut short', async () => {
  const ui = await openPanel();
  const ceilingM = async () => (await ui.scenario()).coverage.ceilingM;
  await ui.button('Close look').click();
  expect(await ceilingM()).toBe(30);
  await ui.button('Close look').click();
  expect(await ceilingM()).toBe(100);
  await ui.unfold('Colours');
  await ui.type('From', '70');
  expect((await ui.scenario()).view.scales.loss).toMatchObject({ minDb: 70 });

  await ui.turnTo('Ask');
  await ui.button('Target and radar').click();
  await ui.page.evaluate(() => {
    edit('view', { units: { ...panel.scenario.view.units, height: 'ft' } });
    edit('target', { heightM: 14_999, crossSectionM2: 1_000_000 });
    edit('transmitter', { powerW: 9_999_999 });
  });
  const cut = await ui.page
    .getByRole('textbox')
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map(({ value }) => value),
    );
  expect(cut).toEqual([]);
});

test('in half a phone’s screen the form has room, and the answer stays in sight', async () => {
  const ui = await addPanel(await browser.openPlainPage({ width: 390, height: 844 }));
  await ui.page.evaluate(() => (panel.style.height = '420px'));
  await ui.solved();
  const answer = ui.page.getByRole('note', { name: 'Answer' });
  expect((await answer.boundingBox()).y).toBeGreaterThan(260);
  for (const name of ['Mast height', 'Duct height']) {
    await ui.box(name).click();
    const { y, height } = await answer.boundingBox();
    expect([y > (await ui.box(name).boundingBox()).y, y + height <= 420]).toEqual([true, true]);
  }
});

test('a refused number keeps its unit when the units change', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  await ui.type('Duct height', '100');
  await ui.page.evaluate(() => edit('view', { units: { ...panel.scenario.view.units, height: 'ft' } }));
  await ui.box('Duct height').press('Enter');
  expect(await ui.box('Duct height').inputValue()).toBe('100 m');
  expect((await ui.scenario()).weather.ductHeightM).toBe(14);
});
