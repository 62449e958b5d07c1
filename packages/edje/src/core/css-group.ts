// This is what the compiler makes of a group, and all that the page needs to know of it.
import type { EdjeFile, Index } from '@elementary-dom/model';

/**
 * What an element of the template is for:
 *
 * | role | element |
 * |---|---|
 * | `wrapper` | clips a part, or tells it the group's size |
 * | `box` | a part's box, around its text or content and the parts that are placed from it |
 * | `shape` | a RECT, IMAGE or VECTOR |
 * | `text` | the text of a TEXT or TEXTBLOCK |
 * | `content` | holds what is in a SWALLOW, GROUP, BOX or TABLE |
 * | `tint` | the SVG filter that multiplies a part by a colour |
 * | `strut` | holds the group open to its minimum size |
 */
export type Role = 'wrapper' | 'box' | 'shape' | 'text' | 'content' | 'tint' | 'strut';

/**
 * One element of the template. Its parent comes before it in the list, and -1 is the group's own element. An element is
 * left out until it is needed. `always` and `filled` are sets of its part's states, as bits: those in which it is
 * needed, and those in which it is needed if the part has any text or content.
 */
export type CssNode = [role: Role, parent: number, part: Index, always: number, filled: number];

export interface CssGroup {
  /** This is the class of the group's element. It is made from the sheet, so equal groups have equal ones. */
  id: string;
  /** Images stand in it as `url(#INDEX)`. */
  css: string;
  nodes: CssNode[];
  /** The sheet reads each of these colour classes from `colorProperty` with its place in this list. */
  colors: [name: string, key: 'color' | 'color2' | 'color3'][];
  /** The file's values of these classes are folded into the sheet, so it cannot show others. */
  foldedClasses?: string[];
  /** These are the file's own fonts that the sheet uses, with the names that it has for them. */
  fonts?: [font: Index, family: string][];
}

/** This is what keeps a group on the solver. */
export interface Obstacle {
  /** There is no part where the cause belongs to the whole group. */
  part?: string;
  /** This is the name that EDC has for it. */
  property: string;
  reason: string;
}

/** A theme that was compiled ahead of time carries its groups' sheets. A group that needs the solver has `null`. */
export type PrecompiledFile = EdjeFile & { cssGroups?: Record<string, CssGroup | null> };

/** Tells whether a file carries a sheet for each of its groups, so that none is drawn by script. */
export const hasAllSheets = ({ cssGroups }: PrecompiledFile): boolean =>
  !!cssGroups && Object.values(cssGroups).every(Boolean);

export const stateBit = (state: number): number => 1 << (state % 30);

// These classes of the group's element say what state it is in.
export const stateClass = (part: Index, state: number): string => `_${part}_${state}`;
export const programClass = (program: Index): string => `_p${program}`;
export const MIRRORED_CLASS = '_rtl';
export const FILLING_CLASS = '_fill';

/** This attribute marks a group's element that a server wrote, until the group is mounted in it. */
export const SERVER_MARK = 'data-edje';

export const nodeClass = (id: string, node: number): string => `${id}-${node}`;

// The page's content inherits custom properties, so the group's own have a prefix that no colour class can give.
export const SCALE_PROPERTY = '--edje--scale';
export const UNIT_PROPERTY = '--edje--u';
export const DURATION_PROPERTY = '--edje--duration';
export const colorProperty = (place: number): string => `--edje--c${place}`;
export const tintProperty = (part: Index): string => `--edje--f${part}`;
export const dragProperty = (part: Index, axis: number): string => `--edje--${axis ? 'y' : 'x'}${part}`;
export const dragSizeProperty = (part: Index, axis: number): string => `--edje--${axis ? 'h' : 'w'}${part}`;

/** Gives one pixel of a scaled part, in a group whose lengths are written for a font of this size, or with 0 for none. */
export const unitCss = (fontSize: number): string =>
  `calc(var(${SCALE_PROPERTY})*${fontSize ? `var(--edje-density,1)*${1 / fontSize}em` : '1px'})`;

/** Fills in the sheet's images. A URL is escaped, so that none can end the rule or a `<style>` element. */
export function sheetText({ css }: CssGroup, urlOf: (image: Index) => string | undefined): string {
  return css.replace(/url\(#(\d+)\)/g, (_, index: string) => {
    const url = urlOf(Number(index));
    return url ? `url(${cssString(url)})` : 'none';
  });
}

/** Gives a CSS string that no content can break out of, even inside HTML. */
export const cssString = (text: string): string =>
  `"${text.replace(/[^\w !#%*-/:=?\u0080-\uffff]/g, (each) => `\\${each.charCodeAt(0).toString(16)} `)}"`;

/** Gives a short name that depends on all of a text or some bytes. */
export function hashOf(data: string | Uint8Array): string {
  let hash = 0x811c9dc5;
  for (const each of data) hash = Math.imul(hash ^ (typeof each === 'string' ? each.charCodeAt(0) : each), 0x1000193);
  return (hash >>> 0).toString(36);
}
