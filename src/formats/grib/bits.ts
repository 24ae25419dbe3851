/** What a GRIB file is refused with when its own numbers do not fit together. */
export class Damaged extends RangeError {}

/** Octets of one section, counted from 1 as the WMO's Manual on Codes counts them. */
export class Section {
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  unsigned(octet: number, size = 1): number {
    if (octet + size - 1 > this.bytes.length) throw new Damaged('a section is too short');
    let value = 0;
    for (let i = 0; i < size; i++) value = 256 * value + this.bytes[octet - 1 + i];
    return value;
  }

  /** The first bit is the sign, and the rest the size. */
  signed(octet: number, size = 1): number {
    const [value, signBit] = [this.unsigned(octet, size), 2 ** (8 * size - 1)];
    return value >= signBit ? signBit - value : value;
  }

  isMissing(octet: number, size = 1): boolean {
    return this.unsigned(octet, size) === 256 ** size - 1;
  }

  float(octet: number): number {
    return new Float32Array(Uint32Array.of(this.unsigned(octet, 4)).buffer)[0];
  }

  /** GRIB 1 has IBM's: a sign, a power of 16, and a fraction. */
  ibmFloat(octet: number): number {
    const head = this.unsigned(octet);
    return (head & 0x80 ? -1 : 1) * this.unsigned(octet + 1, 3) * 16 ** ((head & 0x7f) - 70);
  }

  from(octet: number): Uint8Array {
    return this.bytes.subarray(octet - 1);
  }
}

/** Reads whole numbers of any width to 32 bits, the highest bit first. */
export class Bits {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  read(width: number): number {
    if (width > 24) {
      if (width > 32) throw new Damaged(`a value is ${width} bits wide`);
      return this.read(width - 16) * 65_536 + this.read(16);
    }
    const bytes = this.#bytes;
    const at = this.#at;
    this.#at += width;
    if (this.#at > 8 * bytes.length) throw new Damaged('its values end early');
    const i = at >>> 3;
    const word = (bytes[i] << 24) | (bytes[i + 1] << 16) | (bytes[i + 2] << 8) | bytes[i + 3];
    return width === 0 ? 0 : (word << (at & 7)) >>> (32 - width);
  }

  /** The number of zeros before the next one. */
  unary(): number {
    let zeros = 0;
    while (this.read(1) === 0) zeros++;
    return zeros;
  }

  align(): void {
    this.#at = (this.#at + 7) & ~7;
  }
}
