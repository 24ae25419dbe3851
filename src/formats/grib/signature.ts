const MAX_MB = 256;
export const MAX_GRIB_BYTES = MAX_MB * 2 ** 20;
export const TOO_LARGE = `It is larger than the ${MAX_MB} MB that a GRIB file may be. Request fewer fields or a smaller area.`;

/** A file's first message starts within this much. */
export const HEAD_BYTES = 1024;

/** Where "GRIB" stands with an edition that is read. */
export function messageStartIn(head: Uint8Array): number | undefined {
  const start = head.findIndex(
    (byte, i) =>
      byte === 71 &&
      head[i + 1] === 82 &&
      head[i + 2] === 73 &&
      head[i + 3] === 66 &&
      (head[i + 7] === 1 || head[i + 7] === 2),
  );
  return start < 0 ? undefined : start;
}
