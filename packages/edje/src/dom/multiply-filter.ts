type Attributes = Record<string, string | number>;

function svgElement(tag: string, attributes: Attributes): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  return element;
}

/** This SVG filter multiplies any element by what one primitive draws. CSS has no such thing. */
export class MultiplyFilter {
  readonly factor: SVGElement;
  /** This is the value for `filter`, on elements in the same tree as `parent`. */
  readonly url: string;

  constructor(parent: Element, primitive: string, attributes: Attributes = {}) {
    const id = `edje-${Math.random().toString(36).slice(2)}`;
    const svg = svgElement('svg', { width: 0, height: 0, 'aria-hidden': 'true' });
    const region = { x: -1, y: -1, width: 3, height: 3, primitiveUnits: 'objectBoundingBox' };
    const filter = svgElement('filter', { id, ...region, 'color-interpolation-filters': 'sRGB' });
    this.factor = svgElement(primitive, attributes);
    filter.append(this.factor, svgElement('feComposite', { in2: 'SourceGraphic', operator: 'arithmetic', k1: 1 }));
    svg.append(filter);
    svg.style.position = 'absolute';
    parent.append(svg);
    this.url = `url(#${id})`;
  }
}
