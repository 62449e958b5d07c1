import { css } from '@lit/reactive-element';
import { control } from '../../view/control.ts';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-separator',
  attributes: { vertical: false },
  // prettier-ignore
  styles: css`:host{display:flex;flex:none}:host([vertical]){display:inline-flex;align-self:stretch;min-height:1em}`,

  group: ({ vertical }, { theme, themeStyle }) =>
    theme.resolve('separator', vertical ? 'vertical' : 'horizontal', themeStyle),

  markup: ({ vertical }, context) =>
    control(
      { ...context, disabled: false },
      { tag: 'div', holdsGroup: true, attributes: { role: 'separator', 'aria-orientation': vertical && 'vertical' } },
    ),
} satisfies View<{ vertical: boolean }>;
