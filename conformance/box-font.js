// Both engines draw all text in one font of plain boxes, so that FreeType and the browser measure it alike.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import opentype from 'opentype.js';
import { cachedFolder, sourceOf } from './cache.js';

/** Edje draws at 75 dpi, so a box of 0.96 em is as wide as the font's size in Edje, and hinting has nothing to change. */
const SIDE = 960;
const UNITS_PER_EM = 1000;
const SPACE = 0x20;
const LATIN = Array.from({ length: 0x250 - SPACE }, (_, index) => SPACE + index);
const CODE_POINTS = [...LATIN, '•'.codePointAt(0), '…'.codePointAt(0)];

/** Each style, with its bits of OpenType's `fsSelection`. */
const STYLES = { Regular: 64, Bold: 32, Italic: 1, 'Bold Italic': 33 };

const FONT_CONFIGURATION = `<fontconfig>
  <dir prefix="relative">.</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <match target="pattern">
    <edit name="family" mode="assign_replace" binding="strong"><string>Box</string></edit>
  </match>
</fontconfig>`;

function boxGlyph(name, unicode) {
  const path = new opentype.Path();
  if (unicode !== SPACE) {
    path.moveTo(0, 0);
    path.lineTo(SIDE, 0);
    path.lineTo(SIDE, SIDE);
    path.lineTo(0, SIDE);
    path.close();
  }
  return new opentype.Glyph({ name, unicode, advanceWidth: SIDE, path });
}

function writeFonts(folder) {
  for (const [styleName, fsSelection] of Object.entries(STYLES)) {
    const font = new opentype.Font({
      familyName: 'Box',
      styleName,
      unitsPerEm: UNITS_PER_EM,
      ascender: SIDE,
      descender: 0,
      weightClass: styleName.includes('Bold') ? 700 : 400,
      fsSelection,
      glyphs: [boxGlyph('.notdef'), ...CODE_POINTS.map((code) => boxGlyph(`g${code}`, code))],
    });
    writeFileSync(join(folder, `${styleName}.otf`), Buffer.from(font.toArrayBuffer()));
  }
  writeFileSync(join(folder, 'fonts.conf'), FONT_CONFIGURATION);
}

/** The environment in which a program sees the box font and no other. */
export function boxFontEnvironment() {
  const folder = cachedFolder('font', [sourceOf('box-font.js')], writeFonts);
  return { ...process.env, FONTCONFIG_FILE: join(folder, 'fonts.conf'), LC_ALL: 'C.UTF-8' };
}
