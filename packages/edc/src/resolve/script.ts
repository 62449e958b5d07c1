import { compileEmbryo, type EmbryoDiagnostic } from '@elementary-dom/embryo/compiler';
import type { Index } from '@elementary-dom/model';
import { toBase64 } from '@elementary-dom/model/formats';
import { lastAtOrBelow } from '../diagnostics/report.ts';
import type { GroupDraft } from '../draft/group.ts';
import { unquote, type Word } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import type { Names } from './names.ts';

/** What `PART:"name"` and the like become. A group stays a string, and is only checked. */
const LOOKUPS = new Map<string, (names: Names, name: Word) => Index | string>([
  ['PART', (names, name) => names.part(name)],
  ['PROGRAM', (names, name) => names.program(name)],
  ['IMAGE', (names, name) => names.pictures.named(name).id],
  ['GROUP', (names, name) => (names.group(name), name.raw)],
]);

/** A script's text, which remembers the token that each piece came from. */
class Listing {
  text = '';
  readonly #tokens: Token[] = [];
  readonly #offsets: number[] = [];

  add(text: string, from: Token, gap: string = from.gap): void {
    this.#tokens.push(from);
    this.#offsets.push(this.text.length + gap.length);
    this.text += gap + text;
  }

  addCode(tokens: readonly Token[], names: Names): void {
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      const lookUp = tokens[at + 1]?.text === ':' && tokens[at + 2]?.kind === 'string' && LOOKUPS.get(token.text);
      if (!lookUp) {
        this.add(token.text, token);
        continue;
      }
      const first = tokens[(at += 2)]!;
      let raw = first.text;
      while (tokens[at + 1]?.kind === 'string') raw += tokens[++at]!.text;
      this.add(`${lookUp(names, { text: unquote(raw), raw, quoted: true, at: first })} `, token);
    }
  }

  tokenAt(line: number, column: number): Token {
    let start = 0;
    for (let passed = 1; passed < line; passed++) start = this.text.indexOf('\n', start) + 1 || this.text.length;
    return this.#tokens[lastAtOrBelow(this.#offsets, start + column - 1)]!;
  }
}

/** Compiles groups' scripts. Groups that inherit one often end up with the same text, which is compiled once. */
export class Scripts {
  readonly #results = new Map<string, { diagnostics: EmbryoDiagnostic[]; base64: string }>();

  /** The group's script and those of its programs as one Embryo program, in base64. Empty if it has none. */
  compile({ script = [], at }: GroupDraft, names: Names): string {
    const listing = new Listing();
    listing.addCode(script, names);
    names.programs.forEach(({ script: body, model }, index) => {
      if (!body || model.action !== 'SCRIPT') return;
      listing.add(`public _p${index}(sig[], src[]) {`, body[0]!, '\n');
      listing.addCode(body, names);
      listing.add('}', body.at(-1)!, '\n');
    });
    if (!listing.text) return '';

    names.report.spend(at.at, listing.text.length >> 1);
    let result = this.#results.get(listing.text);
    if (!result) {
      const { diagnostics, bytecode } = compileEmbryo(listing.text);
      this.#results.set(listing.text, (result = { diagnostics, base64: bytecode ? toBase64(bytecode) : '' }));
    }
    for (const { severity, message, line, column, suggestion } of result.diagnostics) {
      names.report[severity === 'error' ? 'error' : 'warn'](listing.tokenAt(line, column), message, suggestion);
    }
    return result.base64;
  }
}
