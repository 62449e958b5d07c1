// JSX types for React 19, which sets a prop as a property where the element has one and as an attribute otherwise.

const HEAD = `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as elm from './elementary.js';

type Props<Element, Own> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Own> & Own;
type Handler<Fired, Element> = (event: Fired & { currentTarget: Element }) => void;
`;

const prop = (name, type, description) =>
  `${description ? `  /** ${description.replace(/\s+/g, ' ')} */\n` : ''}  ${JSON.stringify(name)}?: ${type};`;

function propsOf({ name: className, attributes, members, events }) {
  const element = `elm.${className}`;
  const fields = members.filter(({ kind }) => kind === 'field');
  const meaning = (field) => attributes.find(({ fieldName }) => fieldName === field.name)?.description;
  // A setter may take its attribute's type too, which the getter's type does not show: `form` takes an id.
  const typeOf = ({ name }) =>
    [`${element}['${name}']`, ...attributes.filter((one) => one.name === name).map(({ type }) => type.text)].join(
      ' | ',
    );
  // React keeps `style` for itself, which is why there is `theme-style`.
  const isPlain = ({ name }) => name !== 'style' && !fields.some((field) => field.name === name && !field.readonly);
  const props = [
    ...fields
      .filter((field) => !field.readonly)
      .map((field) => prop(field.name, typeOf(field), meaning(field) ?? field.description)),
    ...attributes.filter(isPlain).map(({ name, type, description }) => prop(name, type.text, description)),
    ...events
      .filter(({ name }) => name.startsWith('elm-') || name === 'load' || name === 'error')
      .map(({ name, type, description }) =>
        prop(`on${name}`, `Handler<${type.text.replace(/<(?=[A-Z])/, '<elm.')}, ${element}>`, description),
      ),
  ];
  return `export interface ${className}Props {\n${props.join('\n')}\n}\n`;
}

/** The text of dist/types/react.d.ts. */
export function reactTypes(manifest) {
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const tags = elements.map(({ name, tagName }) => `      '${tagName}': Props<elm.${name}, ${name}Props>;`);
  const jsx = `declare module 'react' {\n  namespace JSX {\n    interface IntrinsicElements {\n${tags.join('\n')}\n    }\n  }\n}\n`;
  return [HEAD, ...elements.map(propsOf), jsx].join('\n');
}
