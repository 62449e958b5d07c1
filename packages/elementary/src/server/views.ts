// Importing the widgets registers nothing in Node, and adds their groups to the built-in theme.
import * as widgets from '../entries/generated/widgets.ts';
import type { View } from '../view/view.ts';
import type { ParsedElement } from './parse.ts';

interface ElementClass {
  view: View<unknown>;
  formAssociated?: boolean;
}

const classes = new Map(
  (Object.values(widgets) as unknown[] as Partial<ElementClass>[]).flatMap((exported) =>
    exported.view ? [[exported.view.tag, exported as ElementClass] as const] : [],
  ),
);

/** The view of one of our elements. Any other element has none. */
export const viewOf = ({ localName, isHtml }: ParsedElement): View<unknown> | undefined =>
  isHtml ? classes.get(localName)?.view : undefined;

export const isFormControl = ({ localName }: ParsedElement): boolean => !!classes.get(localName)?.formAssociated;

export const allViews: View<unknown>[] = [...classes.values()].map(({ view }) => view);
