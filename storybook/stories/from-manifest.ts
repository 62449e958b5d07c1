// A widget's controls, API table and description all come from custom-elements.json.
import type { Args, ArgTypes, Meta } from '@storybook/web-components-vite';
import { render, type TemplateResult } from 'lit';
import { action } from 'storybook/actions';
import manifestText from '../../custom-elements.json?raw';

interface Item {
  name: string;
  kind?: string;
  description?: string;
  default?: string;
  fieldName?: string;
  readonly?: boolean;
  type?: { text: string };
  parameters?: Item[];
}

type List = 'attributes' | 'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties';
type Declaration = Record<List, Item[]> & { tagName: string; description: string };

const manifest = JSON.parse(manifestText) as { modules: { declarations: Declaration[] }[] };

function declarationOf(tag: string): Declaration {
  const found = manifest.modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag);
  if (!found) throw new Error(`custom-elements.json has no <${tag}>. Run "npm run build:manifest".`);
  return found;
}

function controlFor(type = ''): ArgTypes[string] {
  if (type === 'boolean') return { control: 'boolean' };
  if (type.startsWith('number')) return { control: { type: 'number', step: 'any' as unknown as number } };
  const options = Array.from(type.matchAll(/["']([^"']*)["']/g), ([, option]) => option);
  return options.length > 1 ? { control: 'select', options } : { control: 'text' };
}

function row(category: string, { name, description, type, default: fallback }: Item): ArgTypes[string] {
  const table = { category, type: { summary: type?.text }, defaultValue: { summary: fallback } };
  return { name: name || '(default)', description, control: false, table };
}

/** The rows with no control. Their keys carry the category, since a slot and an attribute may share a name. */
const rows = (category: string, items: Item[]): ArgTypes =>
  Object.fromEntries(items.map((item) => [`${category} ${item.name}`, row(category, item)]));

function argTypesOf({ attributes, members, events, slots, cssParts, cssProperties }: Declaration): ArgTypes {
  const isOwnRow = ({ name, kind }: Item): boolean =>
    kind === 'field' && !attributes.some(({ fieldName }) => fieldName === name);
  const signature = ({ name, parameters = [] }: Item): string =>
    `${name}(${parameters.map((one) => (/^\w+$/.test(one.name) ? one.name : 'options')).join(', ')})`;
  const methods = members.filter(({ kind }) => kind === 'method').map((one) => ({ ...one, name: signature(one) }));
  return {
    ...Object.fromEntries(
      attributes.map((one) => [one.name, { ...row('attributes', one), ...controlFor(one.type?.text) }]),
    ),
    ...rows('properties', members.filter(isOwnRow)),
    ...rows('methods', methods),
    ...rows('events', events),
    ...rows('slots', slots),
    ...rows('CSS parts', cssParts),
    ...rows('CSS properties', cssProperties),
  };
}

export interface WidgetPage<Tag extends keyof HTMLElementTagNameMap> {
  /** The first story's attributes. `text` is the child text. */
  args?: Args;
  /** The element's children. By default, `text`. */
  children?(args: Args): unknown;
  /** For what attributes cannot say. */
  prepare?(element: HTMLElementTagNameMap[Tag]): void;
  /** Puts the element in its surroundings. */
  around?(element: HTMLElement): HTMLElement | TemplateResult;
}

/** All of a widget's page but its title, which Storybook must be able to read without running anything. */
export function widgetPage<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, page: WidgetPage<Tag> = {}): Meta {
  const { args = {}, children = ({ text }) => text, prepare, around = (element) => element } = page;
  const declaration = declarationOf(tag);
  const switches = declaration.attributes.filter(({ type }) => type?.text === 'boolean');
  const text = { name: 'child text', control: 'text', table: { category: 'content' } } as const;
  return {
    args: { ...args, ...Object.fromEntries(switches.map(({ name }) => [name, args[name] ?? false])) },
    argTypes: { ...('text' in args && { text }), ...argTypesOf(declaration) },
    parameters: { docs: { description: { component: declaration.description } } },
    // A new element each time: `value` and `checked` give only the state that a widget starts in.
    render(current) {
      const element = document.createElement(tag);
      for (const { name } of declaration.attributes) {
        const value = current[name] ?? false;
        if (value !== false && value !== '') element.setAttribute(name, value === true ? '' : String(value));
      }
      for (const { name } of declaration.events) element.addEventListener(name, ({ type }) => action(type)());
      render(children(current), element);
      prepare?.(element);
      return around(element);
    },
  };
}
