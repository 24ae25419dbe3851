import { expect, test } from 'vitest';
import { SAMPLES } from '../formats/sounding-files.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

test('pasted ascents can be chosen among, and removed', async () => {
  const ui = await addPanel(await browser.openPlainPage({ width: 400, height: 1200 }));
  const sounding = async () => (await ui.scenario()).weather.upperAir.sounding;
  await ui.button('Upper air').click();
  await ui.radio('Sounding').check();
  await ui.button('Paste…').click();
  const far = SAMPLES.spc.replace('TST 240605/1200 36.5', '<b>FAR</b> 240605/1200 46');
  await ui.box('Text of the sounding').fill(far + SAMPLES.spc);
  await ui.button('Use this text').click();

  await ui.page.getByText('2024-06-05 12:00 UTC, 30 NM from the ship').waitFor();
  expect((await sounding()).station).toBe('TST');
  expect(await ui.page.getByRole('list', { name: 'Ducts in the sounding' }).innerText()).toMatch(
    /^Elevated duct \d+ m to 859 m:\s+traps about \d+ MHz and higher$/,
  );

  await ui.page.getByRole('combobox', { name: 'Ascent' }).selectOption('0');
  await ui.page.getByText('<b>FAR</b>', { exact: true }).waitFor();
  await ui.page.getByRole('list', { name: 'Warnings' }).getByText('The sounding is far away').waitFor();

  await ui.button('Remove the sounding').click();
  expect(await sounding()).toBeNull();
});
