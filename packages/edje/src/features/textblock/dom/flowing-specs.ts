// This file describes a TEXTBLOCK whose lines the browser sets. It needs no DOM, so a server writes the same elements.
import { wraps } from '../../../core/text.ts';
import type { LivePart } from '../../../core/live-part.ts';
import { WHITE } from '../../../dom/color.ts';
import { px, type NodeSpec, type Style } from '../../../dom/styled-element.ts';
import { fontStyle } from '../../text/fonts.ts';
import { blockOf } from '../block/block.ts';
import type { Span, StyledText } from '../markup/content.ts';
import { flowingFont, flowingStyle } from '../markup/flowing-style.ts';
import { fontNameOf, type Format } from '../markup/format.ts';
import { decorationsOf } from './format-css.ts';

const UNTINTED = { color: WHITE };

export const isPlain = ({ paragraphs, base }: StyledText): boolean =>
  paragraphs.every(({ spans }) => spans.every((span) => span.format === base && !span.item));

/** Gives the CSS by which a format differs from another, whose font is the page's. */
function changesFrom({ instance, scale }: LivePart, base: Format, format: Format): Style {
  const [own, other] = [format, base].map((each) => ({
    ...flowingFont(each),
    ...decorationsOf(instance, each, UNTINTED).text,
  })) as [Style, Style];
  return {
    ...(format.family !== base.family && fontStyle(instance.file, fontNameOf(format), false)),
    ...(format.size !== base.size &&
      (base.size
        ? { 'font-size': `${format.size / base.size}em` }
        : fontStyle(instance.file, false, format.size * scale))),
    ...Object.fromEntries(
      Object.keys(own).flatMap((name) => (own[name] === other[name] ? [] : [[name, own[name] ?? 'initial']])),
    ),
  };
}

function spanSpec(part: LivePart, { text, base }: StyledText, { start, end, format, item }: Span): NodeSpec {
  if (item) {
    const scale = item.sizing === 'size' ? part.scale : 1;
    const size =
      item.sizing === 'relsize'
        ? { height: '1lh', 'aspect-ratio': `${item.width}/${item.height}` }
        : { width: px(item.width * scale), height: px(item.height * scale) };
    return {
      style: { display: 'inline-grid', 'vertical-align': item.onBaseline ? 'baseline' : 'bottom', ...size },
      attributes: { 'data-item': `#${item.name}` },
    };
  }
  const { lines, backing } = decorationsOf(part.instance, format, UNTINTED);
  const inner = lines.reduce((child, style): NodeSpec => ({ style, children: [child] }), {
    style: {},
    text: text.slice(start, end),
  });
  return { ...inner, style: { ...changesFrom(part, base, format), 'background-color': backing, ...inner.style } };
}

/** Each paragraph is a block, since it may have an alignment of its own. */
export function paragraphSpecs(part: LivePart, content: StyledText): NodeSpec[] {
  return content.paragraphs.map(({ spans }) => {
    const { format } = spans[0]!;
    const flow = { ...flowingStyle(format, wraps(part.state)), 'font-weight': undefined, 'font-style': undefined };
    const style = {
      display: 'block',
      'min-height': '1lh',
      'overflow-x': 'inherit',
      ...flow,
      'padding-inline': `${px(format.leftMargin)} ${px(format.rightMargin)}`,
    };
    return { style, children: spans.map((span) => spanSpec(part, content, span)) };
  });
}

/** Gives what a user style has changed of the theme's, which the sheet has. */
export function baseStyle(part: LivePart): Style {
  const { content, themeBase } = blockOf(part);
  if (JSON.stringify(content.base) === JSON.stringify(themeBase)) return {};
  const style = { ...flowingStyle(content.base, wraps(part.state)), ...changesFrom(part, themeBase, content.base) };
  // A slot's white space collapses. Where its parent's does not, WebKit leaves the spaces out of the natural width.
  return part.slot === undefined ? style : { ...style, 'white-space-collapse': 'collapse' };
}

/** Describes the text of a part that cannot be edited. */
export function linesSpec(part: LivePart): NodeSpec {
  const { content } = blockOf(part);
  const isBare = content.paragraphs.length === 1 && isPlain(content);
  return {
    style: { display: 'contents' },
    ...(isBare ? { text: content.text } : { children: paragraphSpecs(part, content) }),
  };
}
