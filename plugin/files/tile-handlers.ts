import { isDted, readDted } from '../../src/formats/dted.ts';
import { isSrtm, readSrtm } from '../../src/formats/srtm.ts';
import { tileName, type Tile } from '../../src/terrain/tile.ts';
import type { FileHandler, Reading } from './types.ts';

const MAX_TILES_MB = 256;

/** A tile replaces any earlier one of the same square. */
function readingOf(tile: Tile): Reading {
  return {
    summary: `Terrain tile ${tileName(tile)}`,
    change(state) {
      const tiles = [...state.tiles.filter((other) => tileName(other) !== tileName(tile)), tile];
      if (tiles.reduce((sum, { heightsM }) => sum + heightsM.byteLength, 0) > MAX_TILES_MB * 2 ** 20) {
        throw new RangeError(`Terrain tiles may take ${MAX_TILES_MB} MB in all. Remove some under Land.`);
      }
      return { tiles };
    },
  };
}

export const dtedHandler: FileHandler = {
  kind: 'DTED tiles (.dt0, .dt1, .dt2)',
  recognises: ({ name, bytes }) => isDted(name, bytes),
  read: async ({ bytes }) => readingOf(await readDted(bytes)),
};

export const srtmHandler: FileHandler = {
  kind: 'SRTM tiles (.hgt)',
  recognises: ({ name, bytes }) => isSrtm(name, bytes),
  read: async ({ name, bytes }) => readingOf(await readSrtm(name, bytes)),
};
