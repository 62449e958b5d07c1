// Records what native Edje does with each .edc here, into a .jsonl beside it. It needs EFL.
// Run it from the project's root after changing a case: node packages/edje/test/engine-cases/record.js
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Leaves out of each look what is as it was in the look before. */
function changesOnly(looks) {
  const known = new Map();
  const isNew = (key, value) => known.get(key) !== JSON.stringify(value) && known.set(key, JSON.stringify(value));
  const changed = (name, part) => Object.entries(part).filter(([key, value]) => isNew(`${name} ${key}`, value));
  return looks.map((look) => {
    if (!look) return null;
    const parts = Object.entries(look.parts).map(([name, part]) => [name, Object.fromEntries(changed(name, part))]);
    return {
      ...look,
      parts: Object.fromEntries(parts.filter(([, part]) => Object.keys(part).length > 0)),
      signals: look.signals.filter(([emission]) => !/^(seat|edje),/.test(emission)),
    };
  });
}

for (const name of readdirSync(import.meta.dirname).filter((file) => file.endsWith('.edc'))) {
  const path = join(import.meta.dirname, name);
  const flags = ['--native', '--suite', 'layout,programs,pointer'];
  const lines = execFileSync(process.execPath, ['conformance/main.js', path, ...flags], { encoding: 'utf8' });
  const cases = lines.trim().split('\n').map(JSON.parse);
  const kept = cases.map((one) => `${JSON.stringify({ ...one, looks: changesOnly(one.looks) })}\n`);
  writeFileSync(path.replace(/edc$/, 'jsonl'), kept.join(''));
}
