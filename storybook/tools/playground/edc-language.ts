// EDC for CodeMirror. It goes by the shape of the text, so it needs no list of the compiler's names.
import { indentUnit, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';

const INDENT = '   ';

interface State {
  inComment: boolean;
  depth: number;
}

/** The first that matches names the token. */
const TOKENS: [RegExp, string | null][] = [
  [/^\/\/.*/, 'comment'],
  [/^#\s*[a-z]+/, 'meta'],
  [/^"(\\.|[^"\\])*"?/, 'string'],
  [/^-?\d*\.?\d+/, 'number'],
  [/^[A-Z][A-Z\d_]*\b/, 'atom'],
  [/^[a-z_][\w.]*(?=\s*\{)/, 'keyword'],
  [/^[a-z_][\w.-]*(?=\s*[:;])/, 'propertyName'],
  [/^\w+/, null],
];

function token(stream: StringStream, state: State): string | null {
  if (state.inComment || stream.match('/*')) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  const found = TOKENS.find(([pattern]) => stream.match(pattern));
  if (found) return found[1];
  const sign = stream.next();
  if (sign === '{') state.depth++;
  else if (sign === '}') state.depth = Math.max(0, state.depth - 1);
  return null;
}

export const edcLanguage = [
  StreamLanguage.define<State>({
    name: 'edc',
    startState: () => ({ inComment: false, depth: 0 }),
    token,
    indent: ({ depth }, after) => Math.max(0, depth - Number(after.startsWith('}'))) * INDENT.length,
    languageData: { commentTokens: { line: '//', block: { open: '/*', close: '*/' } }, indentOnInput: /^\s*\}$/ },
  }),
  indentUnit.of(INDENT),
  syntaxHighlighting(classHighlighter),
];
