import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import knob from '../knob/art.ts';
import panel from '../panel/art.ts';
import { iconGroups } from './icons.ts';
import { toPng, type Picture } from './raster.ts';

const THEMES = join(import.meta.dirname, '..');

const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function emptyFolder(theme: string): string {
  const folder = join(THEMES, theme, 'generated');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  return folder;
}

/** Drawing takes seconds, so pictures that are newer than their scripts are kept. */
function drawPictures(theme: string, pictures: Record<string, Picture>): void {
  const tools = readdirSync(import.meta.dirname).map((name) => join(import.meta.dirname, name));
  const scriptsChangedAt = Math.max(...[...tools, join(THEMES, theme, 'art.ts')].map(changedAt));
  const isFresh = (name: string): boolean =>
    changedAt(join(THEMES, theme, 'generated', `${name}.png`)) > scriptsChangedAt;
  if (Object.keys(pictures).every(isFresh)) return;
  const folder = emptyFolder(theme);
  for (const [name, picture] of Object.entries(pictures)) writeFileSync(join(folder, `${name}.png`), toPng(picture));
}

/** Fills each theme's generated/ folder. */
export function drawArt(): void {
  writeFileSync(join(emptyFolder('default'), 'icons.edc'), iconGroups());
  drawPictures('knob', knob);
  drawPictures('panel', panel);
}
