// Each published class with all that it inherits from ours, so that the list does not depend on how we arrange base classes.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** A declaration as text, without comments. */
export const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^declare /, '')
    .replaceAll('    ', '  ');

/** The first of these that a class has a member of is the one that it is said to extend. */
const OUTSIDE_BASES = { requestUpdate: 'ReactiveElement', stack: 'Error' };

/** `isOurs` says whether a source file is one of the package's. */
export function flattenClass(checker, declaration, isOurs) {
  const symbol = checker.getSymbolAtLocation(declaration.name);
  const instance = checker.getDeclaredTypeOfSymbol(symbol);
  const members = [...instance.getProperties(), ...checker.getTypeOfSymbol(symbol).getProperties()]
    .filter(({ name }) => !name.startsWith('#'))
    .flatMap(({ declarations = [] }) => declarations.filter((member) => isOurs(member.getSourceFile())));
  const lines = [...declaration.members.filter(ts.isConstructorDeclaration), ...members].map((member) =>
    print(member)
      .replace(/^abstract /, '')
      .replace(/\s*\n\s*/g, ' '),
  );
  const base = Object.entries(OUTSIDE_BASES).find(([member]) => instance.getProperty(member))?.[1];
  const parameters = declaration.typeParameters ? `<${declaration.typeParameters.map(print).join(', ')}>` : '';
  const head = `class ${symbol.name}${parameters}${base ? ` extends ${base}` : ''} {`;
  return [head, ...[...new Set(lines)].sort().map((line) => `  ${line}`), '}'].join('\n');
}
