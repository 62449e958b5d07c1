// These widgets share one file, since each file costs a page start in every browser.
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addTranslations } from '../../src/entries/translations.ts';
import '../../src/widgets/calendar/index.ts';
import '../../src/widgets/colorselector/index.ts';
import '../../src/widgets/combobox/index.ts';
import '../../src/widgets/fileselector-button/index.ts';
import '../../src/widgets/multibuttonentry/index.ts';
import '../../src/widgets/progressbar/index.ts';
import { click, drag, middleOf, press } from './support/browser.js';
import { deepText, drawn, isMoving, record, show, spy, stillness, until } from './support/page.js';

const inside = (widget, selector) => widget.shadowRoot.querySelector(selector);
const named = (widget, name) => inside(widget, `[aria-label="${name}"]`);
const focusedName = (widget) => widget.shadowRoot.activeElement.ariaLabel;
const type = (text) => sendKeys({ type: text });

describe('elm-progressbar', () => {
  it('reads `value` and `max` as <progress> does', async () => {
    const cases = ['', 'value="3" max="4"', 'value="9"', 'value="-1"', 'value=".5" max="0"', 'value="1" max="x"'];
    for (const attributes of cases) {
      const pair = await show(`<elm-progressbar ${attributes}></elm-progressbar><progress ${attributes}></progress>`);
      const [ours, theirs] = pair.map(({ value, max, position }) => [value, max, position]);
      expect(ours, attributes).to.eql(theirs);
    }
    // HTML's standard reads this as 0, and Firefox's own element as no value.
    const [malformed] = await show('<elm-progressbar value="x"></elm-progressbar>');
    expect([malformed.value, malformed.position]).to.eql([0, 0]);
    expect(() => (document.querySelector('elm-progressbar').value = NaN)).to.throw(RangeError, 'value');
  });

  it('fills from its start by its share, and words that in its language or its format', async () => {
    const [plain, mirrored, sized] = await show(
      `<elm-progressbar value="0.25" lang="de"></elm-progressbar><elm-progressbar value="0.999" dir="rtl" lang="en"></elm-progressbar>
      <elm-progressbar value="3" max="8" unit-format="%.1f MB"></elm-progressbar>`,
    );
    expect([plain, mirrored, sized].map(deepText)).to.eql(['25\u00a0%', '99%', '3.0 MB']);
    mirrored.value = 0.25;
    await drawn(mirrored);
    for (const [widget, start] of [
      [plain, 'left'],
      [mirrored, 'right'],
    ]) {
      const [fill, track] = ['fill', 'track'].map((part) => inside(widget, `[part~=${part}]`).getBoundingClientRect());
      expect(fill.width).to.be.closeTo(track.width / 4, 1.5);
      expect(fill[start]).to.be.closeTo(track[start], 1);
    }
  });

  it('pulses only while it has no value', async () => {
    for (const widget of await show(
      '<elm-progressbar value="0"></elm-progressbar><elm-progressbar style="wheel" value="0"></elm-progressbar>',
    )) {
      widget.value = null;
      await until(isMoving);
      expect(inside(widget, '[role=progressbar]').ariaValueNow).to.equal(null);
      widget.value = 1;
      await stillness();
    }
  });

  it('rests while it is hidden or scrolled away', async () => {
    const [widget] = await show('<elm-progressbar value="0"></elm-progressbar>');
    widget.value = null;
    for (const css of ['display: none', 'position: relative; top: -500vh']) {
      await until(isMoving);
      widget.parentNode.style.cssText = css;
      await stillness();
      widget.parentNode.style.cssText = '';
    }
    await until(isMoving);
  });
});

