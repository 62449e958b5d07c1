// EFL draws an image's pixels as they are stored. Browsers obey its gamma, colour profile and rotation, and have no
// switch that turns all of that off, so it is taken out of the bytes before a browser sees them.

const PNG_HINTS = ['gAMA', 'cHRM', 'iCCP', 'sRGB', 'cICP', 'mDCV', 'cLLI', 'eXIf'];
/** APP1 holds Exif data, and APP2 a colour profile. */
const JPEG_HINTS = [0xe1, 0xe2];
const JPEG_START_OF_SCAN = 0xda;
const WEBP_FLAGS_OFFSET = 20;
const WEBP_PROFILE_AND_EXIF_FLAGS = 0x28;
/** The codes of sRGB's primaries and transfer curve, as two 16-bit numbers. */
const AVIF_SRGB = [0, 1, 0, 13];

type Range = [start: number, end: number];

const textAt = (bytes: Uint8Array, start: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + length));

const numberAt = (bytes: Uint8Array, start: number, length: number): number =>
  bytes.subarray(start, start + length).reduce((sum, byte) => sum * 256 + byte, 0);

function* pngHints(bytes: Uint8Array): Generator<Range> {
  for (let start = 8, end; start < bytes.length; start = end) {
    end = start + 12 + numberAt(bytes, start, 4);
    if (PNG_HINTS.includes(textAt(bytes, start + 4, 4))) yield [start, end];
  }
}

function* jpegHints(bytes: Uint8Array): Generator<Range> {
  for (let start = 2, end; bytes[start] === 0xff && bytes[start + 1] !== JPEG_START_OF_SCAN; start = end) {
    // Any number of 0xff bytes may pad a marker.
    end = bytes[start + 1] === 0xff ? start + 1 : start + 2 + numberAt(bytes, start + 2, 2);
    if (JPEG_HINTS.includes(bytes[start + 1]!)) yield [start, end];
  }
}

function without(bytes: Uint8Array, ranges: Iterable<Range>): Uint8Array {
  let copy: Uint8Array | undefined;
  let [length, next] = [0, 0];
  function keepUpTo(end: number): void {
    const piece = bytes.subarray(next, end);
    (copy ??= new Uint8Array(bytes.length)).set(piece, length);
    length += piece.length;
  }
  for (const [start, end] of ranges) {
    keepUpTo(start);
    next = end;
  }
  if (!copy) return bytes;
  keepUpTo(bytes.length);
  return copy.subarray(0, length);
}

/** Gives the type and the contents of each box that follows another in some of an AVIF's bytes. */
function boxesIn(bytes: Uint8Array): [type: string, contents: Uint8Array][] {
  const boxes: [string, Uint8Array][] = [];
  for (let start = 0, size; (size = numberAt(bytes, start, 4)) >= 8; start += size) {
    boxes.push([textAt(bytes, start + 4, 4), bytes.subarray(start + 8, start + size)]);
  }
  return boxes;
}

const boxIn = (bytes: Uint8Array, type: string): Uint8Array =>
  boxesIn(bytes).find(([each]) => each === type)?.[1] ?? new Uint8Array();

/** An AVIF has a list of properties, and for each picture the places of its own in that list. Place 0 stands for none. */
function clearAvifHints(bytes: Uint8Array): Uint8Array {
  const properties = boxIn(boxIn(bytes, 'meta').subarray(4), 'iprp');
  const isHint = boxesIn(boxIn(properties, 'ipco')).map(([type, contents]) => {
    // Colours that are given by codes also say how to get RGB from what is stored, so that box stays.
    const hasCodes = type === 'colr' && contents.length > 8 && textAt(contents, 0, 4) === 'nclx';
    if (hasCodes) contents.set(AVIF_SRGB, 4);
    return !hasCodes && ['colr', 'irot', 'imir'].includes(type);
  });
  const places = boxIn(properties, 'ipma');
  const [idSize, placeSize] = [places[0] ? 4 : 2, places[3]! & 1 ? 2 : 1];
  for (let at = 8 + idSize; at < places.length; at += idSize) {
    for (let count = places[at++]!; count > 0; count--, at += placeSize) {
      // The first bit says whether the property is essential.
      if (isHint[(numberAt(places, at, placeSize) % 2 ** (8 * placeSize - 1)) - 1]) places.fill(0, at, at + placeSize);
    }
  }
  return bytes;
}

/** Gives an image without what tells a browser to recolour or to turn it. The given bytes are not changed. */
export function plainImage(bytes: Uint8Array): Uint8Array {
  if (textAt(bytes, 0, 4) === '\x89PNG') return without(bytes, pngHints(bytes));
  if (textAt(bytes, 0, 2) === '\xff\xd8') return without(bytes, jpegHints(bytes));
  if (textAt(bytes, 8, 8) === 'WEBPVP8X') {
    const copy = new Uint8Array(bytes);
    copy[WEBP_FLAGS_OFFSET]! &= ~WEBP_PROFILE_AND_EXIF_FLAGS;
    return copy;
  }
  return textAt(bytes, 4, 4) === 'ftyp' ? clearAvifHints(new Uint8Array(bytes)) : bytes;
}
