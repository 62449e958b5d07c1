import { px, type NodeSpec, type Style } from '../../../dom/styled-element.ts';
import type { Anchor } from '../markup/content.ts';
import type { Format } from '../markup/format.ts';
import type { Line, TextLayout } from '../typesetting/layout.ts';
import type { Piece } from '../typesetting/ruler.ts';
import type { FormatCss } from './format-css.ts';

/** The browser must not break a line that is already set. */
const CONTROLS = /[\0-\x1f\x85\u2028\u2029]/g; // eslint-disable-line no-control-regex

function pieceSpec({ ruler }: TextLayout, line: Line, { span, shown, width, start }: Piece, look: FormatCss): NodeSpec {
  const { format, kind } = span;
  if (kind !== 'text') {
    const style = { display: 'inline-block', width: px(width), 'line-height': '0' };
    return { style, text: kind === 'tab' ? '\t' : '', start };
  }
  const style: Style = { ...look.text };
  const font = ruler.fontExtent(format);
  let [above, below] = [line.ascent - font.ascent, line.descent - font.descent];
  if (format.verticalAlign >= 0) {
    const wanted = Math.trunc((above + below) * format.verticalAlign);
    Object.assign(style, { position: 'relative', top: px(wanted - above) });
    [above, below] = [wanted, above + below - wanted];
  }
  if (look.backing) {
    style['background-color'] = look.backing;
    style.padding = `${px(Math.max(0, above))} 0 ${px(Math.max(0, below))}`;
  }
  const [outer, ...inner] = [style, ...look.lines].reverse();
  const leaf: NodeSpec = { style: outer!, text: shown.replace(CONTROLS, ' '), start };
  const spec = inner.reduce<NodeSpec>((child, around) => ({ style: around, children: [child] }), leaf);
  return { ...spec, attributes: { lang: format.language } };
}

/** Gives one element for each line. With `hasLinks`, the keyboard and screen readers can reach the anchors. */
export function lineSpecs(layout: TextLayout, looks: Map<Format, FormatCss>, hasLinks: boolean): NodeSpec[] {
  const reached = new Set<Anchor>();
  return layout.lines.map((line) => {
    const children: NodeSpec[] = [];
    let link: { anchor: Anchor; children: NodeSpec[] } | undefined;
    for (const piece of line.pieces) {
      const anchor = hasLinks ? piece.span.anchor : undefined;
      if (anchor !== link?.anchor) {
        link = anchor && { anchor, children: [] };
        const isFirst = anchor && !reached.has(anchor) && reached.add(anchor);
        const attributes = isFirst ? { role: 'link', tabindex: '0', 'data-anchor': `#${anchor.name}` } : undefined;
        if (link) children.push({ style: { cursor: 'pointer' }, children: link.children, attributes });
      }
      (link?.children ?? children).push(pieceSpec(layout, line, piece, looks.get(piece.span.format)!));
    }
    const style: Style = {
      display: 'block',
      'margin-left': px(line.x),
      'margin-top': line === layout.lines[0] && line.y ? px(line.y) : undefined,
      width: line.rightToLeft ? px(line.width) : undefined,
      height: px(line.ascent + line.descent),
      // With no font of its own, a line has its baseline in its middle. Its pieces take no height.
      'font-size': '0',
      'line-height': px(2 * line.ascent),
      direction: line.rightToLeft ? 'rtl' : 'ltr',
      'unicode-bidi': 'isolate',
    };
    return { style, children };
  });
}
