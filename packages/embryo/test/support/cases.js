import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const DIVIDER = '\n==>\n';

/** The .txt files of a folder. Each holds a source, a line `==>`, and what is expected of it. */
export function casesIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.txt'))
    .map((file) => {
      const url = new URL(file, folder);
      const [source, expected] = readFileSync(url, 'utf8').split(DIVIDER);
      const record = (result) => writeFileSync(url, source + DIVIDER + result);
      return { name: file.slice(0, -'.txt'.length), source, expected, record };
    });
}
