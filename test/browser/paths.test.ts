// What the host and the operator are told of each bearing.
import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

const lastResult = (page) =>
  page.evaluate(() =>
    events
      .findLast(({ type }) => type === 'result')
      .paths.map(({ grid, blind, caveats }) => ({ lossDb: grid.lossDb.at(-150), blind, caveats })),
  );

test('new terrain is solved and announced, and its gaps are named by bearing in plain sight', async () => {
  const { page, solved } = await addPanel(await browser.openPlainPage());
  await solved();
  const caveats = page.getByRole('list', { name: 'Warnings' }).locator('.caution > span');
  expect(await caveats.allInnerTexts()).toEqual(['No terrain is loaded, so land is ignored.']);
  const open = await lastResult(page);

  await page.evaluate(async () => {
    const announced = new Promise((resolve) => document.addEventListener('seaduct-result', resolve));
    // A ridge to the east, and nothing known far to the north.
    panel.terrain = ({ latitudeDeg, longitudeDeg }) =>
      latitudeDeg > 36.1 ? undefined : Math.abs(longitudeDeg + 4.9) < 0.005 ? 200 : 0;
    await announced;
  });
  const [north, east, south] = await lastResult(page);
  expect(east.lossDb - open[1].lossDb).toBeGreaterThan(15);
  expect(south).toEqual({ ...open[2], caveats: [] });
  expect(north.caveats).toEqual([expect.stringContaining('missing')]);
  expect(await caveats.allInnerTexts()).toEqual([
    expect.stringMatching(/missing.* \(000°\)\.$/),
    expect.stringMatching(/land is not known beyond/i),
  ]);
});

test('the host’s grids include a fixed beam’s loss and blind sectors, and are its own to spoil', async () => {
  const { page, solved } = await addPanel(await browser.openPlainPage());
  await solved();
  const [{ lossDb }] = await lastResult(page);
  await page.evaluate(() => {
    events.findLast(({ type }) => type === 'result').paths[0].grid.lossDb.fill(0);
    edit('antenna', { fixedBeam: { directionDeg: 0, beamwidthDeg: 180 } });
    edit('ship', { headingDeg: 90, blindSectors: [{ fromDeg: 170, toDeg: 190 }] });
  });
  await solved();
  expect(await lastResult(page)).toMatchObject([
    { lossDb: expect.closeTo(lossDb + 3.01, 1), blind: false },
    { lossDb, blind: false },
    { lossDb: expect.closeTo(lossDb + 3.01, 1), blind: false },
    { lossDb: Infinity, blind: true },
  ]);
});
