// Writes the demo as a folder that opens from disk. A browser loads no module from there, so it is one classic script.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { cesiumFromDisk } from './package/cesium-from-disk.ts';
import { thirdPartyNotices } from './package/notices.ts';

const folder = resolve(process.argv[2] ?? 'demo-site');
const CESIUM = 'node_modules/cesium';

await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  resolve: { alias: { 'cesium-seaduct': resolve('plugin/index.ts') } },
  build: {
    target: 'es2022',
    outDir: folder,
    emptyOutDir: false,
    license: { fileName: 'THIRD-PARTY-NOTICES.json' },
    lib: { entry: 'demo/main.ts', formats: ['iife'], name: 'demo', fileName: () => 'demo.js' },
    rolldownOptions: { external: ['cesium'], output: { globals: { cesium: 'Cesium' } } },
  },
});

writeFileSync(join(folder, 'Cesium.js'), cesiumFromDisk(join(CESIUM, 'Build/Cesium')));
cpSync(join(CESIUM, 'Build/Cesium/Assets/Images'), join(folder, 'Assets/Images'), { recursive: true });
cpSync(join(CESIUM, 'LICENSE.md'), join(folder, 'CESIUM-LICENSE.md'));
cpSync('LICENSE', join(folder, 'LICENSE'));
cpSync('assets/logo.svg', join(folder, 'logo.svg'));
cpSync('demo/style.css', join(folder, 'style.css'));
const listed = join(folder, 'THIRD-PARTY-NOTICES.json');
writeFileSync(
  join(folder, 'THIRD-PARTY-NOTICES.md'),
  thirdPartyNotices(JSON.parse(readFileSync(listed, 'utf8'))),
);
rmSync(listed);
writeFileSync(
  join(folder, 'index.html'),
  readFileSync('demo/index.html', 'utf8')
    .replaceAll('../assets/', './')
    .replace(
      /<script type="module".*/,
      '<script defer src="./Cesium.js"></script>\n    <script defer src="./demo.js"></script>',
    ),
);
