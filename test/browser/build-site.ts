// Bundles the demo and the tests' pages once. Served as source, each page would spend seconds on loading modules.
import { readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, resolveConfig } from 'vite';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Every module that a test, a benchmark or a script names by its path from the root. */
function modulesLoaded(): string[] {
  const paths = ['test/browser', 'bench', 'scripts'].flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => name.endsWith('.ts'))
      .flatMap(
        (name) =>
          readFileSync(join(ROOT, folder, name), 'utf8').match(
            /(?<='\/)(plugin|src|test|bench)\/[\w/-]+\.ts(?=')/g,
          ) ?? [],
      ),
  );
  return [...new Set(paths)];
}

/** Each module keeps its own path, so that a page can load it by that. */
export async function buildSite(): Promise<{ folder: string; remove: () => Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'seaduct-site-'));
  const { alias } = (await resolveConfig({ root: ROOT }, 'serve')).resolve;
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: alias.filter(({ find }) => String(find).includes('cesium-seaduct')) },
    define: { 'import.meta.env.DEV': 'true' },
    build: {
      target: 'es2022',
      outDir: folder,
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: {
          demo: 'demo/index.html',
          ...Object.fromEntries(modulesLoaded().map((path) => [path, path])),
        },
        external: ['cesium'],
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: ({ name }) => (name.endsWith('.ts') ? name : `${name}.js`),
          paths: { cesium: '/index.js' },
        },
      },
    },
  });
  return { folder, remove: () => rm(folder, { recursive: true, force: true }) };
}

export default async function setup(project) {
  const { folder, remove } = await buildSite();
  project.provide('site', folder);
  return remove;
}
