// A widget's contract.json, as tables.
import { code, table } from './markdown.js';

const rowsOf = (entries = {}, cellsOf) => Object.entries(entries).map(([name, one]) => [code(name), ...cellsOf(one)]);
const needed = ({ required }) => (typeof required === 'string' ? 'one of these' : required ? 'yes' : '');
const kindOf = ({ types, dragable }) => (types.join(' or ') || 'any') + (dragable ? ', dragable' : '');

export function contractTables({ parts, signalsIn, signalsOut }) {
  const partRows = rowsOf(parts, (part) => [kindOf(part), needed(part), part.meaning]);
  const inRows = rowsOf(signalsIn, (meaning) => [meaning]);
  const outRows = rowsOf(signalsOut, (signal) => [needed(signal), signal.meaning]);
  return [
    ...table(['part', 'type', 'required', 'meaning'], partRows),
    ...table(['signal in', 'meaning'], inRows),
    ...table(['signal out', 'required', 'meaning'], outRows),
  ];
}
