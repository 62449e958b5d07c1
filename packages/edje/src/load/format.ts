import { EdjeLoadError } from '@elementary-dom/model';

export type Format = 'edj' | 'edjz' | 'edc';

const SAMPLE_BYTES = 1024;

/** These are what people and servers send in place of a theme, by how it starts. */
const LOOK_ALIKES: [RegExp, string][] = [
  [/^$/, 'it is empty'],
  [/^(\xef\xbb\xbf)?\s*</, "it is an HTML or XML page, perhaps the server's answer for a missing file"],
  [/^\s*[{[]/, 'it is JSON'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the file itself'],
  [/^.\x8b/, 'it is gzipped: serve it with "Content-Encoding: gzip", or unpack it'],
];

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);

/** UTF-16 has zero bytes, and old editors leave tabs, form feeds and end marks, but text has no other controls. */
const isControl = (byte: number): boolean => byte > 0 && byte < 9;

export function formatOf(bytes: Uint8Array): Format {
  if (startsWith(bytes, 0x1e, 0xe7)) return 'edj';
  if (startsWith(bytes, 0x50, 0x4b) && bytes[2]! < 9) return 'edjz';
  if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) return 'edc';

  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const start = String.fromCharCode(...sample);
  const isBinary = sample.some(isControl) || start.includes('\0\0\0');
  const problem =
    LOOK_ALIKES.find(([pattern]) => pattern.test(start))?.[1] ?? (isBinary && 'it is some other binary format');
  // Every theme has a block, or a line that includes one.
  const isProse = !bytes.includes(0x7b) && !bytes.includes(0x23) && 'it is text, but not EDC';
  if (problem || isProse)
    throw new EdjeLoadError('UNKNOWN_FORMAT', `this is not an .edc, .edjz or .edj file: ${problem || isProse}`);
  return 'edc';
}
