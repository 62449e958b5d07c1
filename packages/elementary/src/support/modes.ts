import { warnOnce } from './warn.ts';

export const SELECT_MODES = ['default', 'always', 'none', 'display-only'] as const;
export type SelectMode = (typeof SELECT_MODES)[number];

/** The value of an attribute that takes one of `modes`. The first is the default. */
export function modeOf<Mode extends string>(element: Element, name: string, modes: readonly Mode[]): Mode {
  const mode = (element.getAttribute(name)?.toLowerCase() ?? modes[0]) as Mode;
  if (modes.includes(mode)) return mode;
  warnOnce('bad-value', `<${element.localName} ${name}="${mode}"> is ignored. Use one of: ${modes.join(', ')}.`);
  return modes[0]!;
}
