import { lintGutter, setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { summarize, type Diagnostic } from '@elementary-dom/edc';
import { basicSetup, EditorView } from 'codemirror';
import { edcLanguage } from './edc-language.ts';

/** CodeMirror, set up for EDC and the compiler's diagnostics. */
export class EdcEditor {
  readonly #view: EditorView;

  constructor(parent: Element, text: string, onEdit: () => void) {
    this.#view = new EditorView({
      parent,
      doc: text,
      extensions: [
        basicSetup,
        edcLanguage,
        lintGutter(),
        EditorView.contentAttributes.of({ 'aria-label': 'EDC source' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
    this.#view.focus();
  }

  mark(diagnostics: Diagnostic[]): void {
    const marks = diagnostics.map((one): Mark => ({
      ...this.#rangeOf(one),
      severity: one.severity,
      message: summarize(one),
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  goTo(diagnostic: Diagnostic): void {
    const { from, to } = this.#rangeOf(diagnostic);
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #rangeOf({ location }: Diagnostic): { from: number; to: number } {
    const { doc } = this.#view.state;
    if (!location) return { from: 0, to: 0 };
    const line = doc.line(Math.min(location.line, doc.lines));
    const from = Math.min(line.from + location.column - 1, line.to);
    return { from, to: Math.min(from + location.length, line.to) };
  }
}
