// Each gives the packed whole numbers of a field, with NaN for those that are missing.
import { Bits, Damaged, type Section } from './bits.ts';

export function unpackSimple(data: Uint8Array, count: number, width: number): Float64Array {
  if (count * width > 8 * data.length) throw new Damaged('its values end early');
  const bits = new Bits(data);
  const packed = new Float64Array(count);
  for (let i = 0; i < count; i++) packed[i] = bits.read(width);
  return packed;
}

/** Restores values from their first or second differences. */
function sumDifferences(packed: Float64Array, firsts: readonly number[], least: number): void {
  let [seen, last, before] = [0, 0, 0];
  for (let i = 0; i < packed.length; i++) {
    if (Number.isNaN(packed[i])) continue;
    const trend = firsts.length === 1 ? last : 2 * last - before;
    before = last;
    last = packed[i] = seen < firsts.length ? firsts[seen++] : packed[i] + least + trend;
  }
}

/** Templates 5.2 and 5.3: groups of values, each with its own reference and width. */
export function unpackComplex(
  template: Section,
  data: Uint8Array,
  count: number,
  hasDifferences: boolean,
): Float64Array {
  const [width, missingCodes, groups] = [
    template.unsigned(20),
    template.unsigned(23),
    template.unsigned(32, 4),
  ];
  const packed = new Float64Array(count);
  if (groups === 0) return packed;
  const [order, extraOctets] = hasDifferences ? [template.unsigned(48), template.unsigned(49)] : [0, 0];
  if (groups > count || missingCodes > 2 || order > 2) throw new Damaged('its groups do not fit its values');

  const bits = new Bits(data);
  const signed = (): number =>
    extraOctets === 0 ? 0 : (bits.read(1) ? -1 : 1) * bits.read(8 * extraOctets - 1);
  const firsts = Array.from({ length: order }, signed);
  const least = order > 0 ? signed() : 0;
  const list = (each: number): Uint32Array => {
    const values = new Uint32Array(groups);
    for (let group = 0; group < groups; group++) values[group] = bits.read(each);
    bits.align();
    return values;
  };
  const [references, widths, lengths] = [
    list(width),
    list(template.unsigned(37)),
    list(template.unsigned(47)),
  ];
  const [leastWidth, leastLength, lengthStep] = [
    template.unsigned(36),
    template.unsigned(38, 4),
    template.unsigned(42),
  ];

  let at = 0;
  for (let group = 0; group < groups; group++) {
    const groupWidth = widths[group] + leastWidth;
    const end =
      at + (group === groups - 1 ? template.unsigned(43, 4) : leastLength + lengthStep * lengths[group]);
    if (end > count) throw new Damaged('its groups do not fit its values');
    // The greatest one or two numbers of a width are the codes for a missing value.
    const missingFrom = 2 ** (groupWidth || width) - missingCodes;
    for (; at < end; at++) {
      const offset = bits.read(groupWidth);
      packed[at] =
        (groupWidth === 0 ? references[group] : offset) >= missingFrom ? NaN : references[group] + offset;
    }
  }
  if (at !== count) throw new Damaged('its groups do not fit its values');
  if (order > 0) sumDifferences(packed, firsts, least);
  return packed;
}
