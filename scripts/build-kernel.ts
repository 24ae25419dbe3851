// Compiles kernel/ and wraps the WebAssembly in a module, so that it ships inside the bundle.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

let binary: Uint8Array | undefined;
const options =
  '--outFile march.wasm --enable simd --disableWarning 112 --runtime stub --use abort= --noAssert -O3 --runPasses inlining-optimizing';
const { error } = await asc.main(['kernel/march.ts', ...options.split(' ')], {
  stderr: process.stderr,
  writeFile: (_, contents) => {
    if (typeof contents !== 'string') binary = contents;
  },
});
if (error || !binary) throw error ?? new Error('The compiler wrote no WebAssembly.');

writeFileSync(
  'src/solver/march/wasm-binary.generated.ts',
  `// Written by \`npm run build:kernel\`.\nexport const WASM_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