describe('elm-calendar', () => {
  it('has no value for a date that does not exist, and says so', async () => {
    const warnings = spy(console, 'warn');
    const [widget] = await show('<elm-calendar value="2026-02-30" required></elm-calendar>');
    expect([widget.value, widget.validity.valueMissing]).to.eql(['', true]);
    expect(warnings.join()).to.contain('"2026-02-30"');
  });

  it('moves by days, weeks, months and years within its limits, and picks on Enter', async () => {
    const [widget] = await show(
      '<elm-calendar lang="en-GB" value="2026-01-31" min="2026-01-05" max="2026-06-10"></elm-calendar>',
    );
    const events = record(widget, 'change');
    const seen = [];
    widget.focus();
    for (const key of ['PageDown', 'ArrowRight', 'Home', 'ArrowDown', 'End']) {
      await press(key);
      seen.push(/\d+ \w{3}/.exec(focusedName(widget))[0]);
    }
    expect(seen).to.eql(['28 Feb', '1 Mar', '23 Feb', '2 Mar', '8 Mar']);
    expect([widget.value, events]).to.eql(['2026-01-31', []]);
    await sendKeys({ down: 'Shift' });
    await press('PageDown');
    await sendKeys({ up: 'Shift' });
    await press('ArrowRight', 'Enter', 'Enter');
    expect([widget.value, events]).to.eql(['2026-06-10', ['change']]);
  });

  it('turns the page by its buttons, and picks no day outside its limits', async () => {
    const [widget] = await show('<elm-calendar lang="en-US" value="2026-03-14" max="2026-04-02"></elm-calendar>');
    for (let turn = 0; turn < 2; turn++) await click(middleOf(named(widget, 'Next month')));
    await click(middleOf(named(widget, 'Friday, April 3, 2026')));
    expect(widget.value).to.equal('2026-03-14');
    await click(middleOf(named(widget, 'Thursday, April 2, 2026')));
    expect(widget.value).to.equal('2026-04-02');
    widget.value = '2027-01-01';
    expect(widget.validity.rangeOverflow).to.equal(true);
  });

  it('follows a new `lang`, and the page’s translations', async () => {
    const [widget] = await show('<elm-calendar lang="en-US" value="2026-03-14"></elm-calendar>');
    const firstColumn = () => inside(widget, '[role=columnheader]').textContent;
    expect(firstColumn()).to.equal('Sunday');
    widget.lang = 'de-AT';
    addTranslations('de', { 'Next month': 'Nächster Monat' });
    await drawn(widget);
    expect(firstColumn()).to.equal('Montag');
    expect(deepText(widget)).to.contain('März 2026');
    expect(named(widget, 'Nächster Monat').localName).to.equal('button');
  });
});

describe('elm-colorselector', () => {
  it('is black for what is not a colour, and says so', async () => {
    const warnings = spy(console, 'warn');
    const widgets = await show(
      '<elm-colorselector value="sky"></elm-colorselector><elm-colorselector value="#ABC"></elm-colorselector>',
    );
    expect(widgets.map(({ value }) => value)).to.eql(['#000000', '#aabbcc']);
    expect(warnings.join()).to.contain('"sky"');
  });

  it('fires input during a drag and change at its end, in both directions of text', async () => {
    for (const [direction, sign] of [
      ['ltr', 1],
      ['rtl', -1],
    ]) {
      const [widget] = await show(`<elm-colorselector value="#ff0000" dir="${direction}"></elm-colorselector>`);
      const events = record(widget, 'input', 'change');
      const [x, y] = middleOf(named(widget, 'Lightness'));
      await drag([x + 20 * sign, y], [x + 135 * sign, y + 25]);
      expect([widget.value, events]).to.eql(['#ffffff', ['input', 'input', 'change']]);
      widget.parentNode.remove();
    }
  });

  it('takes a colour of its palette by a click, once', async () => {
    const [widget] = await show('<elm-colorselector><option value="#f00">Red</option></elm-colorselector>');
    const events = record(widget, 'input', 'change');
    for (let times = 0; times < 2; times++) await click(middleOf(named(widget, 'Red')));
    expect([widget.value, events]).to.eql(['#ff0000', ['input', 'change']]);
  });

  it('keeps its hue on the way through black', async () => {
    const [widget] = await show('<elm-colorselector value="#0000ff"></elm-colorselector>');
    named(widget, 'Lightness').focus();
    await press('Home');
    widget.value = '#000000';
    await press('PageUp');
    expect(widget.value).to.equal('#000033');
  });

  it('takes a typed code, and puts the value back for a bad one', async () => {
    const [widget] = await show('<elm-colorselector></elm-colorselector>');
    const events = record(widget, 'input', 'change');
    const field = named(widget, 'Hex code');
    for (const text of ['12AB34', 'no']) {
      field.focus();
      field.select();
      await type(text);
      field.blur();
    }
    expect([widget.value, field.value, events]).to.eql(['#12ab34', '#12ab34', ['input', 'change']]);
  });
});

