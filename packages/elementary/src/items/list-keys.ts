import { itemForKey, type TypeAhead } from './keys.ts';

interface Listed extends HTMLElement {
  readonly label: string;
  readonly isChoosable: boolean;
}

/** Moves the focus along an open list for an arrow, Home, End or a letter. Arrows never scroll the page behind it. */
export function moveAlong(event: KeyboardEvent, all: Listed[], typeAhead: TypeAhead, isRow?: boolean): void {
  if (event.defaultPrevented) return;
  const items = all.filter((item) => item.isChoosable);
  const current = event.composedPath().find((at) => all.includes(at as Listed)) as Listed;
  const isMirrored = (event.currentTarget as Element).matches(':dir(rtl)');
  const next =
    itemForKey(event, items, current, { isColumn: !isRow, isMirrored, wraps: true }) ??
    items[typeAhead.find(event, items.length, items.indexOf(current), (index) => items[index]!.label)];
  next?.focus();
  if (next || event.key.startsWith('Arrow')) event.preventDefault();
}
