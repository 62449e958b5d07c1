import { css } from '@lit/reactive-element';
import { translate } from '../../support/words.ts';
import { overlay } from '../../theme/members.ts';
import type { Skin } from '../../theme/skin.ts';
import { control } from '../../view/control.ts';
import { pageContentStyles, scrollingContent } from '../../view/page-content.ts';
import { focusColor } from '../../view/styles.ts';
import type { View } from '../../view/view.ts';

export interface PanesProps {
  position: number;
  min: number;
  max: number;
  vertical: boolean;
  fixed: boolean;
}

export const BAR = 'elm.bar';

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The bounds and the position as they are used. As on `<input type="range">`, `min` wins over a lower `max`. */
export function rangeOf(props: PanesProps): Pick<PanesProps, 'min' | 'max' | 'position'> {
  const min = clamp(props.min, 0, 1);
  const max = clamp(props.max, min, 1);
  return { min, max, position: clamp(props.position, min, max) };
}

/** The shares of the widget between which the bar moves. A group with no constraints lets it move all the way. */
export function travelOf(skin: Skin, props: PanesProps): [from: number, to: number] {
  const { min, max } = rangeOf(props);
  return skin.part('left_constraint', 'dragable') && skin.part('right_constraint', 'dragable') ? [min, max] : [0, 1];
}

/** Turns a share into a drag value, or back. A dragable counts from the left even in a mirrored group. */
export const orient = ({ edje }: Skin, { vertical }: PanesProps, share: number): number =>
  edje.mirrored && !vertical ? 1 - share : share;

export default {
  tag: 'elm-panes',
  attributes: { position: 0.5, min: 0, max: 1, vertical: false, fixed: false },
  // prettier-ignore
  styles: [pageContentStyles, css`
:host([vertical]){height:20em}
.content[inert]{contain:size}
#control{pointer-events:none;width:1px;inset-inline-start:min(var(--position),100% - 1px)}
:host([vertical]) #control{width:100%;height:1px;inset:min(var(--position),100% - 1px) 0 auto}
:host #control:focus-visible~*{outline:0}
#control:focus-visible~* #handle{outline:2px solid ${focusColor};outline-offset:-2px}
#handle{cursor:col-resize;touch-action:none}
:host([vertical]) #handle{cursor:row-resize}`],

  // Elementary names the group for the direction of the bar, and the attribute is that of the panes.
  group: ({ vertical }, { theme, themeStyle }) =>
    theme.resolve('panes', vertical ? 'horizontal' : 'vertical', themeStyle),

  draw(skin, props, { element, disabled }) {
    const { position } = rangeOf(props);
    const [from, to] = travelOf(skin, props);
    const shares = { left_constraint: from, right_constraint: to, [BAR]: (position - from) / (to - from || 1) };
    for (const [name, share] of Object.entries(shares)) {
      const value = orient(skin, props, share);
      const part = skin.changed(`drag ${name}`, value) && skin[name === BAR ? 'need' : 'part'](name, 'dragable');
      if (part) part.drag = props.vertical ? { x: 0, y: value } : { x: value, y: 0 };
    }
    const isFixed = props.fixed || disabled;
    skin.state(isFixed, 'elm,panes,fixed', 'elm,panes,unfixed');
    skin.place('elm.swallow.left', scrollingContent(element, 'start', { inert: position === 0 }));
    skin.place('elm.swallow.right', scrollingContent(element, 'end', { inert: position === 1 }));
    const attributes = { class: 'cover handle', part: 'handle', hidden: isFixed };
    overlay(skin, skin.edje.data('focus_part') ?? BAR, { id: 'handle', tag: 'div', attributes });
  },

  /** The control lies beside the group, where it keeps the focus through a change of theme. The handle shows its ring. */
  markup(props, context) {
    const { min, max, position } = rangeOf(props);
    const isFixed = props.fixed || context.disabled;
    const percent = (share: number): number | false => !isFixed && Math.round(share * 100);
    return control(context, {
      tag: 'div',
      name: translate(context.element, 'Resize'),
      attributes: {
        role: 'separator',
        tabindex: !isFixed && 0,
        style: `--position:${position * 100}%`,
        'aria-orientation': props.vertical ? 'horizontal' : 'vertical',
        'aria-controls': 'start',
        'aria-valuenow': percent(position),
        'aria-valuemin': percent(min),
        'aria-valuemax': percent(max),
      },
    });
  },
} satisfies View<PanesProps>;