describe('elm-fileselector-button', () => {
  const files = (...names) => names.map((name) => new File(['text'], name));

  /** Returns whether the widget took the drop. */
  function drop(widget, dropped) {
    const dataTransfer = new DataTransfer();
    for (const file of dropped) dataTransfer.items.add(file);
    const event = new DragEvent('drop', { bubbles: true, cancelable: true, composed: true });
    return !widget.dispatchEvent(Object.defineProperty(event, 'dataTransfer', { value: dataTransfer }));
  }

  it('gives a form what <input type="file"> gives, and is emptied by a reset', async () => {
    const [form] = await show(
      '<form><elm-fileselector-button name="a" multiple required></elm-fileselector-button><input type="file" name="b" multiple></form>',
    );
    const [widget, input] = form.children;
    const sent = (name) => new FormData(form).getAll(name).map((file) => [file.name, file.size, file.type]);
    expect([sent('a'), form.checkValidity()]).to.eql([sent('b'), false]);
    widget.files = files('<b>.txt', 'two.txt');
    input.files = widget.files;
    await drawn(widget);
    expect([sent('a'), form.checkValidity()]).to.eql([sent('b'), true]);
    expect(deepText(widget)).to.contain('2 files');
    form.reset();
    expect([widget.files.length, sent('a')]).to.eql([0, sent('b')]);
  });

  it('opens the picker once for a click or a key, with one click for the page', async () => {
    const [widget] = await show('<elm-fileselector-button accept=".pdf"></elm-fileselector-button>');
    const picker = inside(widget, 'input[type=file][accept=".pdf"]');
    const [opened, events] = [record(picker, 'click'), record(widget.parentNode, 'click', 'input', 'change')];
    picker.onclick = (event) => event.preventDefault();
    await click(middleOf(widget));
    await press('Enter');
    for (const name of ['input', 'change'])
      picker.dispatchEvent(new Event(name, { bubbles: true, composed: name === 'input' }));
    expect([opened.length, events]).to.eql([2, ['click', 'click', 'input', 'change']]);
  });

  it('takes dropped files, but not too many and not while it is disabled', async () => {
    const [widget, off] = await show(
      '<elm-fileselector-button></elm-fileselector-button><elm-fileselector-button disabled></elm-fileselector-button>',
    );
    const events = record(widget, 'change');
    expect([drop(widget, files('a', 'b')), drop(off, files('a')), drop(widget, files('c'))]).to.eql([
      false,
      false,
      true,
    ]);
    expect([widget.files[0].name, events]).to.eql(['c', ['change']]);
  });
});

