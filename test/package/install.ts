// Installs the package in an empty app outside the checkout, once for all the tests in this folder.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, link, run, writeFiles } from './tools.ts';

/** The working tree as it is now. Building in a copy leaves the checkout's own files alone. */
function copySource(to: string): void {
  const filter = (path) => !['.git', 'node_modules', 'dist', '.cache'].includes(relative(CHECKOUT, path));
  cpSync(CHECKOUT, to, { recursive: true, filter });
}

/** Needs no registry: the declared dependencies come from the checkout. */
async function installPacked(source: string, app: string): Promise<void> {
  link(join(CHECKOUT, 'node_modules'), join(source, 'node_modules'));
  await run('npm pack --offline', source);
  const { name, version, dependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const paths = [
    join(source, `${name}-${version}.tgz`),
    ...Object.keys(dependencies).map((dependency) => join(CHECKOUT, 'node_modules', dependency)),
  ];
  await run(
    `npm install --offline --ignore-scripts --no-audit ${paths.map((path) => `"${path}"`).join(' ')}`,
    app,
  );
}

/** npm fetches the development dependencies to build a git dependency, so this may need the registry. */
async function installFromGit(source: string, app: string): Promise<void> {
  const commit = 'git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit';
  await run(`git init --quiet && git add --all && ${commit} --quiet --message=Snapshot`, source);
  await run(`npm install --prefer-offline --no-audit "git+${pathToFileURL(source).href}"`, app);
}

export default async function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'seaduct-package-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const [source, app] = [join(folder, 'source'), join(folder, 'app')];
  try {
    copySource(source);
    writeFiles(app, { 'package.json': '{ "private": true, "type": "module" }' });
    const fromGit = project.vitest.vite.config.mode === 'git';
    console.info(`Installing the package from ${fromGit ? 'a git URL' : 'npm pack'}.`);
    await (fromGit ? installFromGit : installPacked)(source, app);
  } catch (error) {
    remove();
    throw error;
  }
  project.provide('app', app);
  return remove;
}
