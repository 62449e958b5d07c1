// Writes the shadow root of one widget, by running the view that the element runs in the browser.
import {
  elementHtml,
  escapeHtml,
  hasBaseline,
  instanceOf,
  renderGroup,
  SERVER_MARK,
} from '@elementary-dom/edje/toolkit';
import type { CSSResultGroup } from '@lit/reactive-element';
import type { Markup, MarkupList } from '../support/markup.ts';
import { Skin } from '../theme/skin.ts';
import { AWAITED_GROUPS } from '../view/server-marks.ts';
import { widgetStyles } from '../view/styles.ts';
import { drawView, readProps, type Context, type ServerRoot, type View } from '../view/view.ts';
import type { PageStyles } from './page-styles.ts';
import { roomOf, roomRules, roomStyle } from './room.ts';

/** While a group is styled, each of its contents is this character, its place in a list, and this character again. */
const HOLE = '\0';

export const textOfStyles = (styles: CSSResultGroup): string =>
  Array.isArray(styles) ? styles.map(textOfStyles).join('') : (styles as { cssText: string }).cssText;

export interface RootRequest {
  view: View<unknown>;
  context: Context;
  scale: number;
  /** Whether the widget is in the document, and not in a shadow root. */
  isInDocument: boolean;
}

class RootWriter {
  /** The CSS for the groups and elements that have been written. */
  readonly css = new Set<string>();
  /** The groups that have been drawn from the page's own files. */
  readonly awaited = new Set<string>();
  hasGroup = false;
  readonly #request: RootRequest;
  readonly #styles: PageStyles;
  readonly #members = new Map<string, Skin>();
  readonly #skin: Skin | undefined;

  constructor(request: RootRequest, styles: PageStyles, skin: Skin | undefined) {
    this.#request = request;
    this.#styles = styles;
    this.#skin = skin;
    if (skin) this.#addMembers(skin);
  }

