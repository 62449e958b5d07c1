import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addTranslations, languageOf, translate } from './words.ts';

const element = (lang, parentElement = null, host = undefined) => ({
  parentElement,
  getAttribute: () => lang,
  getRootNode: () => ({ host }),
});

test('the language is the nearest lang, also beyond a shadow root', () => {
  assert.equal(languageOf(element(null, element('pt-br', element('de')))), 'pt-BR');
  assert.equal(languageOf(element(null, null, element('de'))), 'de');
  assert.equal(languageOf(element('', element('de'))), undefined);
  assert.equal(languageOf(element(null)), undefined);
});

test('a lang that Intl would refuse gives a warning and no language', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  assert.equal(languageOf(element('en_US')), undefined);
  assert.match(warn.mock.calls[0].arguments[0], /lang="en_US"/);
});

test('a word comes from the variety, then the language, and then is English', () => {
  addTranslations('pt', { Back: 'Voltar', File: 'Ficheiro' });
  addTranslations('pt-BR', { File: 'Arquivo' });
  const said = ['File', 'Back', 'Close'].map((english) => translate(element('pt-BR'), english));
  assert.deepEqual(said, ['Arquivo', 'Voltar', 'Close']);
  assert.equal(translate(element('fr'), 'Back'), 'Back');
});

test('values are filled in as they are written', () => {
  addTranslations('de', { 'Remove {item}': '{item} entfernen' });
  assert.equal(translate(element('de'), 'Remove {item}', { item: '$& {item}' }), '$& {item} entfernen');
});

test('bad translations are refused by name', () => {
  assert.throws(() => addTranslations('not a tag', {}), /"not a tag" is not a language tag/);
  assert.throws(() => addTranslations('de'), /an object/);
  assert.throws(() => addTranslations('de', { Back: 3 }), /"Back" is not a string/);
});
