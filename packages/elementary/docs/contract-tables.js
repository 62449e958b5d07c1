// A widget's contract.json, as tables.
import { isDeepStrictEqual } from 'node:util';
import { code, mergeRows, table } from './markdown.js';

const needed = ({ required }) => (typeof required === 'string' ? 'one of these' : required ? 'yes' : '');
const kindOf = ({ types, dragable }) => (types.join(' or ') || 'any') + (dragable ? ', dragable' : '');

const TABLES = [
  {
    key: 'parts',
    title: 'parts',
    headings: ['part', 'type', 'required', 'meaning'],
    cellsOf: (part) => [kindOf(part), needed(part), part.meaning],
  },
  { key: 'signalsIn', title: 'incoming signals', headings: ['signal in', 'meaning'], cellsOf: (meaning) => [meaning] },
  {
    key: 'signalsOut',
    title: 'outgoing signals',
    headings: ['signal out', 'required', 'meaning'],
    cellsOf: (signal) => [needed(signal), signal.meaning],
  },
];
/** Fewer entries are quicker to read again than to look for. */
const LEAST_TO_REFER_TO = 3;

/** The earlier group whose table this group's table has in whole. The longest such table wins. */
function repeatedGroup(group, earlier, key) {
  const sizeOf = (other) => Object.keys(other[key] ?? {}).length;
  const isRepeated = (other) =>
    Object.entries(other[key]).every(([name, entry]) => isDeepStrictEqual(entry, group[key]?.[name]));
  return earlier
    .filter((other) => sizeOf(other) >= LEAST_TO_REFER_TO && isRepeated(other))
    .sort((one, other) => sizeOf(other) - sizeOf(one))[0];
}

/** `earlier` are the groups above it on its page, whose tables it refers to and does not repeat. */
export const contractTables = (group, earlier = []) =>
  TABLES.flatMap(({ key, title, headings, cellsOf }) => {
    const repeated = repeatedGroup(group, earlier, key);
    const entries = Object.entries(group[key] ?? {}).filter(([name]) => !repeated?.[key][name]);
    const rows = mergeRows(entries.map(([name, entry]) => [code(name), ...cellsOf(entry)]));
    const reference = repeated && `It has the ${title} of ${code(repeated.names[0])}${rows.length ? ', and:' : '.'}`;
    return [...(reference ? [reference] : []), ...table(headings, rows)];
  });
