// An element of the manifest, as tables.
import { code, mergeRows, table } from './markdown.js';

const LISTS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];
/** Every HTML element has these, and a widget's do the same. */
const GLOBAL = ['aria-label', 'autofocus', 'hidden', 'title', 'click', 'focus'];

const isSame = (one, other) => one.name === other.name && one.description === other.description;

const mapLists = (listFor) => Object.fromEntries(LISTS.map((list) => [list, listFor(list)]));

/** What an element has, less what any of `shared` has in the same words. */
export const without = (element, ...shared) =>
  mapLists((list) =>
    element[list].filter((item) => !shared.some((other) => other[list].some((one) => isSame(one, item)))),
  );

/** What all of these elements have, where most of them describe it in the same words. */
export function commonTo(elements) {
  const isCommon = (list, item) =>
    elements.every((element) => element[list].some(({ name }) => name === item.name)) &&
    elements.filter((element) => element[list].some((one) => isSame(one, item))).length > elements.length / 2;
  return mapLists((list) => elements[0][list].filter((item) => isCommon(list, item)));
}

/** The words that it takes, or else its type. */
function valuesOf({ type: { text } }) {
  const choices = text.split('|').map((choice) => choice.trim());
  return choices.map((choice) => choice.replace(/^["'](.+)["']$/, '`$1`')).join(', ');
}

function defaultOf({ default: written = '""', description }) {
  const value = JSON.parse(written);
  return value && !/default is/.test(description) ? code(value) : '';
}

function signatureOf({ kind, name, parameters = [] }) {
  const names = parameters.map((parameter) => parameter.name.replace(/ = [^,}]*[^,} ]/g, ''));
  return code(kind === 'method' ? `${name}(${names.join(', ')})` : name);
}

const rowsOf = (items, nameOf, cellsOf = () => []) =>
  mergeRows(items.map((item) => [nameOf(item), ...cellsOf(item), item.description]));

export function memberTables({ attributes, members, events, slots, cssParts, cssProperties, cssStates }) {
  const isListed = ({ name }) => !GLOBAL.includes(name);
  const named = ({ name }) => code(name);
  // A property that only mirrors an attribute needs no row.
  const isMirror = ({ description = '', name }) =>
    description.startsWith('Reflects the attribute') ||
    attributes.some((one) => one.fieldName === name && one.description === description);
  const own = members.filter((member) => isListed(member) && !isMirror(member));
  const described = own.filter(({ description }) => description);
  const others = own.filter(({ description }) => !description).map(signatureOf);
  const cssRows = [
    ...rowsOf(cssParts, ({ name }) => code(`::part(${name})`)),
    ...rowsOf(cssStates, ({ name }) => code(`:state(${name})`)),
    ...rowsOf(cssProperties, named),
  ];
  const attributeRows = rowsOf(attributes.filter(isListed), named, (one) => [valuesOf(one), defaultOf(one)]);
  const slotRows = rowsOf(slots, ({ name }) => (name ? code(name) : 'the children'));
  return [
    ...table(['attribute', 'values', 'default', 'meaning'], attributeRows),
    ...table(['property or method', 'meaning'], rowsOf(described, signatureOf)),
    ...(others.length > 0
      ? [`${described.length > 0 ? 'Also' : 'Properties and methods'}: ${others.join(', ')}.`]
      : []),
    ...table(['event', 'meaning'], rowsOf(events, named)),
    ...table(['slot', 'meaning'], slotRows),
    ...table(['CSS', 'meaning'], cssRows),
  ];
}
