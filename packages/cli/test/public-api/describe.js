// The built package's public surface as text, in an order that does not depend on how the bundler splits it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

export const SNAPSHOT = join(import.meta.dirname, 'snapshot.txt');

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The files under a folder with this ending, without it. */
export const namesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => name.slice(0, -ending.length).replaceAll('\\', '/'))
    .sort();

/** The subpaths that `exports` lets through. The root's is "elementary". */
export const entriesOf = (root) =>
  namesIn(join(root, 'dist/esm'), '.js').filter((name) => !/^(chunks\/|cli$)/.test(name));

export const exportsOf = async (...path) => Object.keys(await import(pathToFileURL(join(...path))));

function describeManifest(root) {
  const manifest = readJson(root, 'package.json');
  const fields = ['name', 'engines', 'bin', 'exports', 'sideEffects', 'customElements'];
  const filesIn = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
  return [
    JSON.stringify(Object.fromEntries(fields.map((field) => [field, manifest[field]])), null, 2),
    ...['dist/browser', 'dist/themes']
      .flatMap(filesIn)
      .filter((path) => !/\/chunks$|\.map$/.test(path))
      .sort(),
  ];
}

function parseTypes(root) {
  const folder = join(root, 'dist/types');
  return namesIn(folder, '.d.ts').map((name) =>
    ts.createSourceFile(name, readFileSync(join(folder, `${name}.d.ts`), 'utf8'), ts.ScriptTarget.Latest),
  );
}

async function describeEntries(root, types) {
  const lines = [];
  for (const entry of entriesOf(root)) {
    const values = await exportsOf(root, `dist/esm/${entry}.js`);
    const declared = (types.find(({ fileName }) => fileName === entry)?.statements ?? [])
      .flatMap(({ exportClause }) => exportClause?.elements ?? [])
      .map(({ name }) => name.text);
    const onlyTypes = declared.filter((name) => !values.includes(name)).map((name) => `type ${name}`);
    lines.push(entry, ...[...values, ...onlyTypes.sort()].map((name) => `  ${name}`));
  }
  return lines;
}

/** The JSX types are made from the elements, which are listed by themselves. */
function describeTypes(types) {
  const printer = ts.createPrinter({ removeComments: true });
  const isDeclaration = (node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node);
  const print = (file) =>
    file.statements.filter(isDeclaration).map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file));
  return types
    .filter(({ fileName }) => fileName !== 'react')
    .flatMap(print)
    .map((text) => text.replace(/^declare |^ *#private;\n/gm, '').replaceAll('    ', '  '))
    .sort();
}

export const elementsOf = (root) =>
  readJson(root, 'custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));

function describeElement(element) {
  const kinds = {
    attributes: 'attribute',
    events: 'event',
    slots: 'slot',
    cssParts: 'part',
    cssProperties: 'css',
    cssStates: 'state',
  };
  const lines = Object.entries(kinds).flatMap(([list, kind]) =>
    (element[list] ?? [])
      .map(
        (item) =>
          `  ${kind} ${item.name || '(default)'}${item.type ? `: ${item.type.text}` : ''}${item.default ? ` = ${item.default}` : ''}`,
      )
      .sort(),
  );
  return [`<${element.tagName}>`, ...lines];
}

function describeCommands(root) {
  const help = (...args) =>
    execFileSync(process.execPath, [join(root, 'dist/esm/cli.js'), ...args, '--help']).toString();
  const commands = [...help().matchAll(/^ {2}([a-z]+) {2}/gm)].map(([, name]) => name).sort();
  return commands.flatMap((name) => {
    const text = help(name);
    const flags = new Set(text.match(/(?<=[\s[|])--?[a-zA-Z][\w-]*/g));
    return [text.split('\n')[0].replace('Usage: ', ''), ...[...flags].sort().map((flag) => `  ${flag}`)];
  });
}

/** `root` is the folder of a built or installed package. */
export async function describeApi(root) {
  const types = parseTypes(root);
  const sections = {
    Package: describeManifest(root),
    Entries: await describeEntries(root, types),
    Elements: elementsOf(root).flatMap(describeElement),
    Commands: describeCommands(root),
    Types: describeTypes(types),
  };
  return Object.entries(sections)
    .map(([title, lines]) => `# ${title}\n\n${lines.join('\n')}\n`)
    .join('\n');
}
