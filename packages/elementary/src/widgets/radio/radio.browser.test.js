import { expect } from 'chai';
import './index.ts';
import { accessibilityTree, itWithDevTools, press } from '../../../test/browser/support/browser.js';
import { add, drawn, record, show } from '../../../test/browser/support/page.js';

describe('elm-radio', () => {
  const radios = (name, ...attributes) =>
    attributes.map((each, index) => `<elm-radio name="${name}" value="${index}" ${each}>R</elm-radio>`).join('');

  it('is one tab stop for its group, within which the arrows choose and skip what is disabled', async () => {
    const [form] = await show(`<form><input>${radios('a', '', 'checked', 'disabled', '')}<input></form>`);
    const chosen = [];
    form.onchange = ({ target }) => chosen.push(target.value);
    form.firstChild.focus();
    await press('Tab', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'Tab');
    expect([chosen, new FormData(form).getAll('a')]).to.eql([['3', '0', '3'], ['3']]);
    expect(document.activeElement).to.equal(form.lastChild);
  });

  it('makes a group of one name in one form, which `required` on any member covers', async () => {
    const [first, second] = await show(
      `<form>${radios('a', 'required', '')}</form><form>${radios('a', 'checked')}</form>`,
    );
    expect([...first.children].map((radio) => radio.validity.valueMissing)).to.eql([true, true]);
    first.lastChild.checked = true;
    expect([first.checkValidity(), second.firstChild.checked]).to.eql([true, true]);
    first.append(second.firstChild);
    expect([...first.children].map((radio) => radio.checked)).to.eql([false, false, true]);
  });
});

describe('elm-radio-group', () => {
  const RADIOS = '<elm-radio value="s">S</elm-radio><p><elm-radio value="l">L</elm-radio></p>';

  it('submits one value for radios with no name, which are one tab stop, and resets', async () => {
    const [form] = await show(
      `<form><input><elm-radio-group name="size" value="l">${RADIOS}</elm-radio-group><input></form>`,
    );
    const group = form.children[1];
    const events = record(group, 'input', 'change');
    const sent = () => new FormData(form).getAll('size');
    expect(sent()).to.eql(['l']);
    form.firstChild.focus();
    await press('Tab', 'ArrowDown', 'Tab');
    expect([sent(), group.value, events]).to.eql([['s'], 's', ['input', 'change']]);
    expect(document.activeElement).to.equal(form.lastChild);
    form.reset();
    expect(sent()).to.eql(['l']);
    group.disabled = true;
    expect(sent()).to.eql([]);
  });

  it('takes a value before it has its radios, and is invalid with none where one is required', async () => {
    const group = add('<elm-radio-group required></elm-radio-group>').firstChild;
    group.value = 'l';
    group.innerHTML = RADIOS;
    expect([group.value, group.checkValidity()]).to.eql(['l', true]);
    group.lastChild.remove();
    await drawn(group);
    expect([group.value, group.reportValidity(), document.activeElement]).to.eql(['', false, group.firstChild]);
  });

  itWithDevTools('is in the accessibility tree once, named by its label', async () => {
    await show(`<elm-radio-group label="Size">${RADIOS}</elm-radio-group>`);
    const groups = (await accessibilityTree()).filter(({ role }) => role === 'radiogroup');
    expect(groups.map(({ name }) => name)).to.eql(['Size']);
  });
});
