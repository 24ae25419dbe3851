// Compiles kernel/ and wraps the WebAssembly in a module, so that it ships inside the bundle.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const OPTIONS =
  '--outFile out.wasm --enable simd --disableWarning 112 --runtime stub --use abort= --noAssert --uncheckedBehavior always -O3 --runPasses inlining-optimizing';

/** The sampler's source is shared with src/, but for its machine. AssemblyScript has no imports of types alone. */
function readSource(name: string, folder: string): string | null {
  const path = resolve(folder, name === 'src/math/machine.ts' ? 'kernel/machine.ts' : name);
  if (!existsSync(path)) return null;
  return readFileSync(path, 'utf8').replace(/^import [^;]*;/gm, (line) => line.replaceAll('type ', ''));
}

async function base64Of(entry: string): Promise<string> {
  let binary: Uint8Array | undefined;
  const { error } = await asc.main([entry, ...OPTIONS.split(' ')], {
    stderr: process.stderr,
    readFile: readSource,
    writeFile: (_, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw error ?? new Error('The compiler wrote no WebAssembly.');
  return Buffer.from(binary).toString('base64');
}

writeFileSync(
  'src/solver/kernels/wasm-binary.generated.ts',
  `// Written by \`npm run build:kernel\`.
export const MARCH_BASE64: string = '${await base64Of('kernel/march.ts')}';
export const SAMPLER_BASE64: string = '${await base64Of('kernel/sampler.ts')}';
`,
);
