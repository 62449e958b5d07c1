import type { EdjeFile } from '@elementary-dom/edje/toolkit';
import { addBuiltIn } from '../theme/theme.ts';
import { warnOnce } from '../support/warn.ts';

/** Registers a tag, after adding the groups that draw it to the built-in theme. */
export function define(tag: string, element: CustomElementConstructor, ...builtIn: EdjeFile[]): void {
  builtIn.forEach(addBuiltIn);
  const taken = globalThis.customElements?.get(tag);
  if (!taken) globalThis.customElements?.define(tag, element);
  else if (taken !== element) {
    warnOnce('second-copy', 'It is on this page twice. The first copy draws the widgets, from its own themes.');
  }
}
