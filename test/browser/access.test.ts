import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

/** A panel with something in every section: contacts, a station, a layer, a blind sector, rain, a sweep and a pin. */
async function openFullPanel(viewport = { width: 1000, height: 3000 }) {
  const ui = await addPanel(await browser.openPlainPage(viewport));
  await ui.page.evaluate(() => {
    const position = { latitudeDeg: 36.05, longitudeDeg: -5 };
    panel.contacts = [{ id: 'Ferry', position, heightM: 15, crossSectionM2: 5000 }];
    edit('radar', { compressedPulseWidthUs: 0.05 });
    edit('weather', { rainRateMmPerH: 4, stations: [{ position, windSpeedMps: 5, ductHeightM: 12 }] });
    edit('ship', { blindSectors: [{ fromDeg: 170, toDeg: 190 }] });
    panel.weatherAt = () => null;
  });
  await ui.button('Upper air').click();
  await ui.radio('By hand').check();
  await ui.button('Add surface-based duct').click();
  await ui.solved();
  const pages = await ui.page.getByRole('tab').allInnerTexts();
  const folded = ui.page.getByRole('button', { expanded: false });
  for (const name of pages) {
    await ui.turnTo(name);
    while ((await folded.count()) > 0) await folded.first().click();
  }
  await ui.button('Fit the picture').waitFor();
  await ui.turnTo('Results');
  await ui.page.getByRole('img', { name: /^Echo, clutter/ }).waitFor();
  await ui.turnTo('What if');
  await ui.button('Pin this scenario').click();
  await ui.button(/^Sweep on/).click();
  await ui.button(/^At 40 m/).waitFor();
  return { ...ui, pages };
}

test('axe-core finds no violation on any page, by night or by day', async () => {
  const ui = await openFullPanel();
  await ui.page.evaluate(axe.source);
  const violations = [];
  const audit = async (place) => {
    for (const theme of ['night', 'day']) {
      const found = await ui.page.evaluate(async (theme) => {
        panel.theme = theme;
        await panel.updateComplete;
        const rules = { 'target-size': { enabled: true } };
        const { violations } = await window.axe.run(panel, { rules, resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target, failureSummary }) => `${id}: ${target.flat().slice(-2)}: ${failureSummary}`),
        );
      }, theme);
      violations.push(...found.map((each) => `${place}, ${theme}, ${each}`));
    }
  };
  for (const name of ui.pages) {
    await ui.turnTo(name);
    await audit(name);
  }
  await ui.turnTo('Ask');
  await ui.radio('Observations').check();
  await ui.type('Wind', '99');
  await ui.radio('Can it hear me?').check();
  await ui.select('Listener').waitFor();
  await ui.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    for (let i = 0; i < 6; i++) dataTransfer.items.add(new File(['?'], `odd-${i}.bin`));
    panel.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await ui.page.getByText('odd-5.bin').waitFor();
  await audit('Mistakes');
  await ui.button(/^Chart$/).click();
  await ui.button('Rays').waitFor();
  await audit('Chart');
  expect(violations).toEqual([]);
});

test('Tab reaches every control of every page, and leaves the panel again', async () => {
  const ui = await openFullPanel({ width: 400, height: 768 });
  await ui.page.evaluate(() => {
    window.reached = new Set();
    window.focused = () => {
      let element = document.activeElement;
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
      return element;
    };
    document.addEventListener('keyup', () => reached.add(focused()));
    document.body.append(Object.assign(document.createElement('button'), { id: 'host' }));
  });
  // Radios, tabs and the points of a chart are reached by the arrows, from one of their kind.
  const controls = ui.page
    .getByRole('tabpanel')
    .locator(':is(button, input, select, textarea, summary, [role=slider]):not(:disabled, [type=radio])')
    .filter({ visible: true });
  for (const name of ui.pages) {
    await ui.turnTo(name);
    do await ui.page.keyboard.press('Tab');
    while (await ui.page.evaluate(() => document.activeElement === panel));
    expect(await ui.page.evaluate(() => document.activeElement.id)).toBe('host');
    expect(await controls.count()).toBeGreaterThan(2);
    const missed = await controls.evaluateAll((all) =>
      all.filter((each) => !reached.has(each)).map((each) => each.outerHTML),
    );
    expect(missed, name).toEqual([]);
  }
});

test('on a touch screen every control is at least 24 px each way, and nothing overflows a phone', async () => {
  const ui = await openFullPanel({ width: 320, height: 3000 });
  const session = await ui.page.context().newCDPSession(ui.page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await ui.page.waitForFunction(() => matchMedia('(pointer: coarse)').matches);
  const controls = ui.page.locator('button, input, select, summary, [role=slider]').filter({ visible: true });
  const awkward = [];
  for (const name of ui.pages) {
    await ui.turnTo(name);
    const found = await controls.evaluateAll((all) =>
      all.flatMap((each) => {
        const { width, height, right } = (each.closest('label') ?? each).getBoundingClientRect();
        const fits = Math.min(width, height) >= 24 && right <= innerWidth;
        return fits ? [] : `${each.ariaLabel ?? each.textContent.trim()}: ${width} by ${height} to ${right}`;
      }),
    );
    awkward.push(...found);
  }
  expect(awkward).toEqual([]);
});

test('the day theme reaches the legend, and a host’s own property overrides it', async () => {
  const { page } = await addPanel(await browser.openPlainPage(), { theme: 'day' });
  const heading = page.locator('seaduct-legend strong');
  const colour = () => heading.evaluate((element) => getComputedStyle(element).color);
  expect(await colour()).toBe('rgb(20, 33, 46)');
  await page.evaluate(() => panel.removeAttribute('theme'));
  expect([await colour(), await page.evaluate(() => panel.theme)]).toEqual(['rgb(223, 232, 241)', 'night']);
  await page.evaluate(() => {
    panel.theme = 'day';
    document.body.style.setProperty('--seaduct-text', 'rgb(1, 2, 3)');
  });
  expect(await colour()).toBe('rgb(1, 2, 3)');
});
