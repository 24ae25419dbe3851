import { readGeoTiff } from '../../src/formats/geotiff.ts';
import type { Decode } from './content.ts';

export const decodeFile: Decode = async (file) => [
  { kind: 'tile', tile: await readGeoTiff(await file.arrayBuffer()) },
];
