/** An SVG filter that multiplies any element by a CSS colour. Its `svg` goes in the same tree as that element. */
export class TintFilter {
  readonly svg = svgElement('svg', { width: 0, height: 0, 'aria-hidden': 'true' });
  readonly url: string;
  readonly #flood = svgElement('feFlood', {});
  #color = '';

  constructor() {
    const id = `edje-${Math.random().toString(36).slice(2)}`;
    const filter = svgElement('filter', {
      id,
      x: -1,
      y: -1,
      width: 3,
      height: 3,
      'color-interpolation-filters': 'sRGB',
    });
    filter.append(this.#flood, svgElement('feComposite', { in2: 'SourceGraphic', operator: 'arithmetic', k1: 1 }));
    this.svg.append(filter);
    this.svg.style.position = 'absolute';
    this.url = `url(#${id})`;
  }

  set color(color: string) {
    if (color !== this.#color) this.#flood.style.floodColor = this.#color = color;
  }
}

function svgElement(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  return element;
}
