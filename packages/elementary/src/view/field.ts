// What every field shows around its group: a label above it, and a hint and a validation message below it.
import { css } from '@lit/reactive-element';
import type { Markup, MarkupList } from '../support/markup.ts';
import type { GroupAddress, Skin } from '../theme/skin.ts';
import { slottedIn, textOf } from './source.ts';
import { hasLabelChildren, type Context, type View } from './view.ts';

export interface FieldProps {
  /** The validation message to show. It is empty until the user has had a go, and absent while the value is valid. */
  shownMessage?: string | undefined;
}

export interface FieldView<Props> extends View<Props> {
  /** Whether the `label` attribute stands in for the children in `labelPart`. Otherwise it is shown above the group. */
  isLabelInGroup?: boolean;
}

const NOTES = ['label', 'hint', 'message'] as const;

type Note = (typeof NOTES)[number];

// prettier-ignore
const fieldStyles = css`
:host{display:inline-flex;flex-direction:column}
#label{order:-1;margin-bottom:.3em;font-weight:500}
#hint,#message{order:1;margin-top:.3em;font-size:.875em;line-height:1.35}
#label,#hint,#message{flex:none;overflow-wrap:anywhere}
#hint{color:color-mix(in srgb,currentColor 74%,#0000)}
#message{color:var(--edje-fg-invalid,light-dark(#b42323,#ff9c94))}
#message:empty{margin:0}
.narrow{min-width:100%;max-width:10em}
.dimmed{opacity:.55}
.unseen{position:absolute;width:1px;height:1px;overflow:clip;clip-path:inset(50%)}`;

/** The part in which a theme may draw a note itself. */
const partFor = (note: Note): string => `elm.text.${note}`;

function hasPart(found: GroupAddress | undefined, name: string): boolean {
  if (!found) return false;
  const { file, group } = found;
  return !!file.groups[file.groupAliases[group] ?? group]?.parts?.some((part) => part?.name === name);
}

/** Gives a view the label, hint and message of a field. Its element needs `withField`, and its markup a `control`. */
export function fieldView<Props>(view: FieldView<Props>): FieldView<Props & FieldProps> {
  const { isLabelInGroup, labelPart } = view;

  /** A note's text, or `undefined` where the field has no such note. */
  function textFor(note: Note, { shownMessage }: FieldProps, { element }: Context): string | undefined {
    if (note === 'message') return shownMessage;
    const slotted = slottedIn(element, note);
    if (slotted.length > 0) return textOf(slotted);
    return (!(note === 'label' && isLabelInGroup) && element.getAttribute(note)) || undefined;
  }

  function noteMarkup(note: Note, props: Props & FieldProps, context: Context): Markup | undefined {
    const text = textFor(note, props, context);
    if (text === undefined) return undefined;
    // A long sentence wraps to the field's width. It widens only a field that has no room for a few words.
    const isNarrow = note === 'message' || (note === 'hint' && !isLabelInGroup);
    const classes = [
      hasPart(view.group?.(props, context), partFor(note)) ? 'unseen' : isNarrow && 'narrow',
      context.disabled && 'dimmed',
    ];
    const slot = { id: `slot:${note}`, tag: 'slot', attributes: { name: note } };
    return {
      id: note,
      tag: 'div',
      attributes: { part: note, class: classes.filter(Boolean).join(' '), 'aria-live': note === 'message' && 'polite' },
      ...(slottedIn(context.element, note).length > 0 ? { children: [slot] } : { text }),
    };
  }

  /** The label, and then what describes the control. That includes the page's description, which the rest would silence. */
  function notesOf(props: Props & FieldProps, context: Context): (Markup | undefined)[] {
    const notes = NOTES.map((note) => noteMarkup(note, props, context));
    const text = (notes[1] ?? notes[2]) && (context.description || context.element.getAttribute('aria-description'));
    return text ? [...notes, { id: 'description', tag: 'span', attributes: { hidden: true }, text }] : notes;
  }

  function drawLabel(skin: Skin, part: string, context: Context): void {
    skin.label(part, context.label || (context.element.getAttribute('label') ?? ''), hasLabelChildren(view, context));
  }

  return {
    ...view,
    ...(isLabelInGroup && { labelPart: undefined as never }),
    attributes: { ...view.attributes, hint: '' },
    styles: [view.styles ?? [], fieldStyles],
    ...(view.slots && { slots: { ...view.slots, label: '', hint: '' } }),

    draw(skin, props, context) {
      if (isLabelInGroup) drawLabel(skin, labelPart!, context);
      for (const note of NOTES) {
        const text = textFor(note, props, context) || undefined;
        if (!skin.changed(`note ${note}`, text)) continue;
        skin.text(partFor(note), text, true);
        skin.shows(note, text);
      }
      if (skin.changed('invalid', !!props.shownMessage || undefined))
        skin.edje.emit(props.shownMessage ? 'validation,default,fail' : 'validation,default', 'elm');
      view.draw?.(skin, props, context);
      // A control that lies in a part of this group or of a member is tied to the notes here.
      if (!skin.placed) return;
      const placed = [skin, ...(skin.members?.values() ?? [])].flatMap((each) => [...(each.placed?.values() ?? [])]);
      tie(findControl(placed), notesOf(props, context), !!props.shownMessage);
    },

    markup(props, context) {
      const notes = notesOf(props, context);
      const ownLabel = isLabelInGroup && !context.label && context.element.getAttribute('label');
      const inner = view.markup?.(props, context);
      const named = ownLabel && findControl(inner ?? [])?.attributes;
      if (named && !named['aria-labelledby']) named['aria-label'] = ownLabel;
      tie(findControl(inner ?? []), notes, !!props.shownMessage);
      const [label, ...below] = notes;
      return [label, ...(inner ?? []), ...below];
    },
  };
}

function findControl(list: MarkupList): Markup | undefined {
  for (const markup of list) {
    const found = markup && (markup.id === 'control' ? markup : findControl(markup.children ?? []));
    if (found) return found;
  }
  return undefined;
}

/** Names and describes a control by the notes. */
function tie(control: Markup | undefined, [label, ...below]: (Markup | undefined)[], isInvalid: boolean): void {
  if (!control) return;
  const attributes = (control.attributes ??= {});
  const ids = below.filter((note) => !!note).map(({ id }) => id);
  if (label && !attributes['aria-labelledby'])
    Object.assign(attributes, { 'aria-labelledby': 'label', 'aria-label': null });
  if (ids.length > 0) attributes['aria-describedby'] = ids.join(' ');
  if (isInvalid) attributes['aria-invalid'] = 'true';
}
