import { exec } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Resolves to what the command printed. A failure quotes it. */
export function run(command: string, cwd: string): Promise<string> {
  // The test runner's NODE_ENV would make the build a development one.
  const env = { ...process.env, NODE_ENV: undefined };
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message.slice(-2000)}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
