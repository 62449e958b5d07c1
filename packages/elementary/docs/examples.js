import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SOURCES } from '../build/widgets.js';

/** The markup under each `@example` in the doc comments of a widget's elements, by tag. */
export function examplesOf(widget) {
  const folder = join(SOURCES, 'widgets', widget);
  const files = readdirSync(folder).filter((file) => file.endsWith('.ts'));
  const comments = files.flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/^\/\*\*$.*?\*\//gms) ?? []);
  const examples = {};
  for (const comment of comments) {
    const blocks = comment.replace(/^ \* ?/gm, '').split(/^(?=@)/m);
    const bodiesOf = (tag) => blocks.filter((one) => one.startsWith(tag)).map((one) => one.slice(tag.length).trim());
    for (const tag of bodiesOf('@tag ')) examples[tag.split(/\s/)[0]] = bodiesOf('@example');
  }
  return examples;
}

/** The example that a widget's page opens with, and that its picture shows. */
export function firstExample(widget) {
  const example = examplesOf(widget)[`elm-${widget}`]?.[0];
  if (!example) throw new Error(`The doc comment of <elm-${widget}> has no @example.`);
  return example;
}
