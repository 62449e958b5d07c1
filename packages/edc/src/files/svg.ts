import { MAX_NUMBER, type Pair } from '@elementary-dom/model';
import { decodeText } from './decode.ts';

export interface Svg {
  size: Pair;
  /** The file as browsers can read it. These are the bytes that were given, unless they had to be mended. */
  bytes: Uint8Array;
}

interface RootTag {
  /** The name may have a prefix, as in `svg:svg`. */
  name: string;
  nameEnd: number;
  attributes: Map<string, string>;
}

const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, rem: 16, ex: 8 }),
);
/** A browser gives this size to an image that states none. */
const DEFAULT_SIZE: Pair = [300, 150];
const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };

/** What may stand before the root: space, a comment, an instruction, or a piece of the document type. */
const PROLOGUE_PIECE = /\s+|<!--.*?-->|<\?.*?\?>|<![A-Za-z](?:[^"'[>]|"[^"]*"|'[^']*'){0,2000}[[>]|\]\s*>/sy;
const ROOT_NAME = /<((?:[\w.-]+:)?svg)(?=[\s/>])/y;
const ATTRIBUTE = /\s*([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

function findRoot(text: string): RootTag | undefined {
  let position = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  }

  while (take(PROLOGUE_PIECE));
  const name = take(ROOT_NAME)?.[1];
  if (!name) return undefined;
  const root = { name, nameEnd: position, attributes: new Map<string, string>() };
  for (let match; (match = take(ATTRIBUTE));) root.attributes.set(match[1]!, (match[2] ?? match[3]!).trim());
  return root;
}

/** The width or height in pixels. It is 0 where it is left out or is relative, such as "100%". */
function lengthOf({ attributes }: RootTag, side: 'width' | 'height'): number {
  const styled = new RegExp(`(?:^|;) {0,99}${side} {0,99}:([^;]*)`).exec(attributes.get('style') ?? '')?.[1];
  const written = (styled ?? attributes.get(side) ?? '').trim().slice(0, 100).toLowerCase();
  const pixels = parseFloat(written) * (PIXELS_PER_UNIT.get(/[a-z%]*$/.exec(written)![0]) ?? 0);
  return pixels > 0 ? pixels : 0;
}

/** Sizes an image by its `width` and `height`, and by its `viewBox` for whichever of them is left out. */
function sizeOf(root: RootTag): Pair {
  const box = (root.attributes.get('viewBox') ?? '').split(/[\s,]+/, 4).map(Number);
  const [, , boxWidth = 0, boxHeight = 0] = box;
  const ratio = boxWidth / boxHeight;
  const width = lengthOf(root, 'width') || lengthOf(root, 'height') * ratio || boxWidth || DEFAULT_SIZE[0];
  const height = lengthOf(root, 'height') || width / ratio || DEFAULT_SIZE[1];
  return [Math.max(1, Math.round(width)), Math.max(1, Math.round(height))];
}

/** An SVG that was copied out of a web page declares no namespaces, and without them a browser shows no image. */
function missingNamespaces(text: string, { name, attributes }: RootTag): string {
  const isNeeded = { xmlns: name === 'svg', 'xmlns:xlink': text.includes('xlink:') };
  return (['xmlns', 'xmlns:xlink'] as const)
    .filter((attribute) => isNeeded[attribute] && !attributes.has(attribute))
    .map((attribute) => ` ${attribute}="${NAMESPACES[attribute]}"`)
    .join('');
}

/** Gives undefined unless the file's root element is `svg`. */
export function readSvg(bytes: Uint8Array): Svg | undefined {
  const text = decodeText(bytes);
  const root = findRoot(text);
  if (!root) return undefined;
  const size = sizeOf(root);
  if (!size.every((side) => side <= MAX_NUMBER)) return undefined;

  const declarations = missingNamespaces(text, root);
  // XML allows nothing before its declaration, not even an empty line.
  if (!declarations && !/^\s+<\?xml\s/.test(text)) return { size, bytes };
  const mended = text.slice(0, root.nameEnd) + declarations + text.slice(root.nameEnd);
  // The result is UTF-8, so a declaration of any other encoding must go.
  return { size, bytes: new TextEncoder().encode(mended.replace(/^\s*<\?xml\s[^>]*>/, '')) };
}
