// The manual's pages about widgets, from their doc comments and their contracts.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SOURCES, widgetFiles } from '../build/widgets.js';
import { analyze } from '../manifest/analyze.js';
import { contractTables } from './contract-tables.js';
import { examplesOf, firstExample } from './examples.js';
import { code, page, table } from './markdown.js';
import { commonTo, memberTables, without } from './member-tables.js';

export const DOCS = join(import.meta.dirname, '../../../docs');

const NOTICE = '<!-- `npm run docs:widgets` writes what follows from the doc comments and the contracts. -->';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const fenced = (markup) => `\`\`\`html\n${markup}\n\`\`\``;
const tagOf = ({ tagName }) => code(`<${tagName}>`);
const has = (name) => (element) => element.members.some((member) => member.name === name);

/** Each kind has all that the one before it has. Their members stand once, in every-widget.md. */
function kindsOf(elements) {
  const kinds = [];
  for (const [title, member] of [
    ['every widget', 'edje'],
    ['a form control', 'checkValidity'],
    ['a field', 'hint'],
  ]) {
    const lists = without(commonTo(elements.filter(has(member))), ...kinds.map((kind) => kind.lists));
    kinds.push({ title, includes: has(member), lists });
  }
  return kinds;
}

function describeElement(element, examples, kinds) {
  const own = kinds.filter(({ includes }) => includes(element));
  const links = own.map(({ title }) => `[${title}](../every-widget.md#members-of-${title.replaceAll(' ', '-')})`);
  return [
    ...examples.map(fenced),
    ...memberTables(without(element, ...own.map(({ lists }) => lists))),
    ...(links.length > 0 ? [`It also has the members of ${new Intl.ListFormat('en-GB').format(links)}.`] : []),
  ];
}

function describeContract(name) {
  const path = widgetFiles('contract.json')[name];
  if (!path) return [];
  return [
    '## Theme contract',
    '[For those who write a style](../every-widget.md#reading-a-theme-contract).',
    ...readJson(path).groups.flatMap((group, index, groups) => [
      `### ${group.names.map(code).join(', ')}`,
      group.meaning,
      ...contractTables(group, groups.slice(0, index)),
    ]),
  ];
}

function widgetPage({ name, main, others }, kinds) {
  const examples = examplesOf(name);
  const [lead, ...details] = main.description.split('\n\n');
  return page([
    `# ${tagOf(main)}`,
    NOTICE,
    lead,
    `![The example below, in the default theme](images/${name}.png)`,
    fenced(firstExample(name)),
    `To load it alone: ${code(`import 'elementary-dom/${name}'`)}.`,
    ...details,
    ...describeElement(main, examples[main.tagName].slice(1), kinds),
    ...others.flatMap((other) => [
      `## ${tagOf(other)}`,
      other.description,
      ...describeElement(other, examples[other.tagName], kinds),
    ]),
    ...describeContract(name),
  ]);
}

const firstSentenceOf = ({ description }) => `${description.replace(/\s+/g, ' ').split(/\.(?: |$)/)[0]}.`;

function indexPage(widgets) {
  const rows = widgets.map(({ name, main }) => [`[${tagOf(main)}](${name}.md)`, firstSentenceOf(main)]);
  return page([
    '# Widgets',
    NOTICE,
    '[What every widget has](../every-widget.md) covers labels, forms, events and translations.',
    ...table(['widget', 'what it is'], rows),
  ]);
}

/** This page is written by hand down to the notice. */
function sharedPage(kinds) {
  const [byHand] = readFileSync(join(DOCS, 'every-widget.md'), 'utf8').split(NOTICE);
  return page([
    byHand.trimEnd(),
    NOTICE,
    ...kinds.flatMap(({ title, lists }) => [`## Members of ${title}`, ...memberTables(lists)]),
    '## What every group hears',
    ...contractTables(readJson(join(SOURCES, 'base/contract.json'))),
  ]);
}

/** The text of each page, by its path in docs/. */
export async function renderPages() {
  const { modules } = await analyze();
  const kinds = kindsOf(modules.flatMap(({ declarations }) => declarations));
  const widgets = modules.map(({ path, declarations }) => {
    const name = basename(path, '.js');
    const main = declarations.find(({ tagName }) => tagName === `elm-${name}`);
    return { name, main, others: declarations.filter((one) => one !== main) };
  });
  return {
    'every-widget.md': sharedPage(kinds),
    'widgets/README.md': indexPage(widgets),
    ...Object.fromEntries(widgets.map((widget) => [`widgets/${widget.name}.md`, widgetPage(widget, kinds)])),
  };
}
