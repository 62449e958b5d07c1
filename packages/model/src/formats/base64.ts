/** This many bytes can be passed as the arguments of one call. */
const SLICE = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  // Spreading would step through an iterator, which is several times slower.
  for (let at = 0; at < bytes.length; at += SLICE) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE));
  }
  return btoa(binary);
}
