import { startSite } from '../test/browser/site.ts';
import { PAINT_ON_PROCESSOR, print } from './demo.ts';
import { processorMsIn } from './tasks.ts';
import { median, unitMs } from './timing.ts';

const STEPS = 20;

/** Prints what one step of the duct slider costs the page's own thread. */
export async function benchSlider(): Promise<void> {
  console.log('In Chromium, with four curtains and the footprint on open sea, and no map');
  const site = await startSite({ chromiumArgs: PAINT_ON_PROCESSOR });
  try {
    const page = await site.open('/test/browser/pages/plain.html', { width: 1100, height: 768 });
    const inPage = (call: string): Promise<unknown> =>
      page.evaluate(`load('/bench/slider-page.ts').then((bench) => bench.${call})`);
    await inPage('start()');
    await inPage(`drag(1, ${STEPS})`);
    const ms = (await processorMsIn(page, () => inPage(`drag(14.5, ${STEPS})`))) / STEPS;
    const units = ms / median(Array.from({ length: 41 }, unitMs));
    print('the page’s thread for one step', `${ms.toFixed(1)} ms, ${units.toFixed(0)} units`, '120 units');
  } finally {
    await site.close();
  }
}
