import type { Markup, MarkupList } from '../../support/markup.ts';
import { warnOnce } from '../../support/warn.ts';
import { translate } from '../../support/words.ts';
import { wrapOf, type Wrap } from '../../support/wrap.ts';
import { memberSkin } from '../../theme/members.ts';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { hasAttribute, slotNamesOf } from '../../view/source.ts';
import { partOfSlot, type Context } from '../../view/view.ts';
import { bareControl, DATE_TYPES, defaultValueOf, isMultiline, typeOf } from './control.ts';
import { entryStyles } from './styles.ts';

export interface EntryProps {
  placeholder: string;
  wrap: string;
  rows: number;
  size: number;
  clearable: boolean;
  revealable: boolean;
  revealed?: boolean;
  /** Whether nothing at all has been typed. A number or a date that is half typed has no value yet. */
  isEmpty: boolean;
  hasFocus?: boolean;
}

/** This is the part that holds the control, in the text's group. */
export const TEXT = 'elm.text';

const GROUPS: Record<Wrap, string> = {
  none: 'base-nowrap',
  word: 'base',
  char: 'base-charwrap',
  mixed: 'base-mixedwrap',
};

const SLOTS = { icon: 'elm.swallow.icon', end: 'elm.swallow.end' };

const DEFAULT_SIZE = 20;
/** A date with a time needs more room than that. */
const DATE_AND_TIME_SIZE = 28;

/** A style may have its own frame, its own text group, or both. It is unknown only where it has neither. */
export const frameGroup = ({ element, theme, themeStyle }: Context): GroupAddress | undefined =>
  theme.resolve('scroller', isMultiline(element) ? 'entry' : 'entry_single', themeStyle, themeStyle !== 'default');

export function textGroup({ wrap, revealed }: EntryProps, context: Context): GroupAddress | undefined {
  const { element, theme, themeStyle } = context;
  const isMasked = typeOf(element) === 'password' && !revealed;
  const group = isMasked ? 'base-password' : isMultiline(element) ? GROUPS[wrapOf(wrap)] : 'base-single';
  const isFramed = themeStyle !== 'default' && !!frameGroup(context)?.group.endsWith(`/${themeStyle}`);
  return theme.resolve('entry', group, themeStyle, isFramed);
}

function rowsOf({ rows }: EntryProps, { element }: Context): number {
  return isMultiline(element) ? Math.max(1, Math.trunc(rows)) : 1;
}

function controlMarkup(props: EntryProps, context: Context, isGuided: boolean): MarkupList {
  const { attributes, ...bare } = bareControl(context.element, props.revealed);
  const rows = bare.tag === 'textarea' && rowsOf(props, context);
  return control(context, { ...bare, attributes: { ...attributes, rows, class: isGuided && 'guided' } });
}

/** The buttons after the text. They are named by `title`, so that a search for the label "Password" finds the control alone. */
function actionsMarkup({ clearable, revealable, revealed, isEmpty }: EntryProps, context: Context): MarkupList {
  const { element, disabled } = context;
  const action = (id: string, title: string, more: Markup['attributes']): Markup => ({
    id,
    tag: 'button',
    attributes: { class: 'action', part: id, title: translate(element, title), ...more },
  });
  const canClear = !isEmpty && !disabled && !hasAttribute(element, 'readonly');
  return [
    clearable && action('clear', 'Clear', { tabindex: -1, disabled: !canClear }),
    revealable &&
      typeOf(element) === 'password' &&
      action('reveal', 'Show password', { tabindex: 0, disabled, 'aria-pressed': `${!!revealed}` }),
  ];
}

function drawText(skin: Skin, props: EntryProps, context: Context): void {
  const part = skin.need(TEXT, 'TEXT');
  const entry = part?.entry;
  const guide = skin.part('elm.guide', 'TEXT');
  const rows = rowsOf(props, context);
  const takesPlaceholder = !DATE_TYPES.some((type) => type === typeOf(context.element));
  if (part && !entry) warnOnce('missing-part', `The part "${TEXT}" of the group "${skin.group}" has no entry_mode.`);
  if (entry && entry.rows !== rows) entry.rows = rows;
  if (entry) skin.place(TEXT, controlMarkup(props, context, !!guide)[0] as Markup);
  // Screen readers get the placeholder from the control.
  if (guide) guide.ariaHidden = true;
  // HTML's fields start at the right in a right-to-left page, whatever their text.
  for (const name of skin.changed('mirrored', context.mirrored || undefined) ? [TEXT, 'elm.guide'] : []) {
    const textblock = skin.part(name)?.textblock;
    if (context.mirrored) textblock?.pushStyle("DEFAULT='align=right'");
    else textblock?.popStyle();
  }
  skin.text('elm.guide', takesPlaceholder ? props.placeholder : '', true);
  skin.state(props.isEmpty, 'elm,guide,enabled', 'elm,guide,disabled');
  skin.state(context.disabled, 'elm,state,disabled', 'elm,state,enabled');
  skin.state(props.hasFocus, 'elm,action,focus', 'elm,action,unfocus');
}

export default fieldView<EntryProps>({
  tag: 'elm-entry',
  attributes: {
    type: 'text',
    password: false,
    multiline: false,
    placeholder: '',
    wrap: 'mixed',
    rows: 3,
    size: DEFAULT_SIZE,
    clearable: false,
    revealable: false,
  },
  styles: entryStyles,
  shadowRoot: { delegatesFocus: true },
  slots: SLOTS,

  initialState: (element) => ({ isEmpty: !defaultValueOf(element) }),

  group: (_props, context) => frameGroup(context),

  draw(skin, props, context) {
    // The control scrolls by itself.
    if (skin.changed('has bars', false)) for (const bar of 'vh') skin.edje.emit(`elm,action,hide,${bar}bar`, 'elm');
    const filled = slotNamesOf(context.element).map((name) => partOfSlot(SLOTS, name));
    for (const [slot, part] of Object.entries(SLOTS)) {
      skin.state(filled.includes(part), `elm,action,show,${slot}`, `elm,action,hide,${slot}`);
    }
    skin.state(props.hasFocus, 'elm,action,focus_highlight,show', 'elm,action,focus_highlight,hide');
    const children = [{ id: 'text', tag: 'div' }, ...actionsMarkup(props, context)];
    skin.place('elm.swallow.content', { id: 'row', tag: 'div', children });
    const text = memberSkin(skin, 'text', textGroup(props, context));
    if (text) drawText(text, props, context);
  },

  serverCss: (_props, { edje }) => (edje.scale === 1 ? '' : `#box{--scale:${edje.scale}}`),

  markup(props, context) {
    const { element } = context;
    const isLong = typeOf(element) === 'datetime-local' && !hasAttribute(element, 'size');
    const size = isLong ? DATE_AND_TIME_SIZE : Math.max(1, props.size);
    const sizer = { id: 'sizer', tag: 'div', attributes: { style: size !== DEFAULT_SIZE && `--size:${size}` } };
    const [, ...names] = controlMarkup(props, context, false);
    return [{ id: 'box', tag: 'div', holdsGroup: true, children: [sizer] }, ...names];
  },
});
