import { css } from '@lit/reactive-element';
import { hoverStyles } from '../../popover/hover-styles.ts';
import type { View } from '../../view/view.ts';

// prettier-ignore
const styles = css`:host{display:contents}`;

/** A menu shows nothing until a script has placed it. */
export default {
  tag: 'elm-menu',
  attributes: { open: false, for: '', placement: 'bottom' },
  styles: [hoverStyles, styles],
  serverRoot: () => ({ markup: [], css: '' }),
} satisfies View;
