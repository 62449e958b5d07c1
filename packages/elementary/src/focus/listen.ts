import { blurRule } from '../support/blur-rule.ts';
import { focusedElement } from '../support/flat-tree.ts';
import { onKeyDown } from './keys.ts';
import { watchFocused } from './move-on.ts';
import { isAllowed } from './rules.ts';
import { stepBackFrom } from './step-back.ts';

/** Hands the focus back when a script or a label gives it to an element that is not allowed it. */
function onFocusIn(event: FocusEvent): void {
  const focused = focusedElement();
  if (!focused) return;
  if (isAllowed(focused)) return watchFocused(focused);
  const previous = event.relatedTarget;
  if (previous instanceof HTMLElement && isAllowed(previous)) previous.focus({ preventScroll: true });
  if (focusedElement() === focused) focused.blur();
}

/** A press still clicks an element that is not allowed the focus; the focus stays where it was. */
function onMouseDown(event: MouseEvent): void {
  const control = event.composedPath().find((at) => at instanceof HTMLElement && at.tabIndex >= 0);
  if (control && !isAllowed(control as HTMLElement)) event.preventDefault();
}

export function listenForFocus(): void {
  blurRule.passOn = stepBackFrom;
  addEventListener('keydown', onKeyDown);
  addEventListener('focusin', onFocusIn);
  addEventListener('mousedown', onMouseDown, true);
}
