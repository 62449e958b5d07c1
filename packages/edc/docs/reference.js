// Writes docs/edc-reference.md from the compiler's own tables.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ACTIONS, LEFT_OUT_ACTIONS } from '../src/language/actions.ts';
import { FILE } from '../src/language/file.ts';
import { CURVES, FACTOR_COUNTS } from '../src/language/timing.ts';

export const REFERENCE_PATH = new URL('../../../docs/edc-reference.md', import.meta.url);

const code = (text) => (text ? `\`${text}\`` : '');
const codes = (names) => names.map(code).join(', ');

const table = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function describeRow(path, row, rows) {
  const names = codes([path, ...Object.keys(rows).filter((other) => rows[other].path === path)]);
  if (row.kind === 'verbatim') return [names, '`{ … }`', row.doc];
  if (row.kind === 'property')
    return [names, code(row.usage), row.doc + (row.types ? ` For ${row.types.join(', ')}.` : '')];
  const { title } = row.block();
  return [names, `[\`{ … }\`](#${title.replaceAll('.', '')})`, row.doc];
}

function describeBlock({ title, rows, named, anywhere }) {
  const entries = Object.entries(rows);
  const supported = entries.filter(([, { kind }]) => kind !== 'synonym' && kind !== 'left-out');
  const leftOut = entries.filter(([, { kind }]) => kind === 'left-out').map(([path]) => path);
  return [
    `## ${title}`,
    named && 'A name in quotes may stand alone, in place of the property that gives the name.',
    table(
      ['name', 'values', 'meaning'],
      supported.map(([path, row]) => describeRow(path, row, rows)),
    ),
    anywhere && `These may also stand in any block inside it: ${codes(anywhere)}.`,
    leftOut.length > 0 && `Read, warned of and left out: ${codes(leftOut)}.`,
  ].filter(Boolean);
}

export function referencePage() {
  const blocks = new Set([FILE]);
  for (const { rows } of blocks)
    for (const row of Object.values(rows)) if (row.kind === 'child') blocks.add(row.block());
  const order = ['file', 'group', 'part', 'description', 'program'];
  const rank = ({ title }) => (order.includes(title) ? order.indexOf(title) : order.length);
  const actions = Object.entries(ACTIONS).map(([name, { values, doc }]) => [code(name), code(values.usage), doc]);
  const curves = Object.entries(FACTOR_COUNTS).map(([curve, count]) => [
    codes(Object.keys(CURVES).filter((name) => CURVES[name] === curve)),
    String(count),
  ]);
  return `${[
    '# EDC reference',
    "Every block and property, from the compiler's own tables (`npm run docs:edc`). [EDC](edc.md) explains the syntax.",
    'A dotted name may be written with braces: `rel1.to: "a";` is `rel1 { to: "a"; }`. Values in `[ ]` may be left out, ' +
      'and `…` means one or more. A property with no values is written alone: `nomouse;`.',
    ...[...blocks].sort((a, b) => rank(a) - rank(b)).flatMap(describeBlock),
    '## Actions',
    table(['action', 'values', 'meaning'], actions),
    `Read, warned of and left out: ${codes([...LEFT_OUT_ACTIONS.keys()])}.`,
    '## Curves',
    table(['curve', 'factors after the seconds'], curves),
  ].join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REFERENCE_PATH, referencePage());
