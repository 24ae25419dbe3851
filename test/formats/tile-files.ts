import { sharedFile } from '../shared-files.ts';

export const publicTile = (name, skip) => new File([sharedFile(`files/terrain/${name}`, skip)], name);

/** `heightAt` counts columns from the west and rows from the south. */
export function srtmBytes(heightAt, littleEndian = false) {
  const view = new DataView(new ArrayBuffer(2 * 1201 * 1201));
  for (let i = 0; i < 1201 * 1201; i++) {
    view.setInt16(2 * i, heightAt(i % 1201, 1200 - Math.floor(i / 1201)), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

/** Level 0 beyond 50° of latitude: 61 columns of 121 posts. `wordAt` gives the 16 bits as stored. */
export function dtedBytes(wordAt, corner = '0700000W0550000S') {
  const header = Buffer.from(`UHL1${corner}06000300NA  U  ${' '.repeat(12)}00610121`.padEnd(3428));
  const records = Array.from({ length: 61 }, (_, column) => {
    const record = Buffer.alloc(8 + 2 * 121 + 4);
    record.set([0xaa, 0, 0, column, 0, column]);
    for (let row = 0; row < 121; row++) record.writeUInt16BE(wordAt(column, row), 8 + 2 * row);
    record.writeUInt32BE(
      record.reduce((sum, byte) => sum + byte, 0),
      record.length - 4,
    );
    return record;
  });
  return new Uint8Array(Buffer.concat([header, ...records]));
}
