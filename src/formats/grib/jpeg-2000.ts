// Template 5.40, by OpenJPEG.
import startOpenJpeg from '@cornerstonejs/codec-openjpeg/decode';
import { Damaged, Section } from './bits.ts';

export type UnpackJpeg = (data: Uint8Array, count: number) => Float64Array;

const CODESTREAM_START = 0xff4fff51;
const CODESTREAM_END = 0xffd9;

/** OpenJPEG would allocate whatever a damaged header asks, and fills in silence what a cut stream lacks. */
function checkHeader(header: Section, count: number): void {
  const [width, height] = [header.unsigned(9, 4), header.unsigned(13, 4)];
  const isOneTile = header.unsigned(25, 4) >= width && header.unsigned(29, 4) >= height;
  const isWhole =
    header.unsigned(1, 4) === CODESTREAM_START &&
    header.unsigned(header.bytes.length - 1, 2) === CODESTREAM_END;
  if (!isWhole || !isOneTile || width * height !== count || header.unsigned(41, 2) !== 1)
    throw new Damaged('its JPEG 2000 image does not fit its grid');
  if (header.unsigned(43) >= 16)
    throw new RangeError(
      'Its JPEG 2000 values are wider than the 16 bits that are read. Request it in simple packing.',
    );
}

export async function loadJpeg(): Promise<UnpackJpeg> {
  const quiet = (): void => {};
  const { J2KDecoder } = await startOpenJpeg({ print: quiet, printErr: quiet });
  return (data, count) => {
    checkHeader(new Section(data), count);
    const decoder = new J2KDecoder();
    try {
      decoder.getEncodedBuffer(data.length).set(data);
      decoder.decode();
      const bytes = decoder.getDecodedBuffer();
      if (bytes.length === count) return Float64Array.from(bytes);
      if (bytes.length === 2 * count) return Float64Array.from(new Uint16Array(bytes.slice().buffer));
      throw new RangeError('No image came out.');
    } catch (cause) {
      throw new Damaged('its JPEG 2000 image cannot be decoded', { cause });
    } finally {
      decoder.delete();
    }
  };
}
