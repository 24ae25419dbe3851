// The question's controls, its answer, and the tables, as an operator uses them.
import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { addPanel } from './panel-page.ts';

const browser = useBrowser();

async function openPanel() {
  const ui = await addPanel(await browser.openPlainPage({ width: 1366, height: 768 }));
  const note = ui.page.getByRole('note', { name: 'Answer' });
  return {
    ...ui,
    note,
    answer: () => note.innerText(),
    cells: (table, name) =>
      ui.page
        .getByRole('table', { name: table })
        .getByRole('row', { name })
        .first()
        .getByRole('cell')
        .allInnerTexts()
        .then((texts) => texts.map((text) => text.replace(/\s+/g, ' ').trim())),
  };
}

const soon = (read) => expect.poll(read, { timeout: 60_000 });

test('the first view has the system, the weather, the question and its answer, and does not scroll', async () => {
  const ui = await openPanel();
  await ui.select('System').selectOption('X-band navigation radar');
  await ui.page.evaluate(() => edit('coverage', { rangeM: 65_000 }));
  await ui.solved();
  for (const question of ['Can it hear me?', 'Can I reach it?', 'Can I see it?']) {
    await ui.radio(question).check();
    const hiddenPx = await ui.page
      .getByRole('tabpanel')
      .evaluate((page) => page.scrollHeight - page.clientHeight);
    expect(hiddenPx, question).toBe(0);
    // With room for a host's title bar.
    expect((await ui.page.locator('seaduct-panel').boundingBox()).height, question).toBeLessThan(724);
  }
  expect(await ui.page.getByRole('slider').count()).toBe(3);
  await ui.page.locator('seaduct-panel-answer').getByText('noise-limited, with no sea clutter').waitFor();
});

test('an antenna that is not placed is asked for, and an answer that is behind says so', async () => {
  const ui = await openPanel();
  await ui.page.evaluate(() => void (panel.scenario = { ...panel.scenario, position: null }));
  await soon(ui.answer).toBe('Place the antenna to get an answer.');
  await ui.type('Latitude and longitude', '36N 5W');
  await ui.solved();
  expect(await ui.answer()).toMatch(/^You can see a ship/);

  const behind = await ui.note.evaluate(async (note) => {
    edit('weather', { ductHeightM: 31 });
    await note.getRootNode().host.updateComplete;
    return [note.ariaBusy, note.getRootNode().textContent.includes('Updating')];
  });
  expect(behind).toEqual(['true', true]);
  await ui.solved();
  expect(await ui.note.getAttribute('aria-busy')).toBe('false');
});

test('targets, radar and receivers change the answer without solving, by budgets worked by hand', async () => {
  const ui = await openPanel();
  await ui.solved();
  const ofShip = await ui.answer();
  await ui.page.evaluate(() => (events.length = 0));

  await ui.select('Target').selectOption('Periscope');
  expect(await ui.answer()).toMatch(/see a periscope out to [\d.]+ NM/);
  expect(ofShip).toContain('see a ship beyond 10 NM');
  await ui.select('Target').selectOption('Helicopter');
  expect(await ui.answer()).toMatch(/^Not computed.*raise the ceiling/);

  // Sixteen times the cross-section is seen twice as far.
  await ui.button('Target and radar').click();
  await ui.radio('Free-space range').check();
  await ui.type('Known range', '7');
  await ui.type('Against', '2');
  await ui.type('Cross-section', '32');
  await ui.page.getByText('14 NM in free space').waitFor();
  expect(await ui.select('Target').inputValue()).toBe('Custom');
  await ui.type('Pulses', '2.5');
  expect(await ui.page.getByRole('alert').innerText()).toContain('Pulses must be a whole number');

  // 60 dBm + 20 dBi + 3 dBi + 50 dBm.
  await ui.radio('Can it hear me?').check();
  await ui.type('Power', '1 kW');
  await ui.type('Own gain', '20');
  await ui.type('Their gain', '3');
  await ui.type('Sensitivity', '-50');
  await ui.page.getByText('loss of 133 dB').waitFor();
  expect(await ui.answer()).toMatch(/^A receiver at 20 m can hear you/);

  // 60 dBm + 20 dBi + 2 dBi + 107 dBm − 4 dB − 15 dB.
  await ui.radio('Can I reach it?').check();
  await ui.type('Their height', '8');
  await ui.type('Cable losses', '4');
  await ui.type('Fade margin', '15');
  await ui.page.getByText('loss of 170 dB').waitFor();
  expect(await ui.answer()).toMatch(/^You can reach a receiver at 8 m beyond 10 NM/);
  expect(await ui.page.evaluate(() => events.filter(({ type }) => type === 'progress'))).toEqual([]);
});

