// Fails unless the browser that the tests would use starts and offers WebGL 2.
import { launchChromium } from '../test/browser/chromium.ts';

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  if (!(await page.evaluate('!!document.createElement("canvas").getContext("webgl2")'))) {
    throw new Error('Chromium starts, but has no WebGL 2.');
  }
  console.log(`Chromium ${browser.version()} is ready.`);
} finally {
  await browser.close();
}
