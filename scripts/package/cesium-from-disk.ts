// A page that is opened from disk may fetch no file, and its workers may import no script. Cesium does both.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const IMPORT_OF_WORKERS = /importScripts\("\$\{[\w$]+\(CESIUM_WORKERS\)\}"\);/;

/** The built `Cesium.js` in `folder`, with its workers and its tables inside it. */
export function cesiumFromDisk(folder: string): string {
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  const source = read('Cesium.js');
  if (!IMPORT_OF_WORKERS.test(source))
    throw new Error('This Cesium starts its workers in another way. Update cesium-from-disk.ts.');
  const paths = [
    'Assets/approximateTerrainHeights.json',
    ...readdirSync(join(folder, 'Assets/IAU2006_XYS')).map((name) => `Assets/IAU2006_XYS/${name}`),
  ];
  return `// Changed by cesium-seaduct, so that it runs from disk.
${source.replace(IMPORT_OF_WORKERS, () => '${CESIUM_WORKERS};')}
{
  const tables = ${JSON.stringify(paths.map((path) => [path, read(path)]))};
  const { fetchJson } = Cesium.Resource.prototype;
  Cesium.Resource.prototype.fetchJson = function () {
    const table = tables.find(([path]) => this.url.endsWith(path));
    return table ? Promise.resolve(JSON.parse(table[1])) : fetchJson.call(this);
  };
}
`;
}
