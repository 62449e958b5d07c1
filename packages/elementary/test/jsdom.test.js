// Users' unit tests often run in jsdom, which has no layout. A widget draws nothing there, but it must work.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { JSDOM, VirtualConsole } from 'jsdom';
import { bundleFixtures } from './support/fixtures-bundle.js';

const errors = [];
const virtualConsole = new VirtualConsole().on('jsdomError', (error) =>
  errors.push(error.detail?.stack ?? error.message),
);
const { window } = new JSDOM('', { runScripts: 'outside-only', virtualConsole });
// Test runners leave Node's own globals in reach.
Object.assign(window, { TextDecoder, TextEncoder, structuredClone });
window.eval(await bundleFixtures());

async function show(html) {
  window.document.body.innerHTML = html;
  const elements = [...window.document.body.querySelectorAll('*')];
  await Promise.all(elements.map((element) => element.updateComplete));
  await new Promise(setImmediate);
  assert.deepEqual(errors.splice(0), []);
  return elements;
}

for (const { tag, name = tag, html, form, setUp } of window.fixtures) {
  test(`${name} is made with no error, and holds its value`, async () => {
    const widget = (await show(html('', 'Label'))).find(({ localName }) => localName === tag);
    assert.ok(widget instanceof window.customElements.get(tag));
    if (!form) return;
    await setUp?.(widget);
    widget[form.property] = form.other;
    await widget.updateComplete;
    assert.deepEqual(widget[form.property], form.other);
  });
}

for (const { tag, html } of window.fixtures.filter(({ popup }) => popup?.trigger)) {
  test(`${tag} opens from a button, closes, and says so`, async () => {
    const [button, widget] = await show(`<button popovertarget="it"></button>${html('id="it"', 'Label')}`);
    const events = [];
    for (const type of ['elm-open', 'elm-close']) widget.addEventListener(type, () => events.push(widget.open));
    button.click();
    await widget.updateComplete;
    widget.close();
    await show('');
    assert.deepEqual(events, [true, false]);
  });
}

test('a check fires its events, and a button submits its form', { skip: !!process.env.WIDGETS }, async () => {
  const [form, check, button] = await show('<form><elm-check required>A</elm-check><elm-button>Go</elm-button></form>');
  const events = [];
  for (const type of ['click', 'input', 'change']) check.addEventListener(type, () => events.push(type));
  form.addEventListener('submit', (event) => (event.preventDefault(), events.push('submit')));
  assert.equal(check.checkValidity(), false);
  check.click();
  button.click();
  assert.deepEqual(
    [events, check.checked, check.checkValidity()],
    [['click', 'input', 'change', 'submit'], true, true],
  );
});
