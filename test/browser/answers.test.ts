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
    await ui.solved();
    // At its longest, with the likely band.
    await soon(ui.answer).toMatch(/\(.+\)/);
    const hiddenPx = await ui.page
      .getByRole('tabpanel')
      .evaluate((page) => page.scrollHeight - page.clientHeight);
    expect(hiddenPx, question).toBe(0);
    // With room for a host's title bar.
    expect((await ui.page.locator('seaduct-panel').boundingBox()).height, question).toBeLessThan(724);
  }
  expect(await ui.page.getByRole('slider').count()).toBe(3);
  const warnings = ui.page.getByRole('list', { name: 'Warnings' });
  await ui.radio('Can it hear me?').check();
  await ui.solved();
  await ui.button(/^\d+ notes?$/).click();
  await warnings.getByText('A small change in the duct').waitFor();
  const order = [
    'a listener at another height',
    'No terrain',
    'this weather all the way',
    'assumes neutral air',
    'A small change',
    'Assumes full power',
  ];
  expect(await warnings.getByRole('listitem').allInnerTexts()).toEqual(
    order.map((text) => expect.stringContaining(text)),
  );
  await ui.button(/^Hide \d+ notes/).click();

  await ui.radio('Observations').check();
  for (const [name, value] of Object.entries({
    'Air temperature': '20',
    'Sea temperature': '22',
    'Relative humidity': '70',
  }))
    await ui.type(name, value);
  await ui.solved();
  const [duct, question, answer] = await Promise.all(
    [ui.page.getByRole('note', { name: 'Conditions' }), ui.radio('Can I see it?'), ui.note].map((each) =>
      each.boundingBox(),
    ),
  );
  expect([question.y > 60, duct.y + duct.height < answer.y, answer.y + answer.height < 724]).toEqual([
    true,
    true,
    true,
  ]);
});

test('an antenna that is not placed is asked for, and an answer that is behind says so', async () => {
  const ui = await openPanel();
  await ui.page.evaluate(() => void (panel.scenario = { ...panel.scenario, position: null }));
  await soon(ui.answer).toBe('Place the antenna to get an answer.');
  await ui.type('Latitude and longitude', '36N 5W');
  await ui.solved();
  expect(await ui.answer()).toMatch(/^Your 1 GHz radar sees a ship/);

  const behind = await ui.note.evaluate(async (note) => {
    edit('weather', { ductHeightM: 31 });
    await note.getRootNode().host.updateComplete;
    return [note.ariaBusy, note.getRootNode().textContent.includes('Updating')];
  });
  expect(behind).toEqual(['true', true]);
  await ui.solved();
  expect(await ui.note.getAttribute('aria-busy')).toBe('false');
});

test('vessels, radar and receivers change the answer without solving, by budgets worked by hand', async () => {
  const ui = await openPanel();
  await ui.solved();
  const ofShip = await ui.answer();
  /** What is done after this must need no solve. */
  const settled = async () => {
    await ui.solved();
    await ui.page.evaluate(() => (events.length = 0));
  };
  const solves = () => ui.page.evaluate(() => events.filter(({ type }) => type === 'progress'));
  await settled();

  await ui.select('Target').selectOption('Periscope');
  const rangeOf = (sentence, target) =>
    Number(new RegExp(`sees ${target} out to ([\\d.]+) NM`).exec(sentence)[1]);
  expect(rangeOf(await ui.answer(), 'a periscope')).toBeLessThan(10);
  expect(rangeOf(ofShip, 'a ship')).toBeGreaterThan(10);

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
  expect(await solves()).toEqual([]);

  // 60 dBm + 20 dBi + 3 dBi + 50 dBm. A receiver has its own track, and the gains set the troposcatter.
  await ui.radio('Can it hear me?').check();
  await ui.type('Own gain', '20');
  await ui.type('Their gain', '3');
  await settled();
  await ui.type('Power', '1 kW');
  await ui.type('Sensitivity', '-50');
  await ui.page.getByText('loss of 133 dB').waitFor();
  expect(await ui.answer()).toMatch(/^An ESM receiver at 20 m hears your 1 GHz radar/);
  expect(await solves()).toEqual([]);

  // 60 dBm + 20 dBi + 2 dBi + 107 dBm − 4 dB − 15 dB.
  await ui.radio('Can I reach it?').check();
  await ui.type('Their height', '8');
  await settled();
  await ui.type('Cable losses', '4');
  await ui.type('Fade margin', '15');
  await ui.page.getByText('loss of 170 dB').waitFor();
  expect(await ui.answer()).toMatch(/^Your 1 GHz radio reaches a station at 8 m out to \d\d NM/);
  expect(await solves()).toEqual([]);
});

