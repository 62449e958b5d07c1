/** The first bytes of a file, each as one character. */
export const headOf = (bytes: Uint8Array, length: number): string => String.fromCharCode(...bytes.subarray(0, length));

/** Each type, and what its files have at a given offset. */
const MARKS: [type: string, offset: number, mark: string][] = [
  ['font/ttf', 0, '\0\x01\0\0'],
  ['font/ttf', 0, 'true'],
  ['font/otf', 0, 'OTTO'],
  ['font/collection', 0, 'ttcf'],
  ['font/woff', 0, 'wOFF'],
  ['font/woff2', 0, 'wOF2'],
  ['audio/wav', 8, 'WAVE'],
  ['audio/ogg', 0, 'OggS'],
  ['audio/flac', 0, 'fLaC'],
  ['audio/mp4', 4, 'ftyp'],
  ['audio/webm', 0, '\x1a\x45\xdf\xa3'],
  ['audio/mpeg', 0, 'ID3'],
  ['audio/mpeg', 0, '\xff'],
];

export function mediaTypeOf(bytes: Uint8Array, family: 'font' | 'audio'): string | undefined {
  const head = headOf(bytes, 12);
  return MARKS.find(([type, offset, mark]) => type.startsWith(family) && head.startsWith(mark, offset))?.[0];
}
