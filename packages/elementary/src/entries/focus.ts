import { listenForFocus } from '../focus/listen.ts';

export { focusManager } from '../focus/focus-manager.ts';
export type { FocusDirection } from '../focus/rules.ts';

if (typeof document !== 'undefined') listenForFocus();