  list(list: MarkupList): string {
    return list.map((markup) => (markup ? this.#element(markup) : '')).join('');
  }

  /** The widget's own group, the first time that it is asked for. */
  ownGroup(): string {
    if (this.hasGroup || !this.#skin) return '';
    this.hasGroup = true;
    return this.#group(this.#skin);
  }

  #addMembers({ members, inner }: Skin): void {
    members?.forEach((member, id) => this.#members.set(id, member));
    for (const skin of [...(members?.values() ?? []), ...(inner?.values() ?? [])]) this.#addMembers(skin);
  }

  #element({ id, tag, attributes = {}, text = '', children = [], holdsGroup }: Markup): string {
    const member = this.#members.get(id);
    const inner =
      escapeHtml(text) + this.list(children) + (holdsGroup ? this.ownGroup() : member ? this.#group(member) : '');
    const movesStyle = attributes.style && !this.#styles.allowsAttributes;
    if (movesStyle) this.css.add(`[id="${id}"]{${`${attributes.style}`.replace(/;|$/g, '!important;')}}`);
    return elementHtml(tag, { id, ...attributes, ...(movesStyle && { style: null }) }, inner);
  }

  #group(skin: Skin): string {
    const { theme } = this.#request.context;
    const found = theme.find(skin.group);
    if (found?.file === skin.file && found.layer !== 'built-in') this.awaited.add(skin.group);
    const pieces: string[] = [];
    const hole = (html: string): string => `${HOLE}${pieces.push(html) - 1}${HOLE}`;
    const contents: Record<string, string> = Object.create(null);
    const overlays: Record<string, string> = Object.create(null);
    skin.placed?.forEach((markup, part) => markup && (contents[part] = hole(this.#element(markup))));
    skin.inner?.forEach(
      (inner, part) => (contents[part] = hole(`<div aria-hidden="true">${this.#group(inner)}</div>`)),
    );
    skin.overlays?.forEach((markup, part) => (overlays[part] = hole(this.#element(markup))));
    const html = this.#compiled(skin, contents, overlays) ?? this.#standIn(skin, Object.values(contents));
    return html.replace(/\0(\d+)\0/g, (_, place: string) => pieces[Number(place)] ?? '');
  }

  #compiled({ edje }: Skin, contents: Record<string, string>, overlays: Record<string, string>): string | undefined {
    const styles = this.#styles;
    const rendered = renderGroup(edje, {
      contents,
      overlays,
      styleAttributes: styles.allowsAttributes,
      imageUrl: ({ asset }) => asset && styles.imageUrl(asset),
      fontUrl: ({ asset }) => styles.assetUrl(asset),
    });
    if (!rendered) return undefined;
    const [sheet, ...values] = rendered.sheets;
    const isNearPage = this.#request.isInDocument && values.length === 0;
    const { html, css } = styles.styleGroup(sheet!.id, () => sheet!.css, rendered.html, isNearPage);
    for (const each of [css, ...values.map((value) => value.css)]) this.css.add(each);
    styles.addToPage(rendered.fontFaces);
    return html;
  }

  /** Only script can draw a group that needs the solver. Its room and its content are there before, so little moves. */
  #standIn({ edje }: Skin, contents: string[]): string {
    const size = roomOf(edje);
    const name = `room-${size.join('-')}`;
    this.css.add(`.${name}{display:flex;flex:auto;align-items:center;justify-content:center;${roomStyle(size)}}`);
    const shown = instanceOf(edje).parts.map(({ slot, content, text, model }) => {
      const name = slot ?? content?.slot;
      if (name !== undefined) return elementHtml('slot', { name: name || null });
      return text ? elementHtml('span', {}, escapeHtml(edje.part(model.name)!.plainText ?? '')) : '';
    });
    const inner = shown.join('') + contents.join('');
    return elementHtml('div', { [SERVER_MARK]: true, class: name }, inner);
  }
}

/** Gives the `<template>` of a declarative shadow root, and the HTML in it. A widget with nothing to show has none. */
export function shadowRootOf(request: RootRequest, styles: PageStyles, finish: (html: string) => string): string {
  const { view, context, scale } = request;
  const props = readProps(view, context.element);
  const found = view.group?.(props, context);
  const skin = found && new Skin(found.file, found.group);
  let serverRoot: ServerRoot | undefined;
  const draw = (): void => {
    if (skin) Object.assign(skin.edje, { mirrored: context.mirrored, scale });
    if (skin) drawView(view, skin, props, context);
    serverRoot = view.serverRoot?.(props, context, scale, skin);
  };
  try {
    if (skin) skin.edje.instantly(draw);
    else draw();
    const markup = view.serverRoot ? serverRoot?.markup : view.markup?.(props, context);
    if (skin && view.serverRoot && !serverRoot) styles.keepRoom(roomRules(context.element, skin.edje));
    if (!markup && (view.serverRoot || !skin)) return '';
    const writer = new RootWriter(request, styles, skin);
    const html = writer.list(markup ?? []) + writer.ownGroup();
    const css = [
      styles.prune(view.tag, () => textOfStyles([widgetStyles, view.styles ?? []]), html),
      // Only script can set the state that the widget's own sheet has this rule for.
      skin && !hasBaseline(skin.edje) ? ':host{vertical-align:middle}' : '',
      serverRoot?.css ?? '',
      ...writer.css,
      (skin && view.serverCss?.(props, skin)) ?? '',
    ];
    const hasOwnFiles = writer.awaited.size > 0 || !!context.file;
    const marks = { [SERVER_MARK]: true, [AWAITED_GROUPS]: hasOwnFiles && [...writer.awaited].join('\n') };
    const options = { shadowrootmode: 'open', shadowrootdelegatesfocus: view.shadowRoot?.delegatesFocus };
    return elementHtml('template', options, styles.elementFor(css.join(''), marks) + finish(html));
  } finally {
    skin?.destroy();
  }
}
