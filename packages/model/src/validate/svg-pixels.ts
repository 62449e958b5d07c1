// An SVG has no pixels of its own, but the browser decodes each image that it carries as a data URL.
import { MAX_ENTRY_BYTES } from '../limits.ts';
import { rasterOf } from './raster.ts';

/** Data URLs, and XML entities, are followed this far inside one another. */
const DEEPEST = 8;
const DATA_URL = /data:([^,]{0,200}),/gi;
const XML_ENTITIES = Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" });

const characterOf = (digits: string, base: number): string => String.fromCharCode(parseInt(digits, base));

/** Gives undefined for entities that are too deep or grow too large. */
function expandEntities(text: string): string | undefined {
  const declared = Array.from(text.matchAll(/<!ENTITY\s+([^\s"'<]+)\s+(?:"([^"]*)"|'([^']*)')/g));
  // In XML, the first declaration of a name is the one that counts.
  const pairs = declared.reverse().map(([, name, double, single]): [string, string] => [name!, double ?? single!]);
  const entities = new Map([...pairs, ...XML_ENTITIES]);
  let length = text.length;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const expanded = text.replace(/&(#x?)?([^\s&;]+);/g, (whole, mark: string | undefined, name: string) => {
      const value = mark ? characterOf(name, mark === '#x' ? 16 : 10) : (entities.get(name) ?? whole);
      return (length += value.length) > MAX_ENTRY_BYTES / DEEPEST + text.length ? '' : value;
    });
    if (length > MAX_ENTRY_BYTES / DEEPEST + text.length) return undefined;
    if (expanded === text) return text;
    text = expanded;
  }
  return undefined;
}

/** Removes what XML, CSS and URLs each allow in the middle of a URL. */
const withoutEscapes = (text: string): string =>
  text
    .replace(/<!--[^<>]*-->|<!\[CDATA\[|\]\]>/g, '')
    .replace(/\\(?:([\da-f]{1,6})\s?)?/gi, (_, digits?: string) => (digits ? characterOf(digits, 16) : ''))
    .replace(/[\t\r\n]/g, '');

function decodeData(header: string, data: string): Uint8Array {
  let binary = data.replace(/%([\da-f]{2})/gi, (_, digits: string) => characterOf(digits, 16));
  if (/;\s*base64\s*$/i.test(header)) {
    const digits = binary.replace(/\s+/g, '').split(/[^A-Za-z\d+/]/, 1)[0]!;
    binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The pixels of all the images inside an SVG, or Infinity if they are nested too deeply to be counted. */
export function pixelsInSvg(bytes: Uint8Array, depth = 0): number {
  // Without its zero bytes, UTF-16 reads as ASCII.
  const expanded = expandEntities(new TextDecoder().decode(bytes).replaceAll('\0', ''));
  if (expanded === undefined || depth > DEEPEST) return Infinity;
  // Whatever follows an image's data does not change its header, so each URL is read up to the next.
  const pieces = withoutEscapes(expanded).split(DATA_URL);
  let pixels = 0;
  for (let at = 1; at < pieces.length; at += 2) {
    const inner = decodeData(pieces[at]!, pieces[at + 1]!);
    const size = rasterOf(inner)?.size;
    pixels += size ? size[0] * size[1] : pixelsInSvg(inner, depth + 1);
  }
  return pixels;
}
