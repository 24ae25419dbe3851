import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Serves the source: to the demo. */
const development: ViteUserConfig = {
  // Cesium loads its workers and assets by URL.
  publicDir: path('node_modules/cesium/Build/Cesium'),
  resolve: {
    alias: [
      { find: /^cesium-seaduct$/, replacement: path('plugin/index.ts') },
      { find: /^cesium-seaduct\/core$/, replacement: path('src/index.ts') },
    ],
  },
  // Discovering a dependency late reloads the page, so those that are not ES modules are listed.
  optimizeDeps: {
    noDiscovery: true,
    include: [
      'cesium',
      'fft.js',
      'geographiclib-geodesic',
      'geotiff',
      '@rgrove/parse-xml',
      '@turf/convex',
      '@cornerstonejs/codec-openjpeg/decode',
    ],
  },
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/package/**'],
          maxWorkers: '100%',
          testTimeout: 300_000,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/build-site.ts',
          isolate: false,
          testTimeout: 300_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000 } },
          // A software-rendered globe can keep every core busy, so more would gain nothing.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          globalSetup: 'test/package/install.ts',
          testTimeout: 300_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000 } },
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
};

/** In Node, OpenJPEG looks for `require` and `__dirname`, which no ES module has. It reads no file, and so needs neither. */
const openJpegWithoutNode: Plugin = {
  name: 'openjpeg-without-node',
  transform: (code, id) =>
    id.includes('codec-openjpeg')
      ? code.replace('ENVIRONMENT_IS_NODE=', 'ENVIRONMENT_IS_NODE=false&&')
      : null,
};

/** The package's two entries. Dependencies are bundled, so that a script tag can load it. */
const library: ViteUserConfig = {
  plugins: [openJpegWithoutNode],
  publicDir: false,
  build: {
    target: 'es2022',
    lib: { entry: { index: path('plugin/index.ts'), core: path('src/index.ts') }, formats: ['es'] },
    rolldownOptions: { output: { minify: true } },
    license: { fileName: 'bundled.json' },
  },
};

/** The worker as one file, for hosts whose content security policy forbids the inline one. */
const worker: ViteUserConfig = {
  publicDir: false,
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: {
      entry: path('plugin/workers/worker.ts'),
      formats: ['iife'],
      name: 'seaduct',
      fileName: () => 'worker.js',
    },
  },
};

/** The panel for Node, where a server render imports it. Only Lit's own Node build loads without a DOM. */
const server: ViteUserConfig = {
  plugins: [openJpegWithoutNode],
  publicDir: false,
  build: {
    target: 'es2022',
    outDir: 'dist/node',
    lib: { entry: { index: path('plugin/index.ts') }, formats: ['es'] },
    rolldownOptions: { external: [/^lit($|\/)/], output: { minify: true } },
  },
};

export default defineConfig(({ command, mode }) => {
  if (command === 'serve') return development;
  return { worker, server }[mode] ?? library;
});
