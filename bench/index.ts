// `npm run bench` runs everything; `npm run bench -- solver` runs one part.
const PARTS: Record<string, () => Promise<void>> = {
  solver: async () => (await import('./solver.ts')).benchSolver(),
  slider: async () => (await import('./slider.ts')).benchSlider(),
  browser: async () => (await import('./browser.ts')).benchBrowser(),
  terrain: async () => (await import('./terrain.ts')).benchTerrain(),
  planning: async () => (await import('./planning.ts')).benchPlanning(),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of names) {
  if (!(name in PARTS))
    throw new Error(`No benchmark "${name}". There are: ${Object.keys(PARTS).join(', ')}.`);
  await PARTS[name]();
}
