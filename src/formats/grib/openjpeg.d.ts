declare module '@cornerstonejs/codec-openjpeg/decode' {
  interface Decoder {
    getEncodedBuffer(length: number): Uint8Array;
    decode(): void;
    /** One byte a sample, or two, the low one first. */
    getDecodedBuffer(): Uint8Array;
    delete(): void;
  }
  export default function start(options: object): Promise<{ J2KDecoder: new () => Decoder }>;
}
