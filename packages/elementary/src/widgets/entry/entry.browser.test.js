import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import './index.ts';
import { click, middleOf, press } from '../../../test/browser/support/browser.js';
import { add, drawn, frame, record, show, until } from '../../../test/browser/support/page.js';
import { overlay, TEXT_STYLE } from '../../../test/browser/support/themes.js';

const type = (text) => sendKeys({ type: text });
const controlOf = (entry) => entry.shadowRoot.querySelector('[part=control]');

describe('elm-entry', () => {
  it('takes the focus as soon as it is on the page', async () => {
    const entry = add('<elm-entry></elm-entry>').firstChild;
    entry.focus();
    expect(document.activeElement).to.equal(entry);
    await type('<b>&');
    expect(entry.value).to.equal('<b>&');
  });

  it('shows the placeholder only while it is empty', async () => {
    const [entry] = await show('<elm-entry placeholder="Name"></elm-entry>');
    const guide = entry.shadowRoot.querySelector('[part~="elm.guide"]');
    const shows = () => guide.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    expect([guide.textContent, guide.ariaHidden, shows()]).to.eql(['Name', 'true', true]);
    await click(middleOf(entry));
    await type('a');
    await until(() => !shows());
  });

  it('keeps its size under long text, and scrolls to the caret', async () => {
    const [entry] = await show('<elm-entry size="5"></elm-entry>');
    const size = () => [entry.offsetWidth, entry.offsetHeight, controlOf(entry).offsetWidth];
    const before = size();
    entry.value = 'long '.repeat(20);
    entry.focus();
    await type('x');
    await frame();
    expect(size()).to.eql(before);
    expect(entry.value).to.match(/ x$/);
    expect(controlOf(entry).scrollLeft).to.be.above(100);
  });

  it('submits on Enter in one line, and breaks the line in several', async () => {
    const [form] = await show(
      '<form><elm-entry name="a"></elm-entry><elm-entry name="b" multiline></elm-entry></form>',
    );
    form.onsubmit = (event) => event.preventDefault();
    const seen = record(form, 'change', 'elm-activate', 'submit');
    form.firstChild.focus();
    await press('a', 'Enter', 'Tab', 'b', 'Enter', 'c');
    expect(seen).to.eql(['change', 'elm-activate', 'submit']);
    expect(Object.fromEntries(new FormData(form))).to.eql({ a: 'a', b: 'b\nc' });
  });

  it('is as high as its rows, and keeps its value when it changes kind', async () => {
    const [entry] = await show('<elm-entry>first</elm-entry>');
    const height = entry.offsetHeight;
    entry.value += ' second';
    Object.assign(entry, { multiline: true, rows: 5 });
    await until(() => entry.offsetHeight > height * 2);
    expect([entry.value, controlOf(entry).localName]).to.eql(['first second', 'textarea']);
    entry.password = true;
    await until(() => entry.offsetHeight === height);
    expect([entry.value, controlOf(entry).type]).to.eql(['first second', 'password']);
  });

  it("has <input>'s constraints", async () => {
    const [email, short, fixed] = await show(
      '<elm-entry type="email" value="no"></elm-entry><elm-entry maxlength="2" pattern="\\d+"></elm-entry><elm-entry readonly value="r"></elm-entry>',
    );
    expect(email.validity.typeMismatch).to.equal(true);
    email.value = 'a@b.c';
    short.focus();
    await press('1', 'x', '3', 'Tab', '4');
    expect([email.validity.valid, short.value, short.validity.patternMismatch, fixed.value]).to.eql([
      true,
      '1x',
      true,
      'r',
    ]);
  });

  it("offers its part's filters and cursors", async () => {
    const [form] = await show('<form><elm-entry name="a" value="xz"></elm-entry></form>');
    const { entry } = form.firstChild;
    entry.addInsertFilter((text) => text.toUpperCase());
    form.firstChild.setSelectionRange(1, 1);
    entry.insert('y');
    expect(new FormData(form).get('a')).to.equal('xYz');
    const seen = record(form, 'input');
    form.firstChild.focus();
    await type('q');
    expect([form.firstChild.value, seen]).to.eql(['xYQz', ['input']]);
  });

  it('keeps its value, selection and focus when only its text group changes', async () => {
    const [entry] = await show('<elm-entry></elm-entry>');
    entry.focus();
    await type('abcd');
    entry.setSelectionRange(1, 3);
    await overlay(`${TEXT_STYLE} collections { group { name: "elm/entry/base-single/default"; parts {
      textblock { "elm.text"; entry_mode: EDITABLE; desc { text { style: "s"; min: 1 1; } } } } } }`);
    await type('-');
    expect([entry.value, getComputedStyle(controlOf(entry)).fontSize]).to.eql(['a-d', '31.25px']);
  });

  const TYPED = [
    ['type="number" min="2" max="20" step="2"', ['1', '3', 'ArrowUp', 'e']],
    ['type="date" min="2020-01-01"', [...'01022019', 'ArrowUp', 'Backspace']],
    ['type="time" step="600"', [...'1015', 'ArrowUp']],
    ['type="search"', ['a', 'b', 'Escape']],
    ['type="email" multiple', [...'a@b,c']],
  ];
  for (const [attributes, keys] of TYPED) {
    it(`takes keys as <input ${attributes}> does`, async () => {
      const logs = [];
      for (const field of await show(`<elm-entry ${attributes}></elm-entry><input ${attributes}>`)) {
        const log = record(field, 'input', 'change');
        field.focus();
        for (const key of keys) {
          await press(key);
          log.push([field.value, field.valueAsNumber, field.validationMessage, field.validity.badInput]);
        }
        field.blur();
        logs.push(log);
      }
      expect(logs[0]).to.eql(logs[1]);
    });
  }

  it('steps a number and takes a date before it is on a page', () => {
    const [number, date] = [
      { type: 'number', step: 5, value: '5' },
      { type: 'date', valueAsDate: new Date(0) },
    ].map((properties) => Object.assign(document.createElement('elm-entry'), properties));
    number.stepUp(2);
    expect([number.valueAsNumber, date.value]).to.eql([15, '1970-01-01']);
  });

  it('is emptied by its clear button, which shows only while there is something to clear', async () => {
    for (const entry of await show(
      '<elm-entry clearable value="a"></elm-entry><elm-entry clearable type="date" value="2020-01-01"></elm-entry>',
    )) {
      const button = entry.shadowRoot.querySelector('[part=clear]');
      const seen = record(entry, 'input', 'change');
      await click(middleOf(button));
      expect([entry.value, seen, entry.shadowRoot.activeElement]).to.eql(['', ['input', 'change'], controlOf(entry)]);
      expect(getComputedStyle(button).visibility).to.equal('hidden');
    }
  });

  it('shows a password for its button, keeps the caret, and still owes its change', async () => {
    const [form] = await show('<form><elm-entry password revealable></elm-entry><input></form>');
    const entry = form.firstChild;
    const seen = record(entry, 'change', 'blur', 'elm-activate');
    entry.focus();
    await press('a', 'c', 'ArrowLeft');
    await click(middleOf(entry.shadowRoot.querySelector('[part=reveal]')));
    await press('b');
    expect([entry.value, controlOf(entry).type, seen]).to.eql(['abc', 'text', []]);
    await press('Tab', 'Enter');
    await drawn(entry);
    expect([controlOf(entry).type, entry.shadowRoot.activeElement.id, seen]).to.eql(['password', 'reveal', ['change']]);
  });

  it('starts Latin text at the right of a right-to-left page', async () => {
    const [entry] = await show('<elm-entry dir="rtl" value="abc"></elm-entry>');
    const { direction, textAlign } = getComputedStyle(controlOf(entry));
    expect(`${direction} ${textAlign}`).to.match(/^rtl (right|start)$/);
  });
});
