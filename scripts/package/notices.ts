import { readFileSync } from 'node:fs';

/** As Vite's `build.license` lists them. */
interface Bundled {
  readonly name: string;
  readonly version: string;
  readonly text?: string;
}

const read = (name: string, file: string): string => readFileSync(`node_modules/${name}/${file}`, 'utf8');

/** Some packages have no licence file, and end their README with the text. */
function licenceInReadme(name: string): string {
  if (name === '@cornerstonejs/codec-openjpeg')
    return readFileSync('scripts/package/openjpeg-licence.txt', 'utf8');
  const text = /^#+ licen[cs](?:e|ing)\s+([^]*Copyright[^]*)/im.exec(read(name, 'README.md'))?.[1];
  if (!text) throw new Error(`${name} is bundled, but its licence text was not found.`);
  return text;
}

/** Its standard library is compiled into the WebAssembly, where the bundler does not see it. */
function assemblyScript(): Bundled {
  const name = 'assemblyscript';
  const { version } = JSON.parse(read(name, 'package.json'));
  return { name, version, text: `${read(name, 'NOTICE')}\n${read(name, 'LICENSE')}` };
}

export function thirdPartyNotices(bundled: readonly Bundled[]): string {
  const sections = [...bundled, assemblyScript()].map(
    ({ name, version, text }) => `## ${name} ${version}\n\n${(text ?? licenceInReadme(name)).trim()}\n`,
  );
  return [
    '# Third-party notices\n\nThe files in this folder hold code from these packages.\n',
    ...sections,
  ].join('\n');
}
