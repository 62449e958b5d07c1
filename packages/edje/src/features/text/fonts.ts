import type { EdjeFile, NamedAsset } from '@elementary-dom/model';
import { cssString } from '../../core/css-group.ts';
import type { TextMetrics } from '../../core/hooks.ts';
import { invalidateAll } from '../../core/page-settings.ts';
import { waitFor } from '../../dom/loading.ts';
import { onNextFrame } from '../../dom/observe.ts';
import { retryLater } from '../../dom/retry.ts';
import type { Style } from '../../dom/styled-element.ts';
import { warn } from '../../util/report.ts';
import type { ExtentsAt, FontExtents } from './font-file.ts';
import { parseFontName, PIXELS_PER_UNIT, type CssFont } from './font-names.ts';

const KEPT_MEASURES = 4096;

interface Font {
  css: string;
  /** These are in pixels. They are known only for a font that the theme carries. */
  extents: FontExtents | undefined;
  measures: Map<string, TextMetrics>;
}

let fonts = new WeakMap<EdjeFile, Map<string, Font>>();
let context: CanvasRenderingContext2D | undefined;
let contextFont: Font | undefined;
let facesKnown = 0;

const families = new WeakMap<NamedAsset, string>();
const faces = new WeakMap<NamedAsset, Map<string, FontFace>>();
const extentsOfFonts = new WeakMap<NamedAsset, ExtentsAt | undefined>();
const faceOwners = new FinalizationRegistry<FontFace>((face) => document.fonts.delete(face));

export function measureAgain(): void {
  fonts = new WeakMap();
  // A context holds on to the face that it found.
  context = contextFont = undefined;
  invalidateAll();
}

/** Listing the faces makes the browser gather its style sheets, so a page with none is spared that. */
const countLoadedFaces = (): number =>
  document.fonts.size && [...document.fonts].filter(({ status }) => status === 'loaded').length;

/**
 * Looks for fonts that came with no event: those added already loaded, and all of them in WebKit. Their only sign is
 * that text changes size.
 */
export function noticeNewFaces(): void {
  if (context && countLoadedFaces() !== facesKnown) onNextFrame(measureAgain);
}

/** Few themes carry a font, so the code that reads one is fetched only for those. */
async function readExtents(font: NamedAsset): Promise<void> {
  const { loadExtents } = await import('./font-file.ts');
  extentsOfFonts.set(font, await loadExtents(font));
}

function addFace(font: NamedAsset, family: string): void {
  const { url, bytes } = font.asset;
  const face = new FontFace(family, url ? `url(${cssString(url)})` : (bytes as Uint8Array<ArrayBuffer>));
  faces.get(font)!.set(family, face);
  document.fonts.add(face);
  faceOwners.register(font, face);

  function forget(): void {
    if (faces.get(font)!.get(family) === face) faces.get(font)!.delete(family);
    document.fonts.delete(face);
    fonts = new WeakMap();
  }
  function fail(): void {
    warn('font', `The font "${font.file}" cannot be read${url ? ` from ${url}` : ''}.`);
    if (url) retryLater(font, forget, () => addFont(font, family));
  }
  waitFor(face.load().then(() => readExtents(font).finally(measureAgain), fail));
}

/** Adds a theme's font to the page for as long as its file lives. */
export function addFont(font: NamedAsset, family: string): void {
  if (!faces.has(font)) faces.set(font, new Map());
  if (!faces.get(font)!.has(family)) addFace(font, family);
}

/** Gives the CSS name of one of a file's own fonts, which can shadow none of the page's. */
function ownFamilyOf(file: EdjeFile, name: string): string | undefined {
  const font = file.fonts.find((each) => each.name === name);
  if (!font || typeof FontFace === 'undefined') return undefined;
  if (!families.has(font)) families.set(font, `edje-${Math.random().toString(36).slice(2)}`);
  addFont(font, families.get(font)!);
  return families.get(font);
}

const parseFontOf = (file: EdjeFile, name: string): CssFont =>
  parseFontName(ownFamilyOf(file, name) ?? name, (each) => ownFamilyOf(file, each));

/** Gives the CSS for an EFL font name, for a size in Edje's units, or for both. */
export function fontStyle(file: EdjeFile, name: string | false | undefined, size: number | false | undefined): Style {
  const font = name && parseFontOf(file, name);
  return {
    ...(font && {
      'font-family': font.families,
      'font-style': font.style,
      'font-weight': font.weight,
      'font-stretch': font.stretch,
    }),
    ...(size && { 'font-size': `${size * PIXELS_PER_UNIT}px` }),
  };
}

function findFont(name: string, size: number, file: EdjeFile): Font {
  let ofFile = fonts.get(file);
  if (!ofFile || ofFile.size > KEPT_MEASURES) fonts.set(file, (ofFile = new Map()));
  const key = `${size} ${name}`;
  let font = ofFile.get(key);
  if (!font) {
    const ownFont = (wanted?: string): NamedAsset | undefined => file.fonts.find((each) => each.name === wanted);
    const { style, weight, stretch, families: list } = parseFontOf(file, name);
    const em = size * PIXELS_PER_UNIT;
    const first = ownFont(name) ?? ownFont(name.split(/[:,]/)[0]);
    const extents = first && extentsOfFonts.get(first)?.(em);
    font = { css: `${style} ${weight} ${stretch} ${em}px ${list}`, extents, measures: new Map() };
    ofFile.set(key, font);
  }
  return font;
}

/** Gives the CSS `font` for an EFL font name, and a size in Edje's units. */
export const cssFont = (name: string, size: number, file: EdjeFile): string => findFont(name, size, file).css;

export function measureText(text: string, name: string, size: number, file: EdjeFile): TextMetrics {
  const font = findFont(name, size, file);
  let metrics = font.measures.get(text);
  if (!metrics) {
    if (!context) {
      context = document.createElement('canvas').getContext('2d')!;
      context.textAlign = 'left';
      facesKnown = countLoadedFaces();
    }
    if (contextFont !== font) context.font = (contextFont = font).css;
    const { width, actualBoundingBoxRight, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText(text);
    metrics = {
      width: Math.round(width),
      reach:
        Math.round(text.endsWith(' ') ? width - context.measureText(' ').width : actualBoundingBoxRight) ||
        Math.round(width),
      ascent: Math.round(fontBoundingBoxAscent),
      descent: Math.round(fontBoundingBoxDescent),
    };
    if (font.extents) {
      // A browser centres its own ascent and descent in the line.
      metrics = {
        ...metrics,
        ...font.extents,
        lineHeight: 2 * font.extents.maxAscent - metrics.ascent + metrics.descent,
      };
    }
    if (font.measures.size > KEPT_MEASURES) font.measures.clear();
    font.measures.set(text, metrics);
  }
  return metrics;
}
