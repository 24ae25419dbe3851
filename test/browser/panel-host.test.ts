import { expect, test } from 'vitest';
import { assess } from '../../src/index.ts';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();
const count = (page, wanted) =>
  page.evaluate((wanted) => events.filter(({ type }) => type === wanted).length, wanted);

test('the host hears of progress, of results, and of the operator’s changes only', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  await ui.solved();
  expect(await count(ui.page, 'change')).toBe(0);
  await ui.page.evaluate(() => (events.length = 0));

  await ui.type('Duct height', '30');
  await ui.solved();
  const heard = await ui.page.evaluate(() => ({
    types: events.map(({ type }) => type).join(' '),
    fraction: events.at(-2).fraction,
    ductHeightM: events[0].scenario.weather.ductHeightM,
    bearingsDeg: events.at(-1).paths.map(({ bearingDeg }) => bearingDeg),
  }));
  expect(heard).toEqual({
    types: expect.stringMatching(/^change (progress ){2,}result$/),
    fraction: 1,
    ductHeightM: 30,
    bearingsDeg: [0, 90, 180, 270],
  });
  await ui.page.getByRole('status').getByText('Up to date').waitFor();
});

test('a hidden panel solves, and a result always belongs to the scenario that it carries', async () => {
  const ui = await addPanel(await browser.openPlainPage(), { hidden: '' });
  await ui.solved();
  await ui.page.evaluate(async () => {
    for (const rangeM of [20_000, 21_000, 22_000]) {
      edit('coverage', { rangeM });
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await ui.solved();
  const ranges = await ui.page.evaluate(() =>
    events
      .filter(({ type }) => type === 'result')
      .map(({ scenario, paths }) => [scenario.coverage.rangeM, paths[0].grid.rangesM.at(-1)]),
  );
  expect(ranges.at(-1)).toEqual([22_000, 22_000]);
  for (const [askedM, solvedM] of ranges) expect(solvedM).toBe(askedM);
});

test('an invalid scenario throws and changes nothing', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  const before = await ui.scenario();
  await expect(ui.page.evaluate(() => edit('weather', { windSpeedMps: 99 }))).rejects.toThrow(
    'weather.windSpeedMps is 99',
  );
  expect(await ui.scenario()).toEqual(before);
});

test('a panel that is moved in the page keeps working', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  await ui.page.evaluate(() => {
    panel.remove();
    edit('weather', { ductHeightM: 22 });
    document.body.append(panel);
  });
  await ui.solved();
  expect(await ui.box('Duct height').inputValue()).toBe('22');
});

test('a worker that cannot start is reported, and the panel recovers', async () => {
  const ui = await addPanel(await browser.openPlainPage(), { 'worker-url': '/missing-worker.js' });
  const shown = await ui.page.getByRole('alert').innerText();
  expect(await ui.page.evaluate(() => events.find(({ type }) => type === 'error').message)).toBe(shown);
  await ui.button('Try again').click();
  await expect.poll(() => count(ui.page, 'error')).toBe(2);
  expect(await count(ui.page, 'result')).toBe(0);

  await ui.page.evaluate(() => panel.removeAttribute('worker-url'));
  await ui.solved();
  expect(await ui.page.getByRole('alert').count()).toBe(0);
  expect(browser.takeProblems().filter((problem) => !problem.includes('missing-worker'))).toEqual([]);
});

test('the operator, the host and `assess` in Node are told the same, and a danger is in plain sight on every page', async () => {
  const ui = await addPanel(await browser.openPlainPage({ width: 1000, height: 600 }));
  await ui.page.evaluate(() => {
    edit('antenna', { heightM: 3 });
    edit('weather', { windSpeedMps: 14 });
    edit('uncertainty', { enabled: false });
  });
  await ui.solved();
  const announced = await ui.page.evaluate(() => {
    const { scenario, answer, findings, caveats, paths } = events.findLast(({ type }) => type === 'result');
    return {
      scenario,
      answer,
      findings,
      caveats,
      paths: paths.map((path) => ({ ...path, grid: undefined })),
    };
  });
  expect(await assess(announced.scenario)).toEqual(announced);
  expect(announced.findings[0]).toMatchObject({ code: 'waves-over-antenna', severity: 'danger' });

  const read = async (locator) =>
    (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  expect(await read(ui.page.getByRole('note', { name: 'Answer' }))).toEqual([announced.answer]);
  const findings = ui.page.getByRole('list', { name: /Dangers|Warnings/ }).locator('li > span');
  const listed = announced.findings.filter(({ code }) => code !== 'cover-off-picture');
  expect(await read(findings)).toEqual(
    listed.filter(({ severity }) => severity !== 'note').map(({ text }) => text),
  );
  await ui.button(/^\d+ notes?$/).click();
  expect(await read(findings)).toEqual(listed.map(({ text }) => text));
  for (const name of await ui.page.getByRole('tab').allInnerTexts()) {
    await ui.turnTo(name);
    const { y, height } = await findings.first().boundingBox();
    expect(y + height, name).toBeLessThan(600);
  }
});

test('a page is loaded when it is opened, and shows what changed while it was away', async () => {
  const ui = await addPanel(await browser.openPlainPage());
  await ui.solved();
  const isLoaded = () => ui.page.evaluate(() => customElements.get('seaduct-ranges-section') !== undefined);
  expect(await isLoaded()).toBe(false);
  await ui.turnTo('Results');
  await ui.page.getByRole('button', { name: '270°T' }).waitFor();
  await ui.turnTo('Ask');
  await ui.page.evaluate(() => edit('coverage', { bearingsDeg: [45], selectedBearingDeg: 45 }));
  await ui.solved();
  await ui.turnTo('Results');
  expect(await ui.page.getByRole('rowheader').allInnerTexts()).toEqual(['045°T']);
});
