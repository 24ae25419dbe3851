import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

/** An X-band radar whose range against a small low target ends well inside the picture. */
async function open(heading) {
  const ui = await addPanel(await browser.openPlainPage({ width: 400, height: 768 }));
  await ui.page.evaluate(() => {
    edit('antenna', { frequencyMHz: 9400, heightM: 25 });
    edit('coverage', { rangeM: 74_080 });
    edit('weather', { ductHeightM: 12 });
    edit('target', { heightM: 3, crossSectionM2: 100 });
  });
  await ui.solved();
  await ui.unfold(heading);
  return ui;
}

test('the band comes after the result, and closes when nothing is in doubt', async () => {
  const ui = await open('How sure is it?');
  const section = ui.page.locator('seaduct-uncertainty-section');
  const finding = await section.getByText(/^On 090°: [\d.]+ NM \([\d.]+ to [\d.]+\)/).innerText();
  const [, range, low, high] = finding.match(/\d+(\.\d+)?/g).map(Number);
  expect(low).toBeLessThanOrEqual(range);
  expect(high).toBeGreaterThanOrEqual(range);
  expect(high).toBeGreaterThan(low);

  await ui.type('Duct ±', '0');
  await ui.type('Wind ±', '0');
  // A typed height leaves the duct's shape in doubt, and clutter is an estimate.
  await ui.solved();
  await section.getByText(new RegExp(`^On 090°: ${range} NM \\([\\d.]+ to [\\d.]+\\)`)).waitFor();
  await ui.page.evaluate(() => {
    edit('weather', { ductHeightM: 0 });
    edit('radar', { source: 'range' });
  });
  await section.getByText(/^On 090°: [\d.]+ NM, in every rerun/).waitFor();
  await section.getByRole('checkbox').uncheck();
  expect((await ui.scenario()).uncertainty.enabled).toBe(false);
});

test('a sweep finds that a low antenna in the duct sees further, and a click applies it', async () => {
  const ui = await open('Best antenna height');
  const heightM = async () => (await ui.scenario()).antenna.heightM;
  await ui.button('Sweep on 090°').click();
  await ui.button(/^Use \d/).click();
  expect(await heightM()).toBeLessThan(12);

  await ui.button(/^At 40 m/).click();
  expect(await heightM()).toBe(40);
  await ui.page.keyboard.press('ArrowLeft');
  await ui.page.keyboard.press('Enter');
  expect(await heightM()).toBe(34);
  await ui.page.evaluate(() => edit('weather', { ductHeightM: 20 }));
  await ui.page.getByText('Outdated, so sweep again. Duct height: 12 m → 20 m.').waitFor();

  await ui.radio('Frequencies').check();
  // Both clicks in one task, so that the sweep cannot finish between them.
  await ui.button('Sweep on 090°').evaluate(async (button) => {
    button.click();
    await button.getRootNode().host.updateComplete;
    button.click();
  });
  await ui.page.getByText(/^\s*Held fixed:/).waitFor();
  await ui.unfold('Best antenna height');
  await ui.button(/Best antenna height Cancelled/).waitFor();
});

test('a pinned scenario is compared, restored and unpinned', async () => {
  const ui = await open('Compare');
  await ui.button('Pin this scenario').click();
  await ui.page.evaluate(() => {
    edit('weather', { ductHeightM: 2 });
    edit('coverage', { bearingsDeg: [45], ceilingM: 80 });
  });
  await ui.page.getByRole('listitem').getByText('Duct height: 12 m → 2 m').waitFor();
  await ui.page.getByText(/^On 045°: .* now, .* pinned, [\d.]+ NM shorter/).waitFor();
  await ui.page.getByRole('checkbox', { name: 'Show the difference' }).check();
  expect((await ui.scenario()).view.quantity).toBe('difference');

  await ui.button('Restore').click();
  expect((await ui.scenario()).weather.ductHeightM).toBe(12);
  await ui.button('Unpin').click();
  expect((await ui.scenario()).view.quantity).toBe('loss');
});
