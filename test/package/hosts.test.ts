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
