// Takes the manual's pictures from the demo. Usage: npm run screenshot [-- folder]
import type { Page } from 'playwright-core';
import { startSite } from '../test/browser/site.ts';

const folder = process.argv[2] ?? 'docs/images';
const pathOf = (name: string): string => `${folder}/${name}.png`;

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();
const turnTo = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click();

async function settle(page: Page): Promise<void> {
  // The likely band comes last.
  await page
    .getByRole('note', { name: 'Answer' })
    .getByText(/\(\d+ to \d+\)/)
    .waitFor({ timeout: 120_000 });
  await page.getByText('Up to date').waitFor({ timeout: 120_000 });
  await page.evaluate(`import('/test/browser/pages/probe.ts').then((probe) => probe.settle(viewer))`);
}

async function keep(page: Page, system: string, name: string): Promise<void> {
  await page.getByRole('combobox', { name: 'System' }).selectOption(system);
  await turnTo(page, 'Fit');
  await page.getByRole('textbox', { name: 'Name for the system' }).fill(name);
  await press(page, 'Keep');
  await turnTo(page, 'Ask');
}

const site = await startSite();
try {
  const page = await site.open('/demo/', { width: 1366, height: 768 });
  await page.waitForFunction('window.viewer?.imageryLayers.length === 1');
  await settle(page);
  // As on a machine with a graphics card. It is slow without one, and so is on only for this.
  await page.evaluate('viewer.scene.msaaSamples = 4; viewer.scene.requestRender()');
  await settle(page);
  await page.screenshot({ path: pathOf('demo') });
  await page.evaluate('viewer.scene.msaaSamples = 1');

  await keep(page, 'X-band navigation radar', 'Navigation radar');
  await keep(page, 'Marine VHF, channel 16', 'Bridge VHF');
  await page.getByRole('combobox', { name: 'System' }).selectOption('Navigation radar');
  await settle(page);
  const briefing: string = await page.evaluate(
    `document.querySelector('seaduct-panel').export('briefing').then((file) => file.text())`,
  );
  await turnTo(page, 'Fit');
  await page.getByRole('table').getByText('…').first().waitFor({ state: 'detached' });
  await page.getByRole('tabpanel').screenshot({ path: pathOf('fit') });

  await press(page, 'Skip zone');
  await press(page, 'Rays');
  await page.getByText('limited by a skip zone').first().waitFor();
  await settle(page);
  await page.locator('#chart seaduct-chart-dock').screenshot({ path: pathOf('chart') });

  await press(page, 'A passage');
  await page.getByText(/^Best: heard/).waitFor({ timeout: 120_000 });
  await page.getByText('Heard on the passage').waitFor({ timeout: 120_000 });
  await turnTo(page, 'Plan');
  await settle(page);
  await page.screenshot({ path: pathOf('passage') });

  const reader = await page.context().newPage();
  await reader.emulateMedia({ media: 'print' });
  await reader.setViewportSize({ width: 700, height: 1000 });
  await reader.setContent(briefing);
  await reader.locator('.summary').screenshot({ path: pathOf('briefing') });
  if (site.problems.length > 0) throw new Error(site.problems.join('\n'));
  console.log(`Wrote five pictures to ${folder}`);
} finally {
  await site.close();
}
