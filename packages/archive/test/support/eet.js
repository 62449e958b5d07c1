// Takes an EET file apart and puts it together again, for the files that today's edje_cc cannot make.
import { inflateSync } from 'node:zlib';

export const [COMPRESSED, ENCRYPTED, ALIAS] = [1, 2, 4];

export function words(order, ...values) {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, at) => bytes[`writeUInt32${order}`](value >>> 0, at * 4));
  return bytes;
}

/** Gives the strings of a zlib .edj, and its entries by name as `{ data }`, unpacked. */
export function takeApart(bytes) {
  const file = Buffer.from(bytes);
  const word = (at) => file.readUInt32BE(at);
  const piece = (at, shorter = 0) => file.subarray(word(at), word(at) + word(at + 4) - shorter);
  const entries = new Map();
  let at = 12;
  for (; entries.size < word(4); at += 24) {
    entries.set(String(piece(at + 12, 1)), { data: word(at + 20) & COMPRESSED ? inflateSync(piece(at)) : piece(at) });
  }
  return { entries, strings: Array.from({ length: word(8) }, (_, index) => String(piece(at + index * 20 + 4, 1))) };
}

/** An entry may also give its `flags`, and the `size` that it claims to unpack to. */
export function putTogether({ entries, strings }) {
  const [tables, contents] = [[words('BE', 0x1ee70f42, entries.size, strings.length)], []];
  let end = 12 + entries.size * 24 + strings.length * 20;
  const store = (data) => {
    contents.push(data);
    return [(end += data.length) - data.length, data.length];
  };
  for (const [name, { data, flags = 0, size = data.length }] of entries) {
    tables.push(words('BE', ...store(data), size, ...store(Buffer.from(`${name}\0`)), flags));
  }
  for (const string of strings) tables.push(words('BE', 0, ...store(Buffer.from(`${string}\0`)), -1, -1));
  return new Uint8Array(Buffer.concat([...tables, ...contents]));
}

/** A copy of a zlib .edj after `edit({ entries, strings })`. */
export function editEet(bytes, edit) {
  const eet = takeApart(bytes);
  edit(eet);
  return putTogether(eet);
}

/** Sets the first whole-number field of this name in the file's header. */
export function setHeaderField({ entries, strings }, name, value) {
  const { data } = entries.get('edje/file');
  data.writeInt32LE(value, data.indexOf(words('LE', 8, strings.indexOf(name))) + 8);
}

/** One chunk of a stored structure. */
export function chunk(eet, name, ...contents) {
  if (!eet.strings.includes(name)) eet.strings.push(name);
  const data = Buffer.concat(contents.flat());
  return Buffer.concat([Buffer.from('CHK\0'), words('LE', data.length + 4, eet.strings.indexOf(name)), data]);
}
