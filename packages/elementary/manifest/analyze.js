// The custom-elements manifest: what the doc comments say, completed by what the classes themselves declare.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { entryPoints, SOURCES } from '../build/widgets.js';

const LISTS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];
/** The browser calls these; pages do not. */
const CALLBACK = /Callback$|^handleEvent$/;

/** The analyzer marks an override as inherited too, so this notes which members each class describes itself. */
const noteOwnDescriptions = {
  name: 'own descriptions',
  moduleLinkPhase({ moduleDoc }) {
    for (const { name, members = [] } of moduleDoc.declarations) {
      for (const member of members) if (member.description) member.describedBy = name;
    }
  },
};

function readClasses() {
  const paths = readdirSync(SOURCES, { recursive: true }).filter((path) =>
    /^(?!.*(generated|\.stories)).*\.ts$/.test(path),
  );
  const modules = paths.map((path) =>
    ts.createSourceFile(path, readFileSync(join(SOURCES, path), 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  const classes = new Map();
  for (const { declarations } of create({ modules, plugins: [noteOwnDescriptions] }).modules) {
    const declared = declarations.filter(({ kind }) => kind === 'class');
    for (const one of declared) classes.set(one.name, one);
    // A behaviour such as `withField` is described by the class that its module declares, if there is one.
    for (const { name } of declarations) if (/^with[A-Z]/.test(name)) classes.set(name, declared[0] ?? {});
  }
  return classes;
}

/** The items of a class and its ancestors. Where they share a name, the nearest class has the last word. */
function inherited(classes, declaration, list) {
  const parent = classes.get(declaration.superclass?.name);
  const items = new Map((parent ? inherited(classes, parent, list) : []).map((item) => [item.name, item]));
  // The outermost behaviour is listed first.
  const behaviors = (declaration.mixins ?? []).map(({ name }) => classes.get(name)).reverse();
  for (const { describedBy, ...item } of [...behaviors, declaration].flatMap((each) => each[list] ?? [])) {
    const isOverride = describedBy === declaration.name && items.has(item.name);
    // The analyzer copies in the members of a behaviour's implementation, its internal ones too.
    if (item.static || (list === 'members' && item.inheritedFrom && !isOverride)) continue;
    items.set(item.name, { ...items.get(item.name), ...item, inheritedFrom: undefined });
  }
  return [...items.values()];
}

const isPublic = ({ name, privacy = 'public' }) =>
  privacy === 'public' && !name.startsWith('#') && !CALLBACK.test(name);
/** A widget may watch attributes that every element has. */
const isOwn = (name) => !/^(id$|title$|autofocus$|aria-)/.test(name);
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function describe(classes, element) {
  const declaration = classes.get(element.name);
  const lists = Object.fromEntries(LISTS.map((list) => [list, inherited(classes, declaration, list)]));
  lists.members = lists.members.filter(isPublic);
  // The analyzer takes every `new Event(…)` for an event of the class, also one whose name is a variable.
  lists.events = lists.events.filter(({ description }) => description);

  const names = new Set([...lists.attributes.map(({ name }) => name), ...element.observedAttributes.filter(isOwn)]);
  lists.attributes = [...names].map((name) => {
    const documented = lists.attributes.find((attribute) => attribute.name === name);
    const bare = name.replaceAll('-', '');
    const field = lists.members.find((member) => member.kind === 'field' && member.name.toLowerCase() === bare);
    const fallback = element.elementProperties.get(camelCase(name))?.fallback;
    const description = documented?.description ?? field?.description ?? "As on HTML's own controls.";
    if (field) field.description ??= `Reflects the attribute \`${name}\`.`;
    return {
      name,
      description,
      type: documented?.type ?? field?.type ?? { text: 'string' },
      ...(fallback !== undefined && { default: JSON.stringify(fallback) }),
      ...(field && { fieldName: field.name }),
    };
  });
  const { kind, name, description, tagName } = declaration;
  return { kind, name, description, tagName, customElement: true, superclass: { name: 'HTMLElement' }, ...lists };
}

/** One module for each entry of the package that registers tags. */
export async function analyze() {
  const classes = readClasses();
  const modules = [];
  for (const [entryName, source] of Object.entries(entryPoints())) {
    const entry = await import(pathToFileURL(source));
    const elements = Object.values(entry).filter((value) => classes.get(value?.name)?.tagName);
    if (elements.length === 0) continue;
    const path = `dist/esm/${entryName}.js`;
    const declarations = elements.map((element) => describe(classes, element));
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
    ]);
    modules.push({ kind: 'javascript-module', path, declarations, exports });
  }
  return { schemaVersion: '2.1.0', readme: 'README.md', modules };
}
