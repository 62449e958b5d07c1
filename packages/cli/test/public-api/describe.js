// The built package's public surface as text, in an order that does not depend on how the bundler splits it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { flattenClass, print } from './classes.js';

export const SNAPSHOT = join(import.meta.dirname, 'snapshot.txt');
/** The snapshot as it was at the last release. */
export const RELEASED = join(import.meta.dirname, 'released.txt');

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
  const paths = new Map(namesIn(folder, '.d.ts').map((name) => [name, join(folder, `${name}.d.ts`)]));
  // The JSX types are made from the elements, which are listed by themselves.
  paths.delete('react');
  const settings = { module: 'esnext', moduleResolution: 'bundler', target: 'es2022', types: [] };
  const program = ts.createProgram([...paths.values()], ts.convertCompilerOptionsFromJson(settings, root).options);
  const files = new Map([...paths].map(([name, path]) => [name, program.getSourceFile(path)]));
  return { checker: program.getTypeChecker(), files };
}

const exportedNames = (file) =>
  (file?.statements ?? []).flatMap(({ exportClause }) => exportClause?.elements ?? []).map(({ name }) => name.text);

async function describeEntries(root, types) {
  const lines = [];
  for (const entry of entriesOf(root)) {
    const values = await exportsOf(root, `dist/esm/${entry}.js`);
    const declared = exportedNames(types.files.get(entry));
    const onlyTypes = declared.filter((name) => !values.includes(name)).map((name) => `type ${name}`);
    lines.push(entry, ...[...values, ...onlyTypes.sort()].map((name) => `  ${name}`));
  }
  return lines;
}

function describeTypes({ checker, files }) {
  const ours = new Set(files.values());
  const exported = new Set(
    [...files].flatMap(([name, file]) => (name.startsWith('chunks/') ? [] : exportedNames(file))),
  );
  const statements = [...ours].flatMap((file) => file.statements);
  const heritage = statements.map((node) =>
    /^(?:abstract )?class .* extends (.*)|^const [\w$]+_base\b(.*)/.exec(print(node))?.slice(1).join(' '),
  );
  const extended = new Set(heritage.join(' ').match(/[\w$]+/g));
  const describe = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return [];
    if (!ts.isClassDeclaration(node)) return /^const [\w$]+_base\b/.test(print(node)) ? [] : print(node);
    // A base class shows in the classes that extend it.
    return exported.has(node.name.text) || !extended.has(node.name.text)
      ? flattenClass(checker, node, (file) => ours.has(file))
      : [];
  };
  return statements.flatMap(describe).sort();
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