test('a radio brings its own question, and is not passed off as a radar', async () => {
  const ui = await openPanel();
  await ui.select('System').selectOption('AIS');
  expect(await ui.radio('Can I reach it?').isChecked()).toBe(true);
  await ui.radio('Can I see it?').check();
  await ui.page.getByText('This system is not a radar').waitFor();
});

test('cover outside the picture offers to fit it, which leaves the answer as it was', async () => {
  const ui = await openPanel();
  await ui.select('System').selectOption('X-band navigation radar');
  await ui.select('Target').selectOption('Helicopter');
  await ui.page.evaluate(() => {
    edit('uncertainty', { enabled: false });
    edit('coverage', { rangeM: 5 * 1852, ceilingM: 100 });
  });
  await ui.solved();
  await ui.page.getByText('Cover lies beyond and above the picture.').waitFor();
  const before = await ui.answer();
  expect(before).toMatch(/helicopter at 150 m out to [\d.]+ NM/);

  await ui.button('Fit the picture').click();
  await ui.solved();
  const { rangeM, ceilingM } = (await ui.scenario()).coverage;
  const farthestM = await ui.page.evaluate(
    () => events.findLast(({ type }) => type === 'result').paths[0].cover.intervals.at(-1).toM,
  );
  expect(rangeM).toBeGreaterThan(farthestM);
  expect(rangeM).toBeLessThan(1.5 * farthestM);
  expect(ceilingM).toBe(200);
  expect(await ui.answer()).toBe(before);
  expect(await ui.button('Fit the picture').count()).toBe(0);
});

test('a target is taken as the kind chosen, and a listener’s preset sets its receiver', async () => {
  const ui = await openPanel();
  await ui.button('Target and radar').click();
  expect(await ui.select('Taken as').inputValue()).toBe('Vessel');
  await ui.page.getByText(/echo is spread from 2.m to 18.m/).waitFor();
  await ui.type('Target height', '150');
  expect(await ui.select('Taken as').inputValue()).toBe('Aircraft');
  await soon(ui.answer).toMatch(/sees an aircraft of 1,?000 m² RCS at 150 m/);
  // No vessel is that tall.
  await ui.select('Taken as').selectOption('Vessel');
  expect((await ui.scenario()).target).toMatchObject({ kind: 'vessel', heightM: 30 });
  await soon(ui.answer).toMatch(/sees a vessel of 1,?000 m² RCS up to 54 m tall/);

  await ui.radio('Can it hear me?').check();
  await ui.type('Their height', '12');
  await ui.select('Listener').selectOption('Sensitive ESM');
  expect((await ui.scenario()).interceptor).toEqual({ heightM: 12, sensitivityDbm: -90, gainDbi: 10 });
  await soon(ui.answer).toMatch(/^A sensitive ESM receiver at 12 m hears/);
  await ui.type('Sensitivity', '-85');
  expect(await ui.select('Listener').inputValue()).toBe('Custom');
});

/** A small boat in 20 kn, which sea clutter hides near the ship. */
async function openRoughSea() {
  const ui = await openPanel();
  await ui.select('System').selectOption('X-band navigation radar');
  await ui.select('Target').selectOption('Small boat');
  await ui.page.evaluate(() => edit('uncertainty', { enabled: false }));
  await ui.type('Wind', '20');
  await ui.solved();
  expect(await ui.answer()).toContain('lost in sea clutter');
  return ui;
}

test('the radar’s pulses, beam and Doppler are set, and clear the clutter', async () => {
  const ui = await openRoughSea();
  const tick = (name) => ui.page.getByRole('checkbox', { name }).click();
  await ui.button('Target and radar').click();
  await ui.type('Doppler gain', '30');
  expect(await ui.answer()).not.toContain('sea clutter');

  await ui.type('Long pulse', '1.2');
  await ui.type('Medium pulse', '0.3');
  await ui.type('Short pulse', '50 ns');
  await ui.type('Azimuth beam', '0.8');
  await tick('Frequency agile');
  await tick('Pulse compression');
  await ui.type('Compressed to', '0.02');
  expect((await ui.scenario()).radar).toMatchObject({
    pulseWidthUs: 1.2,
    mediumPulseWidthUs: 0.3,
    shortPulseWidthUs: 0.05,
    compressedPulseWidthUs: 0.02,
    azimuthBeamwidthDeg: 0.8,
    frequencyAgile: true,
    dopplerImprovementDb: 30,
  });
  await tick('Pulse compression');
  expect((await ui.scenario()).radar.compressedPulseWidthUs).toBeNull();
  expect(await ui.box('Compressed to').count()).toBe(0);
});

