// Works out the sheet that keeps room for widgets that are not defined yet, from their views and the built-in theme.
import { Skin } from '../theme/skin.ts';
import { Theme } from '../theme/theme.ts';
import type { FieldView } from '../view/field.ts';
import { drawView, readProps, type View } from '../view/view.ts';
import { contextOf } from './context.ts';
import { parseHtml } from './parse.ts';
import { textOfStyles } from './shadow-root.ts';
import { allViews } from './views.ts';

/** The built-in theme's lengths are written for a font of this size. */
const FONT_SIZE = 16;

/** The sizes that these widgets have from their own CSS and not from a group, and the children that take no room. */
const OWN_ROOM: Record<string, string> = {
  'elm-entry': 'min-width:min(11.25em,100%);&:where([multiline]){min-height:4.44em}&:where([size]){min-width:0}',
  'elm-combobox': 'min-width:min(14em,100%);&>option{display:none}',
  'elm-multibuttonentry': 'min-width:min(20em,100%)',
  'elm-hoversel': '&>elm-hoversel-item{display:none}',
  'elm-genlist': 'min-width:min(15em,100%);min-height:12.5em',
};

const em = (pixels: number): string => `${Math.round((100 * pixels) / FONT_SIZE) / 100}em`;

/** The minimum size of a widget with a label of so many letters, where it has a group. */
function sizeOf(view: View<unknown>, letters: number): { width: number; height: number } | undefined {
  const element = parseHtml(`<${view.tag}>${'x'.repeat(letters)}`).elements.at(-1)!;
  const [props, context] = [readProps(view, element), contextOf(element, new Theme())];
  const skin = Skin.for(view.group?.(props, context));
  skin?.edje.instantly(() => drawView(view, skin, props, context));
  const size = skin?.edje.minSize();
  skin?.destroy();
  return size;
}

const selectorOf = (views: View<unknown>[]): string =>
  `:where(:is(${views.map(({ tag }) => tag)}):not(:defined,[hidden]))`;

export function undefinedSheet(): string {
  const [inline, blocks, closed]: [View<unknown>[], View<unknown>[], View<unknown>[]] = [[], [], []];
  const sizes = allViews.flatMap((view) => {
    const [short, long] = [sizeOf(view, 20), sizeOf(view, 40)];
    const displays = [...textOfStyles(view.styles ?? []).matchAll(/:host\s*{[^}]*?display:\s*([\w-]+)/g)];
    const display = displays.at(-1)?.[1] ?? 'inline';
    // What pops up takes no room on the page.
    if (!short && display === 'contents' && view.attributes) closed.push(view);
    if (!short || !long) return [];
    (display.startsWith('inline') ? inline : blocks).push(view);
    // Where the width follows the label, what is left of it with no letters is padding.
    const followsLabel = long.width > short.width;
    const width = followsLabel ? `padding-inline:${em(short.width - long.width / 2)}` : `min-width:${em(short.width)}`;
    return `${selectorOf([view])}{${width};min-height:${em(short.height)};${OWN_ROOM[view.tag] ?? ''}}`;
  });
  const fields = inline.filter(({ attributes }) => attributes && 'hint' in attributes);
  const labelledAbove = fields.filter((view) => !(view as FieldView<unknown>).isLabelInGroup);
  const line = (side: string, height: string): string => `{box-sizing:content-box;border-${side}:${height} solid}`;
  return [
    `${selectorOf([...inline, ...blocks])}{display:block;box-sizing:border-box;visibility:hidden}`,
    // An empty widget would have no baseline to stand on.
    `${selectorOf(inline)}{display:inline-flex;align-items:center;&::before{content:"\\200b"}}`,
    `${selectorOf(closed)}{display:none}`,
    ...sizes,
    `${selectorOf(labelledAbove)}:where([label])${line('top', 'calc(1lh + .3em)')}`,
    `${selectorOf(fields)}:where([hint])${line('bottom', '1.44em')}`,
    '',
  ].join('\n');
}
