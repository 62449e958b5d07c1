import { css } from '@lit/reactive-element';
import { loneGroupStyles } from './styles.ts';

/** What an item's shadow root adopts. Its ring lies inside it, since what scrolls the items would cut off the rest. */
// prettier-ignore
export const itemStyles = [loneGroupStyles, css`.holder,.ring{outline-offset:-2px!important}`];
