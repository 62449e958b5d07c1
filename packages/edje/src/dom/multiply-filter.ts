type Attributes = Record<string, string | number>;

function svgElement(tag: string, attributes: Attributes): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  return element;
}

export const FILTER_ATTRIBUTES: Attributes = {
  ...{ x: -1, y: -1, width: 3, height: 3 },
  primitiveUnits: 'objectBoundingBox',
  'color-interpolation-filters': 'sRGB',
};

export const MULTIPLY_ATTRIBUTES: Attributes = { in2: 'SourceGraphic', operator: 'arithmetic', k1: 1 };

export const uniqueFilterId = (): string => `edje-${Math.random().toString(36).slice(2)}`;

/** This SVG filter multiplies any element by what one primitive draws. CSS has no such thing. */
export class MultiplyFilter {
  readonly element: SVGElement;
  readonly factor: SVGElement;
  /** This is the value for `filter`, on elements in the same tree as `parent`. */
  readonly url: string;

  constructor(parent: Element | undefined, primitive: string, attributes: Attributes = {}) {
    const id = uniqueFilterId();
    const svg = (this.element = svgElement('svg', { width: 0, height: 0, 'aria-hidden': 'true' }));
    const filter = svgElement('filter', { id, ...FILTER_ATTRIBUTES });
    this.factor = svgElement(primitive, attributes);
    filter.append(this.factor, svgElement('feComposite', MULTIPLY_ATTRIBUTES));
    svg.append(filter);
    svg.style.position = 'absolute';
    parent?.append(svg);
    this.url = `url(#${id})`;
  }
}
