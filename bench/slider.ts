import { startSite } from '../test/browser/site.ts';
import { PAINT_ON_PROCESSOR, print } from './demo.ts';
import { processorMsIn } from './tasks.ts';
import { median, unitMs } from './timing.ts';

const [ROUNDS, STEPS] = [7, 6];

/** Prints what one step of the duct slider costs the page's own thread. */
export async function benchSlider(): Promise<void> {
  console.log('In Chromium, with four curtains and the footprint on open sea, and no map');
  const site = await startSite({ chromiumArgs: PAINT_ON_PROCESSOR });
  try {
    const page = await site.open('/test/browser/pages/plain.html', { width: 1100, height: 768 });
    const inPage = (call: string): Promise<unknown> =>
      page.evaluate(`load('/bench/slider-page.ts').then((bench) => bench.${call})`);
    await inPage('start()');
    await inPage('drag(1, 20)');
    const [timesMs, costs]: number[][] = [[], []];
    // The unit is timed between short rounds, so that both see the same machine.
    for (let round = 0; round < ROUNDS; round++) {
      const work = (): Promise<unknown> => inPage(`drag(${14.5 + (round * STEPS) / 2}, ${STEPS})`);
      timesMs.push((await processorMsIn(page, work)) / STEPS);
      costs.push(timesMs[round] / median(Array.from({ length: 21 }, unitMs)));
    }
    const [ms, units] = [median(timesMs), median(costs)];
    print('the page’s thread for one step', `${ms.toFixed(1)} ms, ${units.toFixed(0)} units`, '120 units');
  } finally {
    await site.close();
  }
}