test('a radio brings its own question, and is not passed off as a radar', async () => {
  const ui = await openPanel();
  await ui.select('System').selectOption('AIS');
  expect(await ui.radio('Can I reach it?').isChecked()).toBe(true);
  await ui.radio('Can I see it?').check();
  await ui.page.getByText('This system is not a radar').waitFor();
});

test('an answer cut short by the range or the ceiling offers to solve more', async () => {
  const ui = await openPanel();
  await ui.select('System').selectOption('X-band navigation radar');
  await ui.page.evaluate(() => edit('coverage', { rangeM: 5 * 1852, ceilingM: 100 }));
  await ui.select('Target').selectOption('Helicopter');
  await ui.button('Raise the ceiling to 300 m').click();
  await soon(ui.answer).toMatch(/helicopter beyond 5 NM/);
  await ui.button('Look further, to 10 NM').click();
  await soon(ui.answer).toMatch(/helicopter beyond 10 NM/);
});

test('the table gives range, band, horizon, standard air and pinned, and selects a bearing', async () => {
  const ui = await openPanel();
  const row = (bearing) => ui.cells('Ranges by bearing', bearing);
  await ui.page.evaluate(() => edit('ship', { blindSectors: [{ fromDeg: 170, toDeg: 190 }] }));
  await ui.select('Target').selectOption('Small boat');
  await ui.unfold('Compare');
  await ui.page.getByRole('button', { name: /^Pin/ }).click();
  await ui.page.evaluate(() => edit('transmitter', { powerW: 250 }));
  await ui.turnTo('Results');
  // 4.12 km × (√20 + √2).
  await ui.page.getByText('The radio horizon is at 13 NM').waitFor();
  await soon(() => row('090°T')).toEqual([
    expect.stringMatching(/^[\d.]+ NM \(.+\)$/),
    expect.stringMatching(/^[\d.]+ NM/),
    expect.stringMatching(/^[\d.]+ NM/),
  ]);
  expect(await ui.page.getByText(/Change from pinned: −[\d.]+ NM$/).count()).toBe(3);
  expect(await ui.answer()).toContain((await row('090°T'))[0]);
  expect((await row('180°T'))[0]).toBe('blind');
  await ui.button('270°T').click();
  expect((await ui.scenario()).coverage.selectedBearingDeg).toBe(270);
});

test('gaps are listed, and 360 bearings come a page at a time', async () => {
  const ui = await openPanel();
  await ui.page.evaluate(() => {
    edit('antenna', { frequencyMHz: 3000, beamwidthDeg: 10 });
    edit('target', { heightM: 60, crossSectionM2: 0.1 });
    edit('coverage', { bearingsDeg: Array.from({ length: 360 }, (_, i) => i), selectedBearingDeg: 355 });
  });
  await ui.solved();
  await ui.turnTo('Results');
  await ui.page.getByText('349 to 360 of 360 bearings').waitFor();
  expect(await ui.page.getByRole('rowheader').count()).toBe(12);
  await ui.page.getByText('Every gap').click();
  expect(await ui.page.getByText(/^Now: /).innerText()).toMatch(/[\d.]+ to [\d.]+ NM/);
  await ui.button('Show the next bearings').click();
  await ui.button('000°T').waitFor();
});

test('contacts are listed with their verdicts, and their names stay text', async () => {
  const ui = await openPanel();
  await ui.page.evaluate(() => {
    const at = (latitudeDeg) => ({ position: { latitudeDeg, longitudeDeg: -5 }, heightM: 5 });
    panel.contacts = [
      { id: 'near', name: '<b>Ferry</b>', ...at(36.05), crossSectionM2: 5000 },
      { id: 'buoy', ...at(36.15), crossSectionM2: 0.001 },
      { id: 'far', ...at(37), crossSectionM2: 5000 },
    ];
  });
  await ui.turnTo('Results');
  await ui.page.getByText('1 of 3 detected · 1 not known').waitFor();
  await ui.unfold('Contacts');
  expect(await ui.cells('Contacts', '<b>Ferry</b>')).toEqual([
    expect.stringMatching(/Detected\s+over 99 %/),
    expect.stringMatching(/^\d+ dB$/),
  ]);
  expect((await ui.cells('Contacts', 'buoy'))[0]).toContain('Not detected');
  expect((await ui.cells('Contacts', 'far'))[0]).toContain('Not computed');
});
