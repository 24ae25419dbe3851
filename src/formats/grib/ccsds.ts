// Template 5.42: the adaptive Rice coding of CCSDS 121.0-B.
import { Bits, Damaged, type Section } from './bits.ts';

const FLAGS = { signed: 1, predicted: 8, restricted: 16, padded: 32 };
/** This count of zero blocks means "to the end of the segment". */
const REST_OF_SEGMENT = 5;
const SEGMENT_BLOCKS = 64;

/** Undoes the mapping of each sample's step from the one before onto the whole numbers. */
function addSteps(samples: Float64Array, count: number, greatest: number): void {
  for (let i = 1; i < count; i++) {
    const last = samples[i - 1];
    const mapped = samples[i];
    const room = Math.min(last, greatest - last);
    if (mapped <= 2 * room) samples[i] = last + (mapped % 2 === 0 ? mapped / 2 : -(mapped + 1) / 2);
    else samples[i] = room === last ? mapped : greatest - mapped;
  }
}

/** Two small samples share one code. The first of a block may be the reference, which is not in it. */
function readPairs(bits: Bits, samples: Float64Array, from: number, to: number): void {
  for (let at = from; at < to;) {
    const code = bits.unary();
    const sum = Math.floor((Math.sqrt(8 * code + 1) - 1) / 2);
    const second = code - (sum * (sum + 1)) / 2;
    if (at % 2 === 0) samples[at++] = sum - second;
    samples[at++] = second;
  }
}

export function unpackCcsds(template: Section, data: Uint8Array, count: number): Float64Array {
  const [width, flags, blockSize, blocks] = [
    template.unsigned(20),
    template.unsigned(22),
    template.unsigned(23),
    template.unsigned(24, 2),
  ];
  if (flags & FLAGS.signed || blockSize < 2 || blockSize % 2 === 1 || blocks === 0 || blocks > 4096)
    throw new Damaged('its CCSDS options are not valid');
  const optionBits =
    width > 16 ? 5 : width > 8 ? 4 : flags & FLAGS.restricted && width <= 4 ? (width <= 2 ? 1 : 2) : 3;
  const bits = new Bits(data);
  const packed = new Float64Array(count);
  const samples = new Float64Array(blocks * blockSize);

  for (let done = 0; done < count; done += samples.length) {
    const wanted = Math.min(samples.length, count - done);
    for (let start = 0; start < wanted;) {
      const option = bits.read(optionBits);
      const arePairs = option === 0 && bits.read(1) === 1;
      let [from, to] = [start, start + blockSize];
      if (start === 0 && flags & FLAGS.predicted) samples[from++] = bits.read(width);
      if (arePairs) readPairs(bits, samples, from, to);
      else if (option === 0) {
        const [code, block] = [bits.unary() + 1, start / blockSize];
        const rest = Math.min(blocks - block, SEGMENT_BLOCKS - (block % SEGMENT_BLOCKS));
        to = start + blockSize * (code === REST_OF_SEGMENT ? rest : code > REST_OF_SEGMENT ? code - 1 : code);
        if (to > samples.length) throw new Damaged('a run of zeros is too long');
        samples.fill(0, from, to);
      } else if (option === 2 ** optionBits - 1) {
        for (let at = from; at < to; at++) samples[at] = bits.read(width);
      } else {
        const scale = 2 ** (option - 1);
        for (let at = from; at < to; at++) samples[at] = bits.unary() * scale;
        for (let at = from; at < to; at++) samples[at] += bits.read(option - 1);
      }
      start = to;
    }
    if (flags & FLAGS.predicted) addSteps(samples, wanted, 2 ** width - 1);
    packed.set(samples.subarray(0, wanted), done);
    if (flags & FLAGS.padded) bits.align();
  }
  return packed;
}
