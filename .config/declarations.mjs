// A Rollup plugin that gives rollup-plugin-dts each source's declarations, without what is ours alone.
import { createRequire } from 'node:module';
import ts from 'typescript';

export const declarationOf = (source) => source.replace(/\.ts$/, '.d.ts');

/** The browser calls these; pages do not. */
const CALLBACK = /Callback$|^handleEvent$/;

/** Widgets are not made to be subclassed, so what only a subclass, Lit or the browser uses is no promise. */
function isPlumbing(member, isElement) {
  const flags = ts.getCombinedModifierFlags(member);
  if (flags & ts.ModifierFlags.Protected) return !ts.isConstructorDeclaration(member);
  return isElement && (!!(flags & ts.ModifierFlags.Static) || CALLBACK.test(member.name?.text ?? ''));
}

function withoutPlumbing(checker) {
  const isElement = (node) => !!checker.getTypeAtLocation(ts.getOriginalNode(node)).getProperty('attachShadow');
  const strip = (node) => {
    if (!ts.isClassDeclaration(node)) return node;
    const members = node.members.filter((member) => !isPlumbing(member, isElement(node)));
    const { modifiers, name, typeParameters, heritageClauses } = node;
    return ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
  };
  return () => (file) => ts.factory.updateSourceFile(file, file.statements.map(strip));
}

function createProgram() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, include: ['packages/*/src'], exclude: ['**/*.stories.ts', '**/specimens.ts'] },
    ts.sys,
    '.',
  );
  // `npm run typecheck` checks the sources.
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  return ts.createProgram(fileNames, { ...options, ...emit, incremental: false, tsBuildInfoFile: undefined });
}

/** Serves `x.d.ts` for each `x.ts` of the packages. */
export function declarations() {
  let program;
  return {
    name: 'declarations',
    resolveId: (id, importer) => (importer ? declarationOf(createRequire(importer).resolve(id)) : id),
    load(id) {
      program ??= createProgram();
      let text;
      const source = program.getSourceFile(id.replace(/\.d\.ts$/, '.ts'));
      const transformers = { afterDeclarations: [withoutPlumbing(program.getTypeChecker())] };
      const { diagnostics } = program.emit(source, (_, written) => (text = written), undefined, true, transformers);
      if (diagnostics.length > 0)
        this.error(`${id}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
      return text;
    },
  };
}
