export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether `bytes` hold `mark`, one byte for each of its characters, at `offset`. */
export const hasMark = (bytes: Uint8Array, mark: string, offset = 0): boolean =>
  [...mark].every((character, at) => bytes[offset + at] === character.charCodeAt(0));

const UTF8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** edje_cc copies its input's bytes, so what is not UTF-8 came from an editor that saves Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
