import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';

export const fixture = (name) => new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));

/** Plain data with every lazy value read, and with no key whose value is undefined. */
export function readAll(value) {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map(readAll);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, readAll(item)]));
}

/** For `assert.throws` and `assert.rejects`. */
export const loadError = (code, message = /./) => ({ name: 'EdjeLoadError', code, message });

/** A zip with some entries replaced: by bytes, by text, or by a function that edits their JSON. */
export function editZip(zip, changes) {
  const entries = unzipSync(zip);
  for (const [name, change] of Object.entries(changes)) {
    let content = change;
    if (typeof change === 'function') {
      const json = JSON.parse(new TextDecoder().decode(entries[name]));
      change(json);
      content = JSON.stringify(json);
    }
    entries[name] = typeof content === 'string' ? strToU8(content) : content;
  }
  return zipSync(entries, { level: 0 });
}
