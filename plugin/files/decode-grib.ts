import { readForecastPart } from '../../src/formats/grib/read-part.ts';
import type { Decode } from './content.ts';

export const decodeFile: Decode = async (file, passage, onProgress) => {
  const read = async (from: number, to: number): Promise<Uint8Array> =>
    new Uint8Array(await file.slice(from, to).arrayBuffer());
  const name = file.name.replace(/\.gri?b[12]?$/i, '').slice(0, 60);
  return [
    {
      kind: 'forecast',
      file,
      part: await readForecastPart({ size: file.size, read }, name, passage, onProgress),
    },
  ];
};
