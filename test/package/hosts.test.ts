// The manual's own pages, run with the installed package.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createHost } from './host.ts';
import { EXPOSE, expectBriefingReopens, expectTrueCurtain, expectTrueResult } from './main-job.ts';
import { example } from './manual.ts';
import { useHosts } from './serving.ts';
import { CHECKOUT, run } from './tools.ts';

const hosts = useHosts();
const MANUAL = 'docs/embedding.md';

function viteApp(files, packages) {
  const app = createHost(files, packages);
  cpSync(join(CHECKOUT, 'node_modules/cesium/Build/Cesium'), join(app, 'public/cesium'), { recursive: true });
  return app;
}

async function viteBuild(app, base = '/') {
  await run(`node "${join(CHECKOUT, 'node_modules/vite/bin/vite.js')}" build --base ${base}`, app);
  return join(app, 'dist');
}

const readmeApp = () =>
  viteApp(
    {
      'index.html': example(MANUAL, 'With Vite', 'html'),
      'main.js': example('README.md', 'Embed it', 'js') + EXPOSE,
    },
    { cesium: 'cesium' },
  );

test('the README’s example runs in Vite’s development server', async () => {
  const page = await hosts.openInViteDev(readmeApp());
  await expectTrueCurtain(page);
  await expectBriefingReopens(page);
});

test('the README’s example runs when built under a sub-path', async () => {
  const base = '/fleet/map/';
  const page = await hosts.openStatic(await viteBuild(readmeApp(), base), { base });
  await expectTrueCurtain(page);
  await expectBriefingReopens(page);
});

test.each(['cesium-oldest', 'cesium-newest'])('script tags work with the global of %s', async (cesium) => {
  const html = example(MANUAL, 'With script tags', 'html').replace(/(?=<\/script>\s*$)/, EXPOSE);
  const page = await hosts.openStatic(createHost({ 'index.html': html }, { cesium }));
  await expectTrueCurtain(page);
  await expectBriefingReopens(page);
});

test('the main job runs in Firefox', async ({ skip }) => {
  const html = example(MANUAL, 'With script tags', 'html').replace(/(?=<\/script>\s*$)/, EXPOSE);
  const page = await hosts.openStatic(createHost({ 'index.html': html }, { cesium: 'cesium' }), {
    firefox: { skip },
  });
  await expectTrueCurtain(page);
  await expectBriefingReopens(page);
});

test('the React example renders, and renders again with its properties undefined', async () => {
  const app = createHost(
    {
      'index.html':
        '<!doctype html><meta charset="utf-8" /><div id="app"></div><script type="module" src="/main.tsx"></script>',
      'Propagation.tsx': example(MANUAL, 'With React', 'tsx'),
      'main.tsx': `
        import { StrictMode } from 'react';
        import { flushSync } from 'react-dom';
        import { createRoot } from 'react-dom/client';
        import { Propagation } from './Propagation.tsx';
        const root = createRoot(document.getElementById('app'));
        window.show = (props) => flushSync(() => root.render(<StrictMode><Propagation {...props} /></StrictMode>));
        show({ terrain: null, contacts: [] });
        show({ terrain: undefined, contacts: undefined });
        window.panel = document.querySelector('seaduct-panel');`,
    },
    { react: 'react', 'react-dom': 'react-dom', cesium: 'cesium' },
  );
  const page = await hosts.openStatic(await viteBuild(app));
  await expectTrueResult(page);
  await page
    .getByRole('status')
    .filter({ hasText: /^Your .* radar/ })
    .last()
    .waitFor();
  const after = await page.evaluate(() => {
    const { scenario } = panel;
    for (const name of [
      'scenario',
      'terrain',
      'contacts',
      'weatherAt',
      'theme',
      'chartOpen',
      'chartContainer',
      'workerUrl',
      'autosaveKey',
    ])
      panel[name] = undefined;
    return panel.updateComplete.then(() => [
      panel.scenario === scenario,
      panel.terrain,
      panel.contacts,
      panel.theme,
    ]);
  });
  expect(after).toEqual([true, 'viewer', [], 'night']);
});

test('the demo, built as a folder, opens from disk and takes a file dropped on its map', async () => {
  const folder = join(createHost({}), 'demo');
  await run(`npm run build:demo -- "${folder}"`, CHECKOUT);
  const page = await hosts.openFile(join(folder, 'index.html'));
  await page.getByText('Up to date').first().waitFor();
  await page.waitForFunction(
    'viewer.scene.globe.tilesLoaded && viewer.scene.globe.getHeight(viewer.camera.positionCartographic) !== undefined',
  );
  await page.locator('#map canvas').evaluate((canvas) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['height (m),M\n0,330\n200,354\n300,320\n1000,403'], 'air.csv'));
    canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await page.getByText('air.csv: Sounding').waitFor();
  expect(page.workers().length).toBeGreaterThan(0);
});

function documentedPolicy(heading) {
  const [name, value] = example(MANUAL, heading, 'http')
    .trim()
    .split(/: (.*)/);
  return { headers: { [name]: value } };
}

test('the panel breaks no rule of the documented policy, with dist/worker.js', async () => {
  const dist = 'node_modules/cesium-seaduct/dist';
  const host = createHost({
    'index.html': `<!doctype html><meta charset="utf-8" />
      <seaduct-panel worker-url="${dist}/worker.js"></seaduct-panel><script type="module" src="main.js"></script>`,
    'main.js': `import './${dist}/index.js'; window.panel = document.querySelector('seaduct-panel');`,
  });
  const page = await hosts.openStatic(host, documentedPolicy('Content security policy'));
  await expectTrueResult(page);
  expect(page.workers()[0].url()).toContain(`${dist}/worker.js`);
  for (const tab of await page.getByRole('tab').all()) await tab.click();
  await expectBriefingReopens(page);
});

test('a whole map runs under the documented policy, with no eval', async () => {
  const app = viteApp(
    {
      'index.html':
        '<!doctype html><meta charset="utf-8" /><div id="map"></div><script type="module" src="/main.js"></script>',
      'main.js': `
        import * as Cesium from '@cesium/engine';
        import '@cesium/engine/Source/Widget/CesiumWidget.css';
        import 'cesium-seaduct';
        Cesium.buildModuleUrl.setBaseUrl('/cesium/');
        const viewer = new Cesium.CesiumWidget('map', { baseLayer: false });
        const panel = document.createElement('seaduct-panel');
        ${example(MANUAL, 'Content security policy', 'ts')}
        document.body.append(panel);
        panel.attach(viewer, Cesium);
        ${EXPOSE}`,
    },
    { '@cesium/engine': '@cesium/engine' },
  );
  const page = await hosts.openStatic(await viteBuild(app), documentedPolicy('Cesium’s own needs'));
  await expectTrueCurtain(page);
  await expectBriefingReopens(page);
});
