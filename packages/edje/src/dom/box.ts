/** CSS properties by their hyphenated names. One that is left out or empty is not set. */
export type Style = Record<string, string | undefined>;

const NO_STYLE: Style = {};

export const px = (length: number): string => `${length}px`;

/** Places a box by transform, so that moving it causes no layout. */
export const placedAt = (x: number, y: number): Style => ({
  position: 'absolute',
  left: '0',
  top: '0',
  transform: `translate(${x}px,${y}px)`,
});

/** An element, and the style that was last written to it. */
export class Box {
  readonly element: HTMLElement;
  style: Style;

  constructor(element: HTMLElement = document.createElement('div'), style = NO_STYLE) {
    this.element = element;
    this.style = style;
  }

  /** Writes what differs from the last style. The record is kept, so it must not be changed afterwards. */
  write(style: Style): this {
    const old = this.style;
    const { element } = this;
    if (style === old) return this;
    for (const name in old) if (old[name] && !style[name]) element.style.removeProperty(name);
    for (const name in style)
      if (style[name] && style[name] !== old[name]) element.style.setProperty(name, style[name]);
    this.style = style;
    return this;
  }

  /** A childless twin. Cloning is several times quicker than parsing the same styles again. */
  clone(): Box {
    return new Box(this.element.cloneNode() as HTMLElement, this.style);
  }
}
