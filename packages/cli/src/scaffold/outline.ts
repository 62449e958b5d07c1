import { Halt, Report } from '@elementary-dom/edc/diagnostics/report';
import { Finder } from '@elementary-dom/edc/files/finder';
import { calculate } from '@elementary-dom/edc/parse/arithmetic';
import { Preprocessor } from '@elementary-dom/edc/preprocess/preprocessor';
import type { Token } from '@elementary-dom/edc/source/token';
import { diskHost } from '../disk.ts';

/** A statement with its semicolon, or a block. */
export interface Entry {
  text: string;
  body?: Entry[];
}

/** Builds the tree from tokens. It works out the sums and joins the strings that macros leave behind. */
class Outliner {
  readonly #open: Required<Entry>[] = [{ text: '', body: [] }];
  #text = '';
  #brackets = 0;
  /** Where in the text the outermost open bracket is. */
  #sumStart = 0;

  get entries(): Entry[] {
    return this.#open[0]!.body;
  }

  push({ kind, text, gap }: Token): void {
    if (this.#brackets === 0 && /^[;{}]$/.test(text)) return this.#end(text);
    if (kind === 'string' && !gap && this.#text.endsWith('"')) this.#text = this.#text.slice(0, -1) + text.slice(1);
    else this.#text += (gap && this.#text && ' ') + text;
    if (text === '(' && this.#brackets++ === 0) this.#sumStart = this.#text.length - 1;
    if (text === ')' && --this.#brackets === 0) this.#workOutSum();
  }

  #workOutSum(): void {
    const before = this.#text.slice(0, this.#sumStart);
    if (!before.endsWith(' ') || this.#open.some(({ text }) => text === 'script')) return;
    const { value, doubt } = calculate(this.#text.slice(this.#sumStart), 'real');
    if (!doubt && Number.isInteger(value)) this.#text = `${before}${value}`;
  }

  #end(mark: string): void {
    const [text, { body }] = [this.#text, this.#open.at(-1)!];
    if (mark === '{') body.push(this.#open[this.#open.push({ text, body: [] }) - 1]!);
    else if (text) body.push({ text: `${text};` });
    if (mark === '}') this.#open.pop();
    this.#text = '';
  }
}

/** An EDC file of this package, with its includes and macros written out, as a tree. */
export async function readOutline(path: string): Promise<Entry[]> {
  const report = new Report();
  const finder = new Finder(diskHost, report);
  const outliner = new Outliner();
  const preprocessor = new Preprocessor(report, finder, [], (token) => outliner.push(token));
  preprocessor.define('EDJE_WEB', '1');
  const top = await finder.find(path, ['']);
  // A `Halt` has been reported.
  if (top) await preprocessor.run(top).catch((error: unknown) => error instanceof Halt || Promise.reject(error));
  if (!top || report.failed) throw new Error(`"${path}" is missing or damaged. Install elementary-dom again.`);
  return outliner.entries;
}

const WIDTH = 110;
const INDENT = '   ';
/** These read best with a line for each thing in them. */
const SPREAD = /^(collections|group|parts|programs|script|\w+_classes|styles)$/;

const inline = ({ text, body }: Entry): string => (body ? `${text} { ${body.map(inline).join(' ')} }` : text);
/** The one thing that our EDC has and edje_cc's lacks. */
const isWebOnly = ({ text }: Entry): boolean => /^css(\.|$)/.test(text);
const isSpread = ({ text, body }: Entry): boolean =>
  body !== undefined &&
  (SPREAD.test(text) || body.some((one) => isSpread(one) || isWebOnly(one) || (/^desc/.test(one.text) && !!one.body)));

function printEntry(entry: Entry, indent: string): string[] {
  const line = indent + inline(entry);
  if (!entry.body || (!isSpread(entry) && line.length <= WIDTH)) return [line];
  const [first] = entry.body;
  const isNamed = first !== undefined && /^("|name:|state:|signal:)/.test(first.text) && !first.body;
  const inner = printOutline(entry.body, indent + INDENT, !SPREAD.test(entry.text));
  return [`${indent}${entry.text} {${isNamed ? ` ${inner.shift()!.trim()}` : ''}`, ...inner, `${indent}}`];
}

/** What edje_cc would refuse is put behind `#ifdef EDJE_WEB`, so both compilers build the text. */
export function printOutline(entries: readonly Entry[], indent = '', packs = false): string[] {
  const lines: string[] = [];
  let hasRoom = false;
  for (const entry of entries) {
    if (entry.text === 'group' && indent === INDENT && lines.length > 0) lines.push('');
    if (isWebOnly(entry)) {
      const [guard, end] = [`${indent}#ifdef EDJE_WEB`, `${indent}#endif`];
      // Neighbours share one guard.
      if (lines.at(-1) === end) lines.pop();
      else lines.push(guard);
      lines.push(...printEntry(entry, indent), end);
    } else if (hasRoom && !entry.body && lines.at(-1)!.length + entry.text.length < WIDTH - 10) {
      lines.push(`${lines.pop()} ${entry.text}`);
    } else lines.push(...printEntry(entry, indent));
    hasRoom = packs && !entry.body && !isWebOnly(entry);
  }
  return lines;
}
