import { printable } from '../printable.ts';
import type { GroupSummary, PartSummary, Signal, Summary } from './summary.ts';

const quote = (text: string): string => JSON.stringify(text);
const indent = (line: string): string => `  ${line}`;
const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines.map(indent)] : []);

const pairLines = (record: Record<string, string>): string[] =>
  Object.entries(record).map(([key, value]) => `${quote(key)} = ${quote(value)}`);

const signalLine = ({ emission, source }: Signal): string => `${quote(emission)} from ${quote(source)}`;

function partLine({ name, type, source, dragable, states }: PartSummary): string {
  const stateNames = states.map((state) => (state.value ? `${state.name} ${state.value}` : state.name));
  const notes = [source && ` of ${quote(source)}`, dragable && ' dragable'].filter(Boolean).join('');
  return `${type.padEnd('TEXTBLOCK'.length)} ${quote(name)}${notes}: ${stateNames.join(', ')}`;
}

const groupLines = (group: GroupSummary): string[] => [
  '',
  `group ${quote(group.name)}`,
  ...[
    ...section('aliases', group.aliases.map(quote)),
    ...section('data', pairLines(group.data)),
    ...section('parts', group.parts.map(partLine)),
    ...section('part aliases', pairLines(group.partAliases)),
    ...section('listens for', group.signalsIn.map(signalLine)),
    ...section('emits', group.signalsOut.map(signalLine)),
    ...(group.hasScript ? ['has a script, which may emit other signals'] : []),
    ...section('uses, but is drawn without', group.unsupported),
  ].map(indent),
];

export function formatSummary({ data, images, fonts, sounds, sources, groups }: Summary): string {
  const counts = Object.entries({ images, fonts, sounds, sources }).map(([kind, { length }]) => `${kind}: ${length}`);
  const lines = [counts.join(', '), ...section('data', pairLines(data)), ...groups.flatMap(groupLines)];
  return lines.map(printable).join('\n');
}
