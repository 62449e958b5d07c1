// This file settles which font both engines draw all text in.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { boxFontEnvironment } from './box-font.js';
import { cachedFolder } from './cache.js';

/** The last two are DejaVu Sans. A page can read the file of a font that its theme carries, but not of a system font. */
export const FONTS = ['box', 'system', 'carried'];

const REAL_FAMILY = 'DejaVu Sans';
const REAL_STYLES = { Regular: 'Book', Bold: 'Bold' };

const FONT_CONFIGURATION = `<fontconfig>
  <dir prefix="relative">.</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <match target="pattern">
    <edit name="family" mode="assign_replace" binding="strong"><string>${REAL_FAMILY}</string></edit>
  </match>
</fontconfig>`;

let realFolder;

function readSystemFont(style) {
  const { stdout } = spawnSync('fc-list', ['-f', '%{file}\n', `${REAL_FAMILY}:style=${style}:width=100:slant=0`], {
    encoding: 'utf8',
  });
  const path = stdout?.split('\n')[0];
  if (!path)
    throw new Error(`The font ${REAL_FAMILY} is missing.\nOn Debian: apt-get install fontconfig fonts-dejavu-core`);
  return readFileSync(path);
}

/** Call this once, before either engine is started. */
export function chooseFont(font) {
  if (font === 'box') return;
  const files = Object.entries(REAL_STYLES).map(([name, style]) => [`${name}.ttf`, readSystemFont(style)]);
  files.push(['fonts.conf', FONT_CONFIGURATION]);
  realFolder = cachedFolder('real-font', files.flat(), (folder) => {
    for (const [name, contents] of files) writeFileSync(join(folder, name), contents);
  });
}

/** Gives a name for the real font that changes with its files, or `undefined` while the box font is in use. */
export const realFontId = () => realFolder;

/** Gives the bytes of "Regular.ttf" or "Bold.ttf". */
export const readRealFont = (name) => readFileSync(join(realFolder, name));

/** Gives the environment in which a program sees the chosen font and no other. */
export function fontEnvironment() {
  const environment = boxFontEnvironment();
  return realFolder ? { ...environment, FONTCONFIG_FILE: join(realFolder, 'fonts.conf') } : environment;
}