describe('elm-multibuttonentry', () => {
  it('makes tags at Enter and at commas, none empty or twice, and submits on Enter once it has no text', async () => {
    const [form] = await show('<form><elm-multibuttonentry name="to"></elm-multibuttonentry></form>');
    const events = record(form, 'change', 'submit');
    form.onsubmit = (event) => event.preventDefault();
    form.firstChild.focus();
    await type('a,,a, <b>');
    await press('Enter', 'Enter');
    expect([new FormData(form).getAll('to'), events]).to.eql([
      ['a', '<b>'],
      ['change', 'change', 'submit'],
    ]);
  });

  it('splits pasted lines, and leaves in the field what the page refuses', async () => {
    const [widget] = await show('<elm-multibuttonentry></elm-multibuttonentry>');
    widget.addEventListener('elm-add', (event) => event.detail.value.includes('@') || event.preventDefault());
    const paste = new Event('paste', { bubbles: true, cancelable: true });
    inside(widget, 'input').dispatchEvent(
      Object.assign(paste, { clipboardData: { getData: () => 'a@x\r\nnobody\nb@x' } }),
    );
    expect([widget.values, inside(widget, 'input').value]).to.eql([['a@x', 'b@x'], 'nobody']);
  });

  it('removes one tag for a key or a click on its cross, and keeps the focus', async () => {
    const [widget] = await show('<elm-multibuttonentry values="a, b, c, d" aria-label="Tags"></elm-multibuttonentry>');
    widget.focus();
    await press('Backspace', 'ArrowLeft', 'Delete');
    expect([widget.values, focusedName(widget)]).to.eql([['a', 'b', 'd'], 'Remove d']);
    await press('Backspace');
    expect([widget.values, widget.shadowRoot.activeElement.localName]).to.eql([['a', 'b'], 'input']);
    await click(middleOf(named(widget, 'Remove a')));
    expect(widget.values).to.eql(['b']);
    widget.readonly = true;
    await drawn(widget);
    await click(middleOf(named(widget, 'Remove b')));
    expect(widget.values).to.eql(['b']);
  });
});

describe('elm-combobox', () => {
  const CITIES =
    '<option>Lisbon</option><option disabled>Lima</option><option value="Wien">Vienna</option><option>São Paulo</option>';
  const rowsOf = (widget) => [...widget.shadowRoot.querySelectorAll('[role=option]')];
  const textsOf = (widget) => rowsOf(widget).map(({ textContent }) => textContent);

  it('narrows its list as the user types, and keeps a text that matches nothing', async () => {
    const [widget] = await show(`<elm-combobox>${CITIES}</elm-combobox><input>`);
    const events = record(widget.parentNode, 'input', 'change');
    widget.focus();
    await type('SA');
    await until(() => `${textsOf(widget)}` === 'São Paulo');
    await type('x');
    await until(() => `${textsOf(widget)}` === 'No results');
    await press('ArrowDown', 'Tab');
    expect([widget.value, widget.open, events]).to.eql(['SAx', false, ['input', 'input', 'input', 'change']]);
  });

  it('takes a row by the arrows and Enter, past a disabled one, and does not submit then', async () => {
    const [form] = await show(`<form><elm-combobox name="city">${CITIES}</elm-combobox></form>`);
    const events = record(form, 'input', 'change', 'submit');
    form.onsubmit = (event) => event.preventDefault();
    form.firstChild.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([new FormData(form).get('city'), inside(form.firstChild, 'input').value, events]).to.eql([
      'Wien',
      'Wien',
      ['input', 'change'],
    ]);
    await press('Enter');
    expect(events.at(-1)).to.equal('submit');
  });

  it('opens and closes by its arrow, and takes a row by a click, with the focus in the field', async () => {
    const [widget] = await show(`<elm-combobox>${CITIES}</elm-combobox>`);
    const arrow = middleOf(inside(widget, '[part~=arrow]'));
    for (const isOpen of [true, false, true]) {
      await click(arrow);
      await stillness();
      expect(widget.open).to.equal(isOpen);
    }
    await drawn(widget);
    await click(middleOf(rowsOf(widget)[1]));
    expect([widget.value, widget.open]).to.eql(['', true]);
    await click(middleOf(rowsOf(widget)[3]));
    expect([widget.value, widget.open, widget.shadowRoot.activeElement.localName]).to.eql([
      'São Paulo',
      false,
      'input',
    ]);
  });

  it('draws only the first rows of a long list, and follows options that change while it is open', async () => {
    const many = Array.from({ length: 2000 }, (_, index) => `<option>${index}</option>`).join('');
    const [widget] = await show(`<elm-combobox>${many}</elm-combobox>`);
    widget.focus();
    await press('ArrowUp');
    await until(() => textsOf(widget).includes('1999'));
    expect(rowsOf(widget).length).to.be.below(100);
    widget.innerHTML = CITIES;
    await until(() => rowsOf(widget).length === 4);
  });
});
