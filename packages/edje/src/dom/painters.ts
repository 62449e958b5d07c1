import type { EdjeFile, Image, NamedAsset, PartType } from '@elementary-dom/model';
import type { LivePart } from '../core/live-part.ts';
import type { Rect } from '../util/geometry.ts';
import type { Clip } from './clip.ts';
import type { PartView } from './part-view.ts';
import type { NodeSpec, Style, StyledElement } from './styled-element.ts';

// Features join the renderer through these tables. Only `install` in features/feature.ts writes to them.

/** A painter fills one part's element, for as long as that exists. */
export interface Painter {
  /**
   * Adds to `style`, which already places, sizes, clips and fades the element, and is written afterwards. It is not
   * called while the part is hidden, unless the part holds content. Write to the DOM only what has changed, and read
   * nothing.
   */
  paint(style: Style, clip: Clip): void;
  /** This is called before each layout. It is the place to put into the page what has to be measured. */
  prepare?(): void;
  destroy?(): void;
}

export interface PainterType {
  /** `box` is empty, and not yet in the page. With `isCopy` it shows the part a second time, for a PROXY. */
  new (part: LivePart, box: StyledElement, isCopy: boolean): Painter;
  /** This is the element's tag, where that is not "div". */
  tag?: string;
}

/** "flowed" paints the text of any part that only the browser can set. */
export const painters: Partial<Record<PartType | 'flowed', PainterType>> = {};

/** On the CSS path the sheet places and paints an element. A filler puts the part's text or content into it. */
export interface Filler {
  /** Writes what has changed, and returns whether that may change the part's size. */
  fill(): boolean;
  destroy?(): void;
}

interface FillerType {
  new (part: LivePart, element: HTMLElement): Filler;
  /** Gives the style and the content that it would write, for a server. Without this, a text is sent plain. */
  describe?(part: LivePart): NodeSpec;
}

export const fillers: Partial<Record<PartType, FillerType>> = {};

export interface PaintHooks {
  /** Runs before each part's painter, and gives the clip that is left for that to apply. */
  map?(part: LivePart, view: PartView, style: Style, clip: Clip): Clip;
  mask?(mask: LivePart, area: Rect, style: Style): void;
  /** Puts a TEXT part's text into its element. A copied drawing has every style, but no text. */
  writeText?(part: LivePart, element: Element, isCopy: boolean): void;
  /** Gives the look of a TEXTBLOCK's plain text, for the slot that stands in its place. */
  blockStyle?(part: LivePart, style: Style, clip: Clip): Style;
  /** Gives the CSS for an EFL font name, for a size in Edje's units, or for both. */
  fontStyle?(file: EdjeFile, name: string | false | undefined, size: number | false | undefined): Style;
  /** Adds a theme's font to the page, under the name that a sheet has for it. */
  addFont?(font: NamedAsset, family: string): void;
  /** Looks for fonts that have come with no event. */
  noticeNewFaces?(): void;
  /** Gives a URL by which a sheet can show an image, and starts to load it. */
  imageUrl?(image: Image, askAgain: () => void): string | undefined;
  /** Adds a TEXT's outline, shadow or glow. */
  textEffect?(part: LivePart, style: Style, clip: Clip): void;
  /** Gives what shows of a line that is cut elsewhere than at its end. */
  cutText?(part: LivePart, text: string): string;
  /** Tells whether a PROXY hides this part, which is its source. */
  isHiddenSource?(part: LivePart): boolean;
  /** Gives what stands for a swallowed element in a PROXY. */
  stillCopyOf?(element: Element): Element[];
}

export const paintHooks: PaintHooks = {};
