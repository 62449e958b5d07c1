// This file writes a group as HTML, for a server. The CSS view takes that markup over when the group is mounted in it.
import type { Image, NamedAsset } from '@elementary-dom/model';
import { cssString, hashOf, nodeClass, SERVER_MARK, sheetText, type CssGroup } from '../../core/css-group.ts';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { cssGroupOf } from '../../core/plan.ts';
import { partNames } from '../../dom/color.ts';
import { FILTER_ATTRIBUTES, MULTIPLY_ATTRIBUTES } from '../../dom/multiply-filter.ts';
import { fillers } from '../../dom/painters.ts';
import { isHiddenFromReaders } from '../../dom/slots.ts';
import type { NodeSpec, Style } from '../../dom/styled-element.ts';
import { elementHtml, escapeHtml, type HtmlAttributes } from '../../util/html.ts';
import { hintedStyle, lineOf } from './fillers.ts';
import { boxNodeOf, neededNodes, needsSolver, rootClasses, rootStyle } from './state.ts';

export interface RenderOptions {
  /** This is trusted HTML to put into parts, by their names: an inner group in a SWALLOW, or an entry's control. */
  contents?: Record<string, string>;
  /** This is trusted HTML to lay over parts, as `part.overlay` would. It must place itself with `inset: 0`. */
  overlays?: Record<string, string>;
  /** An image with no URL is not shown. */
  imageUrl?(image: Image): string | undefined;
  /** A font with no URL has no rule in `fontFaces`. */
  fontUrl?(font: NamedAsset): string | undefined;
  /** With false, values such as drags go into a further sheet, since a strict CSP refuses `style` attributes. */
  styleAttributes?: boolean;
  /** This is as for `mount`. The default is true. */
  fit?: boolean;
}

export interface RenderedSheet {
  /** Sheets with one id have one text. */
  id: string;
  /** It holds no `<`, so it may stand in a `<style>` element. */
  readonly css: string;
}

export interface RenderedGroup {
  html: string;
  /** These belong in the tree that holds the markup. */
  sheets: RenderedSheet[];
  /** These `@font-face` rules belong in the document, because a shadow root's are ignored. */
  fontFaces: string;
}

const filterHtml = (id: string): string =>
  elementHtml(
    'filter',
    { id, ...FILTER_ATTRIBUTES },
    elementHtml('feFlood') + elementHtml('feComposite', MULTIPLY_ATTRIBUTES),
  );

const htmlFor = (table: Record<string, string> | undefined, { model: { name } }: LivePart): string | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

/** Gives the attributes that put a style on an element. */
type StyleWriter = (style: Style) => HtmlAttributes;

const contentHtml = ({ text = '', children = [] }: NodeSpec, styled: StyleWriter): string =>
  escapeHtml(text) +
  children
    .map((child) => elementHtml('span', { ...child.attributes, ...styled(child.style) }, contentHtml(child, styled)))
    .join('');

const textSpecOf = (part: LivePart): NodeSpec =>
  fillers[part.model.type]?.describe?.(part) ?? { style: {}, text: lineOf(part) };

/** Gives what the page has put into a part. */
function givenHtml(part: LivePart, { contents }: RenderOptions): string | undefined {
  const slot = part.slot ?? part.content?.slot;
  return htmlFor(contents, part) ?? (slot === undefined ? undefined : elementHtml('slot', { name: slot || null }));
}

function neededFor(instance: Instance, group: CssGroup, { contents, overlays }: RenderOptions): boolean[] {
  const needed = neededNodes(instance, group);
  group.nodes.forEach(([role, , index], node) => {
    const part = instance.parts[index];
    if (!part || role === 'tint' || (htmlFor(contents, part) ?? htmlFor(overlays, part)) === undefined) return;
    for (let at = node; at >= 0; at = group.nodes[at]![1]) needed[at] = true;
  });
  return needed;
}

/** Writes an instance as it stands, once its queued signals have run. A group that needs the solver gives nothing. */
export function renderInstance(instance: Instance, options: RenderOptions = {}): RenderedGroup | undefined {
  const { file, parts } = instance;
  const group = cssGroupOf(instance.plan);
  instance.clock.deliver();
  if (!group || needsSolver(instance, group)) return undefined;
  const sheets: RenderedSheet[] = [
    {
      id: group.id,
      get css() {
        return sheetText(group, (image) => options.imageUrl?.(file.images[image]!));
      },
    },
  ];

  function styleAttribute(style: Style): HtmlAttributes {
    const text = Object.entries(style)
      .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
      .join(';');
    if (!text || options.styleAttributes !== false) return { style: text || undefined };
    const id = `v${hashOf(text)}`;
    sheets.push({ id, css: `[${SERVER_MARK}][data-values=${id}],[${SERVER_MARK}] [data-values=${id}]{${text}}` });
    return { 'data-values': id };
  }

  const needed = neededFor(instance, group, options);
  const childrenOf = (parent: number): string =>
    group.nodes.map((entry, node) => (entry[1] === parent && needed[node] ? nodeHtml(node) : '')).join('');

  function nodeHtml(node: number): string {
    const [role, , index] = group!.nodes[node]!;
    const part = parts[index]!;
    const name = nodeClass(group!.id, node);
    if (role === 'tint') return `<svg class="${name}" aria-hidden="true">${filterHtml(name)}</svg>`;
    const isFilled = role === 'text' || role === 'content';
    const text = isFilled && part.model.type.startsWith('TEXT') ? textSpecOf(part) : undefined;
    const attributes = {
      class: name,
      part: (isFilled || role === 'shape') && partNames(part.model.name),
      'aria-hidden': role === 'text' && isHiddenFromReaders(part) && 'true',
      ...(role === 'content' && part.content && styleAttribute(hintedStyle(part.content))),
      ...(text && styleAttribute(text.style)),
    };
    const overlay = part && boxNodeOf(group!, index) === node ? htmlFor(options.overlays, part) : '';
    const inner = isFilled
      ? (givenHtml(part, options) ?? (text ? contentHtml(text, styleAttribute) : ''))
      : childrenOf(node);
    return elementHtml('div', attributes, inner + (overlay ?? ''));
  }

  const classes = rootClasses(instance, group, options.fit ?? true);
  const attributes = { [SERVER_MARK]: true, class: classes, ...styleAttribute(rootStyle(instance, group)) };
  const fontFaces = (group.fonts ?? []).map(([font, family]) => {
    const url = options.fontUrl?.(file.fonts[font]!);
    return url ? `@font-face{font-family:${family};src:url(${cssString(url)})}` : '';
  });
  return { html: elementHtml('div', attributes, childrenOf(-1)), sheets, fontFaces: fontFaces.join('') };
}
