/** The sections that fold, by page. */
const SECTIONS = {
  Results: ['Assumptions', 'Ranges by bearing', 'Contacts', 'At a point', 'Echo and clutter'],
  'What if': ['Best antenna height', 'Compare', 'How sure is it?'],
  Setup: ['Ship', 'Weather stations', 'Antenna', 'Land', 'Scale and units', 'Colours', 'Range and ceiling'],
};

/**
 * Puts a panel with a small, quick scenario in the page, as the global `panel`. The global `events`
 * lists what it has fired.
 */
export async function addPanel(page, attributes = {}) {
  await page.evaluate(async (attributes) => {
    await load('/plugin/index.ts');
    window.events = [];
    for (const type of ['change', 'progress', 'result', 'error']) {
      document.addEventListener(`seaduct-${type}`, ({ detail }) => events.push({ type, ...detail }));
    }
    window.panel = document.createElement('seaduct-panel');
    for (const [name, value] of Object.entries(attributes)) panel.setAttribute(name, value);
    window.edit = (part, change) => {
      panel.scenario = { ...panel.scenario, [part]: { ...panel.scenario[part], ...change } };
    };
    edit('position', { latitudeDeg: 36, longitudeDeg: -5 });
    edit('antenna', { frequencyMHz: 1000, beamwidthDeg: 2 });
    edit('coverage', { rangeM: 18_520, ceilingM: 100 });
    document.body.append(panel);
  }, attributes);

  const turnTo = async (name) => {
    await page.getByRole('tab', { name }).click();
    await page.getByText('Loading…').waitFor({ state: 'hidden' });
  };

  return {
    page,
    turnTo,
    box: (name) => page.getByRole('textbox', { name, exact: true }),
    button: (name) => page.getByRole('button', { name }),
    radio: (name) => page.getByRole('radio', { name, exact: true }),
    slider: (name) => page.getByRole('slider', { name, exact: true }),
    select: (name) => page.getByRole('combobox', { name, exact: true }),
    /** Turns to the section's page, and presses its heading. */
    async unfold(start) {
      const name = typeof start === 'string' ? new RegExp(`^${start}`) : start;
      await turnTo(Object.keys(SECTIONS).find((tab) => SECTIONS[tab].some((heading) => name.test(heading))));
      await page.getByRole('heading', { name }).getByRole('button').click();
    },
    scenario: () => page.evaluate(() => panel.scenario),
    solved: () =>
      page.waitForFunction(
        () => events.findLast(({ type }) => type === 'result')?.scenario === panel.scenario,
      ),
    async type(name, text) {
      await this.box(name).fill(text);
      await this.box(name).press('Enter');
    },
  };
}
