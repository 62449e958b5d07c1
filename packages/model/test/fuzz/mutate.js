import { createHash } from 'node:crypto';

const EDGE_WORDS = [0, 1, 2, 0x7f, 0x80, 0xff, 0x7fff, 0x8000, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xffffffff];
const EDGE_NUMBERS = '0 -1 1 2 0.5 -0.5 255 256 65536 2147483647 -2147483649 1e11 1e308 1e999 1e-320'.split(' ');
const EDGE_TEXT = [...'{}()[]<>"\'\\;:,.#&*?%/=\n\0é\ud800', '/*', '__proto__', 'constructor', 'null', 'true', '""'];

/** Gives `below(n)`: whole numbers from 0 to n - 1, in an order that `key` decides. */
function randomFrom(key) {
  let state = createHash('sha1').update(key).digest().readInt32LE() || 1;
  return (count) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  };
}

const pick = (below, list) => list[below(list.length)];

/** Most changes keep the length, since a format of offsets refuses any other at once. */
function mutateBytes(bytes, below) {
  const at = below(bytes.length);
  const putWord = (start) => {
    if (start + 4 > bytes.length) return;
    const [view, littleEndian] = [new DataView(bytes.buffer, bytes.byteOffset), below(2) === 0];
    const near = view.getUint32(start, littleEndian) + below(17) - 8;
    view.setUint32(start, below(2) ? near : pick(below, EDGE_WORDS), littleEndian);
  };
  const kind = below(24);
  if (kind === 0) return bytes.subarray(0, at);
  if (kind === 1) return new Uint8Array(Buffer.concat([bytes.subarray(0, at), bytes.subarray(below(bytes.length))]));
  if (kind < 4) bytes.copyWithin(below(bytes.length), at, at + 1 + below(32));
  else if (kind < 10) bytes[at] ^= 1 << below(8);
  else if (kind < 16) bytes[at] = below(2) ? below(256) : pick(below, EDGE_WORDS);
  else putWord(kind < 20 ? at : at & ~3);
  return bytes;
}

function mutateText(text, below, { seeds, words = [] }) {
  const tokens = text.match(/"[^"\n]*"|-?\d[\d.]*|\w+|\s+|[^]/g) ?? [''];
  const at = below(tokens.length);
  const run = tokens.slice(at, at + 1 + below(8)).join('');
  /** Swapping like for like keeps the syntax right, and so reaches the later stages. */
  const replaceLike = (pattern, choices) => {
    const places = [...tokens.keys()].filter((place) => pattern.test(tokens[place]));
    if (places.length > 0) tokens[pick(below, places)] = choices ? pick(below, choices) : tokens[pick(below, places)];
  };
  pick(below, [
    () => (tokens.length = at),
    () => tokens.splice(at, 1 + below(8)),
    () => (tokens[below(tokens.length)] += run),
    () => (tokens[at] += run.slice(0, 50).repeat(below(1000))),
    () => (tokens[at] += pick(below, EDGE_TEXT)),
    () => (tokens[at] = pick(below, words.length > 0 ? words : EDGE_TEXT)),
    () => (tokens[at] += String(pick(below, seeds)).slice(below(text.length)).slice(0, below(200))),
    () => replaceLike(/^-?\d/, EDGE_NUMBERS),
    () => replaceLike(/^-?\d/),
    () => replaceLike(/^"/, ['""', '"__proto__"', '"constructor"', '"*"']),
    () => replaceLike(/^"/),
    () => replaceLike(/^[a-z]/i),
  ])();
  return tokens.join('');
}

/** A target's input of this number. The first few are its seeds, unchanged. */
export function inputOf(target, seed, number) {
  const below = randomFrom(`${target.name} ${seed} ${number}`);
  const original = target.seeds[number % target.seeds.length];
  const isText = typeof original === 'string';
  let input = isText ? original : Uint8Array.from(original);
  for (let left = number < target.seeds.length ? 0 : 1 + below(1 + below(6)); left > 0; left--) {
    input = isText ? mutateText(input, below, target) : mutateBytes(input, below);
  }
  return input;
}
