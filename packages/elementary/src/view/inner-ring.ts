import { css } from '@lit/reactive-element';
import { focusColor } from './styles.ts';

/**
 * An item's focus ring lies inside it, since what scrolls the items would cut off the rest. The control's own outline would
 * be under the group's paint there. In forced colours, a line of the page's colour sets the ring off from that paint.
 */
// prettier-ignore
export const innerRingStyles = css`
#control{outline:0!important}
.ring{outline-offset:-2px!important}
#control:focus-visible::after{content:'';position:absolute;z-index:1;inset:0;border-radius:inherit;pointer-events:none}
:host(:not(:state(ring))) #control::after{border:2px solid ${focusColor}}
@media (forced-colors:active){#control::after{outline:2px solid Canvas;outline-offset:-4px}}`;
