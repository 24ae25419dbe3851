import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { CHECKOUT, link, writeFiles } from './tools.ts';

/** The package as npm installed it. */
export const INSTALLED = join(inject('app'), 'node_modules/cesium-seaduct');

/**
 * A host's project, with the package and its dependencies. `packages` adds others from the checkout,
 * as `{ name in the host: name in the checkout }`.
 */
export function createHost(files: Record<string, string>, packages: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(inject('app'), 'host-'));
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }', ...files });
  cpSync(INSTALLED, join(folder, 'node_modules/cesium-seaduct'), { recursive: true });
  for (const [name, source] of Object.entries(packages)) {
    link(join(CHECKOUT, 'node_modules', source), join(folder, 'node_modules', name));
  }
  return folder;
}
