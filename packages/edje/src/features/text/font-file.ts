// Browsers do not tell a font's bounding box, by which Evas sizes text, so this reads it from the font's own tables.
import type { NamedAsset } from '@elementary-dom/model';
import { warn } from '../../util/report.ts';

/** These are a font's vertical metrics, as shares of its em. All four count away from the baseline. */
export interface FontExtents {
  ascent: number;
  descent: number;
  maxAscent: number;
  maxDescent: number;
}

/** This bit of the "OS/2" table's `fsSelection` prefers its typographic metrics to those of "hhea". */
const USE_TYPO_METRICS = 128;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const tagAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

/** The tables that are read here are under a hundred bytes long, so a stream that goes on is not followed. */
const MOST_TABLE_BYTES = 1024;

async function inflate(bytes: Uint8Array): Promise<Uint8Array> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const table: number[] = [];
  while (table.length < MOST_TABLE_BYTES) {
    const { value } = await reader.read();
    if (!value) break;
    table.push(...value.subarray(0, MOST_TABLE_BYTES));
  }
  await reader.cancel();
  return Uint8Array.from(table);
}

/** Finds a table in a TrueType, OpenType or WOFF file. Of a collection, it reads the first font, as EFL does. */
async function findTable(bytes: Uint8Array, tag: string): Promise<DataView | undefined> {
  const file = viewOf(bytes);
  const isWoff = tagAt(bytes, 0) === 'wOFF';
  const header = tagAt(bytes, 0) === 'ttcf' ? file.getUint32(12) : 0;
  const count = file.getUint16(isWoff ? 12 : header + 4);
  for (let index = 0; index < count; index++) {
    const entry = isWoff ? 44 + index * 20 : header + 12 + index * 16;
    if (tagAt(bytes, entry) !== tag) continue;
    const start = file.getUint32(entry + (isWoff ? 4 : 8));
    const length = file.getUint32(entry + 12);
    const stored = bytes.subarray(start, start + (isWoff ? file.getUint32(entry + 8) : length));
    return viewOf(isWoff && stored.length < length ? await inflate(stored) : stored);
  }
  return undefined;
}

/** Picks the ascender and descender that FreeType would. */
function lineMetrics(hhea: DataView, os2: DataView | undefined): [ascent: number, descent: number] {
  const horizontal: [number, number] = [hhea.getInt16(4), -hhea.getInt16(6)];
  if (!os2 || os2.byteLength < 78) return horizontal;
  const typographic: [number, number] = [os2.getInt16(68), -os2.getInt16(70)];
  if (os2.getUint16(62) & USE_TYPO_METRICS) return typographic;
  return [horizontal, typographic].find((pair) => pair.some(Boolean)) ?? [os2.getInt16(74), os2.getInt16(76)];
}

/** Reads a font's extents. It rejects with the reason where the file does not give them. */
async function readFontExtents(bytes: Uint8Array): Promise<FontExtents> {
  if (tagAt(bytes, 0) === 'wOF2') throw new Error('its tables are packed as WOFF2');
  const [head, hhea, os2] = await Promise.all(['head', 'hhea', 'OS/2'].map((tag) => findTable(bytes, tag)));
  const em = head?.getUint16(18);
  if (!head || !hhea || !em) throw new Error('it lacks the table "head" or "hhea"');
  const [ascent, descent] = lineMetrics(hhea, os2);
  return {
    ascent: ascent / em,
    descent: descent / em,
    maxAscent: head.getInt16(42) / em,
    maxDescent: -head.getInt16(38) / em,
  };
}

/** Gives a font's extents in whole pixels, for an em of so many. */
export type ExtentsAt = (em: number) => FontExtents;

/** Scales extents to whole pixels. FreeType rounds the first two up from 64ths of a pixel, and Evas rounds the others. */
function extentsInPixels({ ascent, descent, maxAscent, maxDescent }: FontExtents, em: number): FontExtents {
  const roundUp = (share: number): number => Math.ceil(Math.round(share * em * 64) / 64);
  return {
    ascent: roundUp(ascent),
    descent: roundUp(descent),
    maxAscent: Math.round(maxAscent * em),
    maxDescent: Math.round(maxDescent * em),
  };
}

/** Reads the extents of a theme's font. Where that fails, it warns, and the browser's ascent and descent stand in. */
export async function loadExtents({ file, asset: { url, bytes } }: NamedAsset): Promise<ExtentsAt | undefined> {
  try {
    const extents = await readFontExtents(url ? new Uint8Array(await (await fetch(url)).arrayBuffer()) : bytes!);
    return (em) => extentsInPixels(extents, em);
  } catch (error) {
    const cause = (error as Error).message;
    return void warn(
      'font',
      `Text in the font "${file}" is less high than in EFL, because its size cannot be read: ${cause}.`,
    );
  }
}