test('echo and clutter are charted, or the section says why not', async () => {
  const ui = await openRoughSea();
  const section = ui.page.locator('seaduct-echo-section');
  const key = () => section.locator('.key span').allInnerTexts();
  await ui.unfold('Echo and clutter');
  const chart = section.getByRole('img', { name: /^Echo, clutter and noise.*lost in sea clutter/ });
  for (const line of ['echo', 'needed', 'sea'])
    expect(await chart.locator(`path.${line}`).getAttribute('d')).toMatch(/^M[-\d. ]+L[-\d. LM]+$/);
  // Cover is shaded on either side of the hole.
  expect((await chart.locator('path.cover').getAttribute('d')).match(/M/g)).toHaveLength(2);
  expect((await key()).map((name) => name.trim())).toEqual(['Echo', 'Needed', 'Sea clutter', 'Noise']);
  await ui.page.evaluate(() => edit('weather', { rainRateMmPerH: 4 }));
  await soon(key).toContainEqual(expect.stringContaining('Rain'));

  await ui.page.evaluate(() => edit('ship', { blindSectors: [{ fromDeg: 80, toDeg: 100 }] }));
  await section.getByText('Blind sector: no signal').waitFor();
  await ui.page.evaluate(() => edit('radar', { source: 'range' }));
  await section.getByText('Clutter is not counted').waitFor();
  await ui.page.evaluate(() => void (panel.scenario = { ...panel.scenario, question: 'intercept' }));
  await section.getByText('Ask “Can I see it?” to chart an echo.').waitFor();
  expect(await section.getByRole('img').count()).toBe(0);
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
  // 4.12 km × (√20 + √3.6), to the boat's top.
  await ui.page.getByText('The radio horizon is at 14 NM').waitFor();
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
      { id: 'far', ...at(40), crossSectionM2: 5000 },
    ];
  });
  await ui.turnTo('Results');
  await ui.page.getByText('1 of 3 detected · 1 not known').waitFor();
  await ui.unfold('Contacts');
  expect(await ui.cells('Contacts', '<b>Ferry</b>')).toEqual([
    expect.stringMatching(/Detected\s+over 99 %/),
    expect.stringMatching(/^\d+ dB$/),
  ]);
  expect(await ui.page.getByRole('rowheader', { name: 'Ferry' }).innerText()).toContain('as a vessel');
  expect(await ui.page.getByRole('rowheader', { name: 'buoy' }).innerText()).toContain('as a low flier');
  expect((await ui.cells('Contacts', 'buoy'))[0]).toContain('Not detected');
  expect((await ui.cells('Contacts', 'far'))[0]).toContain('Not computed');
});

test('a typed point gets its verdict and margin', async () => {
  const ui = await openPanel();
  await ui.turnTo('Results');
  await ui.type('At a point', '065 3');
  await ui.page.getByText(/^Detected, \d+ dB to spare$/).waitFor();
  expect(await ui.box('At a point').inputValue()).toBe('065°T 3 NM');
  await ui.type('At a point', '065 900');
  expect(await ui.page.getByRole('alert').innerText()).toContain('The range must be from');
});

test('systems are named and kept, the table holds each against the targets, and a cell opens its case', async () => {
  const ui = await openPanel();
  await ui.type('Mast height', '20.5');
  for (const [system, name] of [
    ['X-band navigation radar', '<b>Nav</b>'],
    ['Marine VHF, channel 16', 'Bridge VHF'],
  ]) {
    await ui.turnTo('Ask');
    await ui.select('System').selectOption(system);
    await ui.turnTo('Fit');
    await ui.box('Name for the system in use').fill(name);
    await ui.button(/^Keep$/).click();
  }
  expect((await ui.scenario()).shipFit.systems).toMatchObject([
    { name: '<b>Nav</b>', role: 'radar', antenna: { heightM: 20.5 } },
    { name: 'Bridge VHF', role: 'radio' },
  ]);
  const cell = ui.page.getByRole('row', { name: 'Seen to: small boat' }).getByRole('button');
  await soon(() => cell.innerText()).toMatch(/^[\d.]+ NM/);
  const [range] = (await cell.innerText()).split('\n');
  await cell.click();
  await soon(ui.answer).toContain(`Your <b>Nav</b> sees a small boat out to ${range}`);
  await ui.button('Remove Bridge VHF').click();
  expect((await ui.scenario()).shipFit.systems).toHaveLength(1);
});
