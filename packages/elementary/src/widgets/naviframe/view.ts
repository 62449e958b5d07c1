import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-naviframe',
  // A covered page keeps its box, and so its scrolling. Only the page on top gives the stack its height.
  // prettier-ignore
  styles: css`
:host{display:grid;grid-template-rows:minmax(0,1fr);min-width:0;min-height:0;overflow:clip}
::slotted(elm-naviframe-item){grid-area:1/1;isolation:isolate}
::slotted(elm-naviframe-item:not(:last-of-type)){position:absolute;inset:0}
::slotted(elm-naviframe-item:not(:last-of-type,:state(turning))){visibility:hidden;content-visibility:hidden}
::slotted(elm-naviframe-item:state(leaving)){pointer-events:none}`,

  markup: () => [{ id: 'pages', tag: 'slot' }],
} satisfies View;
