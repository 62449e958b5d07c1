import { writeFileSync } from 'node:fs';
import { writeEdjz } from '@elementary-dom/archive/edjz';
import { emptyFile } from '@elementary-dom/model';

/** Writes an .edjz that holds only `contents`, and returns its name. */
export function themeFile(name, contents) {
  writeFileSync(name, writeEdjz({ ...emptyFile(), ...contents }));
  return name;
}
