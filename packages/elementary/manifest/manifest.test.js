import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyze } from './analyze.js';
import * as library from '../src/index.ts';

const elements = (await analyze()).modules.flatMap(({ declarations }) => declarations);
const named = (list, name) => list.find((item) => item.name === name);

test('the manifest has every element that the package exports', () => {
  const exported = Object.keys(library).filter((name) => name.startsWith('Elm'));
  assert.deepEqual(elements.map(({ name }) => name).sort(), exported.sort());
});

test('it has what an element inherits, with types and defaults, and nothing private', () => {
  const { attributes, members, events } = named(elements, 'ElmSlider');
  const { type, default: fallback, fieldName } = named(attributes, 'max');
  assert.deepEqual([type.text, fallback, fieldName], ['number', '100', 'max']);
  assert.equal(named(attributes, 'unit-format').fieldName, 'unitFormat');
  assert.ok(named(events, 'change') && named(members, 'checkValidity'));
  for (const name of ['draw', 'skin', 'connectedCallback', 'properties']) assert.equal(named(members, name), undefined);
  assert.ok(named(named(elements, 'ElmEntry').events, 'elm-activate'));
});

test('an override that describes itself has its own words and parameters', () => {
  const close = (element) => named(named(elements, element).members, 'close');
  assert.equal(close('ElmPopup').parameters[0].name, 'returnValue');
  assert.match(close('ElmPopup').description, /returnValue/);
  assert.equal(close('ElmMenu').parameters, undefined);
});
