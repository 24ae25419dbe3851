export function toBase64(bytes: Uint8Array): string {
  let text = '';
  // Spreading a typed array is many times slower.
  for (let at = 0; at < bytes.length; at += 8192)
    text += String(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192)));
  return btoa(text);
}

/** Throws unless it is base 64. */
export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
