export const code = (text) => `\`${text}\``;

/** A cell is one line, in which a bar would end it. */
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

/** The blocks of a table: one, or none where it has no rows. A column that is empty throughout is left out. */
export function table(headings, rows) {
  if (rows.length === 0) return [];
  const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
  const line = (cells) => `| ${columns.map((column) => cell(cells[column])).join(' | ')} |`;
  return [[line(headings), `|${'---|'.repeat(columns.length)}`, ...rows.map(line)].join('\n')];
}

/** Rows that differ only in the name in their first cell become one row, with all their names. */
export function mergeRows(rows) {
  const merged = new Map();
  for (const [name, ...cells] of rows) {
    const key = JSON.stringify(cells);
    merged.set(key, [merged.has(key) ? `${merged.get(key)[0]}, ${name}` : name, ...cells]);
  }
  return [...merged.values()];
}

export const page = (blocks) => `${blocks.join('\n\n')}\n`;
