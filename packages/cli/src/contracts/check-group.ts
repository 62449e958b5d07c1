import { completeGroup, lookUp, MAX_GROUP_DEPTH, type EdjeFile, type Group, type Part } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import type { GroupContract } from './contracts.ts';

export interface Finding {
  /** An error breaks the widget, a warning is probably a slip, and a note is a choice. */
  severity: 'error' | 'warning' | 'note';
  message: string;
}

export function openGroup(file: EdjeFile, name: string): Group | undefined {
  const stored = lookUp(file.groups, name) ?? lookUp(file.groups, lookUp(file.groupAliases, name) ?? name);
  return stored && completeGroup(stored);
}

/** Follows aliases, and `part:child` paths into GROUP parts. */
function findPart(file: EdjeFile, group: Group | undefined, name: string, depth = 0): Part | undefined {
  if (!group || depth > MAX_GROUP_DEPTH) return undefined;
  const path = lookUp(group.partAliases, name) ?? name;
  const [first, ...rest] = path.split(':');
  const part = group.parts.find((one) => one.name === first);
  return part && rest.length > 0 ? findPart(file, openGroup(file, part.source), rest.join(':'), depth + 1) : part;
}

/** `group` and all inside it, since their signals reach the widget too. */
function family(file: EdjeFile, group: Group): Group[] {
  const found = new Map([['', group]]);
  for (const { parts } of found.values()) {
    const inner = parts.flatMap<{ source: string }>((part) => (part.type === 'GROUP' ? [part] : part.items));
    for (const { source } of inner) {
      const opened = found.has(source) ? undefined : openGroup(file, source);
      if (opened) found.set(source, opened);
    }
  }
  return [...found.values()];
}

const emissionsOf = ({ programs }: Group): string[] =>
  programs.flatMap(({ action, args, targets }) => (action === 'SIGNAL_EMIT' && !targets.length ? String(args[0]) : []));

/** Bytecode keeps a string as one 32-bit cell for each character. A script that has the string is taken to send it. */
function scriptMentions({ script }: Group, text: string): boolean {
  const cells = Buffer.from(`${text}\0`.replace(/[^]/g, '$&\0\0\0'), 'latin1');
  return Buffer.from(script, 'base64').includes(cells);
}

const hint = (near: string | undefined): string => (near ? ` Is "${near}" a slip for it?` : '');

function* checkParts(file: EdjeFile, group: Group, { parts }: GroupContract): Generator<Finding> {
  const others = group.parts.map(({ name }) => name).filter((name) => !Object.hasOwn(parts, name));
  const leftOut: string[] = [];
  for (const [name, { types, required, dragable, meaning }] of Object.entries(parts)) {
    const part = findPart(file, group, name);
    const severity = required ? 'error' : 'warning';
    const near = part ? undefined : closest(name, others, 1);
    if (!part && !required && !near) leftOut.push(`"${name}"`);
    else if (!part) yield { severity, message: `has no part "${name}". ${meaning}${hint(near)}` };
    else if (types.length > 0 && !types.includes(part.type)) {
      yield { severity: 'error', message: `its part "${name}" is of type ${part.type}, not ${types.join(' or ')}.` };
    } else if (dragable && !part.dragable.direction.some(Boolean)) {
      yield { severity, message: `its part "${name}" has no dragable.x or dragable.y.` };
    }
  }
  if (leftOut.length > 0) yield { severity: 'note', message: `leaves out the optional ${leftOut.join(', ')}.` };
}

function* checkSignals(file: EdjeFile, group: Group, { signalsIn, signalsOut }: GroupContract): Generator<Finding> {
  const groups = family(file, group);
  const emitted = groups.flatMap(emissionsOf);
  const isSent = (signal: string): boolean =>
    emitted.includes(signal) || groups.some((one) => scriptMentions(one, signal));
  const needs = new Map<string, string[]>();
  for (const [signal, { required }] of Object.entries(signalsOut)) {
    const need = required === true ? signal : required;
    if (need) needs.set(need, [...(needs.get(need) ?? []), signal]);
  }
  for (const signals of needs.values()) {
    if (signals.some(isSent)) continue;
    const near = closest(
      signals[0]!,
      emitted.filter((signal) => !Object.hasOwn(signalsOut, signal)),
    );
    const message = `never emits "${signals.join('" or "')}". ${signalsOut[signals[0]!]!.meaning}${hint(near)}`;
    yield { severity: 'error', message };
  }
  // Themes also listen for what only native Elementary sends, so only a near miss is worth a word.
  const heard = new Set(group.programs.map(({ signal }) => signal));
  const unheard = Object.keys(signalsIn).filter((signal) => !heard.has(signal));
  for (const signal of heard) {
    const near = /^elm,[^*?]*$/.test(signal) && !Object.hasOwn(signalsIn, signal) && closest(signal, unheard, 1);
    if (near)
      yield { severity: 'warning', message: `listens for "${signal}", which is never sent. Did you mean "${near}"?` };
  }
}

export const checkGroup = (file: EdjeFile, group: Group, contract: GroupContract): Finding[] => [
  ...checkParts(file, group, contract),
  ...checkSignals(file, group, contract),
];
