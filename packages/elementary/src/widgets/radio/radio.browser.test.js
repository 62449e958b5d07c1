import { expect } from 'chai';
import './index.ts';
import { press } from '../../../test/browser/support/browser.js';
import { show } from '../../../test/browser/support/page.js';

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
