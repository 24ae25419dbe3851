// Takes the README's picture from the demo. Usage: npm run screenshot [-- file.png]
import { startSite } from '../test/browser/site.ts';

const path = process.argv[2] ?? 'docs/images/demo.png';
const site = await startSite();
try {
  const page = await site.open('/demo/', { width: 1366, height: 768 });
  const settle = () =>
    page.evaluate(`import('/test/browser/pages/probe.ts').then((probe) => probe.settle(viewer))`);
  await page.waitForFunction('window.viewer?.imageryLayers.length === 1');
  await page.getByText('Up to date').first().waitFor();
  // The likely band and the contacts come after the main result.
  await page
    .getByText(/\(\d+ to \d+\)/)
    .first()
    .waitFor();
  await settle();
  // As on a machine with a graphics card. Turned on last, since it is slow without one.
  await page.evaluate('viewer.scene.msaaSamples = 4; viewer.scene.requestRender()');
  await settle();
  await page.screenshot({ path });
  if (site.problems.length > 0) throw new Error(site.problems.join('\n'));
  console.log(`Wrote ${path}`);
} finally {
  await site.close();
}
