/** A style has CSS properties by their hyphenated names. One that is left out or empty is not set. */
export type Style = Record<string, string | undefined>;

/** A spec describes an element. It has text or children, and never markup. */
export interface NodeSpec {
  style: Style;
  text?: string;
  children?: NodeSpec[];
  attributes?: Record<string, string>;
  /** This is where its text starts in the part's plain text. */
  start?: number;
}

const NO_STYLE: Style = {};

export const px = (length: number): string => `${length}px`;

export const translation = (x: number, y: number): string => `translate(${x}px,${y}px)`;

/** Places a box by transform, so that moving it causes no layout. */
export const placedAt = (x: number, y: number): Style => ({
  position: 'absolute',
  left: '0',
  top: '0',
  transform: translation(x, y),
});

/** This is an element together with the style that was last written to it. */
export class StyledElement {
  readonly element: HTMLElement;
  style: Style;

  constructor(element: HTMLElement = document.createElement('div'), style = NO_STYLE) {
    this.element = element;
    this.style = style;
  }

  /** Writes what differs from the last style. The record is kept, so it must not be changed afterwards. */
  write(style: Style): this {
    const old = this.style;
    if (style === old) return this;
    const declaration = this.element.style;
    for (const name in old) if (old[name] && !style[name]) declaration.removeProperty(name);
    for (const name in style) {
      const value = style[name];
      if (value && value !== old[name]) declaration.setProperty(name, value);
    }
    this.style = style;
    return this;
  }

  /** Makes a copy with no children. Cloning is several times quicker than parsing the same styles again. */
  clone(): StyledElement {
    return new StyledElement(this.element.cloneNode() as HTMLElement, this.style);
  }
}
