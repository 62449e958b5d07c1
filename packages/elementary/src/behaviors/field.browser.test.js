import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../widgets/calendar/index.ts';
import '../widgets/check/index.ts';
import '../widgets/combobox/index.ts';
import '../widgets/entry/index.ts';
import '../widgets/hoversel/index.ts';
import '../widgets/list/index.ts';
import '../widgets/multibuttonentry/index.ts';
import '../widgets/radio/index.ts';
import '../widgets/slider/index.ts';
import '../widgets/spinner/index.ts';
import { accessibilityTree, click, itWithDevTools, middleOf, press } from '../../test/browser/support/browser.js';
import { add, drawn, frame, record, show, spy } from '../../test/browser/support/page.js';
import { overlay } from '../../test/browser/support/themes.js';

const noteOf = (field, name) => field.shadowRoot.querySelector(`[part=${name}]`);
const ROLES = { 'elm-entry': 'textbox', 'elm-spinner': 'spinbutton', 'elm-slider': 'slider' };

const CHILD_LABELLED = ['elm-entry', 'elm-spinner', 'elm-hoversel'];

describe('a field', () => {
  for (const [tag, role] of Object.entries(ROLES)) {
    itWithDevTools(`ties the label, hint and message of ${tag} to its control`, async () => {
      const [field] = await show(
        `<${tag} label="Size" hint="In cm" aria-describedby="more"></${tag}><p id="more">More</p>`,
      );
      const stated = async () => {
        const nodes = (await accessibilityTree()).filter((node) => node.role === role);
        const ids = field.shadowRoot.getElementById('control').getAttribute('aria-describedby').split(' ');
        const texts = ids.map((id) => field.shadowRoot.getElementById(id).textContent);
        return [nodes.map(({ name, invalid }) => `${name} ${invalid ?? false}`), texts];
      };
      expect(await stated()).to.eql([['Size false'], ['In cm', 'More']]);
      field.setCustomValidity('Too <b>big');
      field.reportValidity();
      await drawn(field);
      expect(await stated()).to.eql([['Size true'], ['In cm', 'Too <b>big', 'More']]);
    });
  }

  it('keeps the property `label` for the child text of an entry, a spinner and a hoversel that have no such attribute', async () => {
    const root = add('<elm-entry label="Old"></elm-entry>');
    const [entry, spinner, hoversel] = CHILD_LABELLED.map((tag) =>
      root.appendChild(Object.assign(document.createElement(tag), { label: 'Own' })),
    );
    root.firstChild.label = 'New';
    await drawn(root);
    for (const field of [entry, spinner, hoversel])
      expect([field.label, field.textContent, noteOf(field, 'label')]).to.eql(['Own', 'Own', null]);
    expect([entry.value, spinner.shadowRoot.getElementById('control').ariaLabel]).to.eql(['Own', 'Own']);
    expect([root.firstChild.value, noteOf(root.firstChild, 'label').textContent]).to.eql(['', 'New']);
  });

  it('takes a visible `label` from React and from Vue', async () => {
    const { createElement, createRoot, flushSync } = await import('/react.js');
    const { h, render } = await import('vue/dist/vue.runtime.esm-browser.prod.js');
    for (const tag of [...CHILD_LABELLED, 'elm-radio-group']) {
      const holders = [add(''), add('')];
      const root = createRoot(holders[0]);
      for (const label of ['Mail', undefined, 'Name']) {
        flushSync(() => root.render(createElement(tag, { label })));
        render(h(tag, { label }), holders[1]);
        await drawn();
        for (const { firstChild: field } of holders)
          expect([noteOf(field, 'label')?.textContent, field.textContent], tag).to.eql([label, '']);
      }
    }
  });

  it('shows its label above it and its hint below it, which wraps and does not widen it', async () => {
    const [plain, field] = await show(`<elm-entry></elm-entry><elm-entry hint="${'word '.repeat(30)}"></elm-entry>`);
    field.setAttribute('label', 'Name');
    await drawn(field);
    const [label, control, hint] = ['label', 'control', 'hint'].map((name) =>
      noteOf(field, name).getBoundingClientRect(),
    );
    expect([label.bottom <= control.top, control.bottom <= hint.top]).to.eql([true, true]);
    expect([field.offsetWidth, field.value, field.label]).to.eql([plain.offsetWidth, '', 'Name']);
    await click(middleOf(noteOf(field, 'label')));
    expect(document.activeElement).to.equal(field);
  });

  for (const html of [
    '<elm-check>A</elm-check>',
    '<elm-hoversel>A</elm-hoversel>',
    '<elm-radio-group><elm-radio>A</elm-radio></elm-radio-group>',
  ]) {
    it(`makes room for whole words under ${html}, as far as the page allows`, async () => {
      const [field] = await show(html);
      const widthWith = async (message) => {
        field.setCustomValidity(message);
        field.reportValidity();
        await drawn(field);
        return field.offsetWidth;
      };
      const ownWidth = field.offsetWidth;
      expect(await widthWith('Please choose one of the available options')).to.equal(140);
      expect(noteOf(field, 'message').offsetWidth).to.equal(140);
      expect(await widthWith('No')).to.equal(ownWidth);
      field.parentNode.style.width = '100px';
      expect(await widthWith('Please choose one of the available options')).to.equal(100);
    });
  }

  for (const name of ['calendar', 'combobox', 'entry', 'hoversel', 'list', 'multibuttonentry', 'spinner']) {
    it(`has the border of elm-${name} show that it is not valid, until it is`, async () => {
      const [field] = await show(`<elm-${name}></elm-${name}>`);
      const states = [];
      for (const message of ['No', '']) {
        field.setCustomValidity(message);
        field.reportValidity();
        await drawn(field);
        states.push(field.edje.part('border').state.name);
      }
      expect(states).to.eql(['invalid', 'default']);
    });
  }

  it('leaves a note to a theme that has a part for it', async () => {
    await overlay(`collections { group { "elm/spinner/base/default"; parts {
      text { "elm.text"; desc { text { font: "Sans"; size: 9; min: 1 1; } } } text { "elm.text.hint"; inherit: "elm.text"; } } } }`);
    const [field] = await show('<elm-spinner hint="In cm"></elm-spinner>');
    expect([field.edje.part('elm.text.hint').text, noteOf(field, 'hint').offsetHeight]).to.eql(['In cm', 1]);
    expect(noteOf(field, 'hint').offsetWidth).to.equal(1);
  });

  const STEPS = {
    'is visited and left': [false, () => press('Tab')],
    'is being typed in': [false, () => press('a')],
    'is edited and left': [true, () => press('a', 'Tab')],
    'is checked by a script': [false, (field) => field.form.checkValidity()],
    'is submitted by Enter': [true, () => press('Enter')],
    'is submitted by a click': [true, (field) => click(middleOf(field.form.lastChild))],
    'is edited, left and reset': [false, (field) => press('a', 'Tab').then(() => field.form.reset())],
  };
  for (const [name, [isInvalid, act]] of Object.entries(STEPS)) {
    it(`is ${isInvalid ? '' : 'not '}user-invalid when it ${name}`, async () => {
      const [field] = await show(
        '<form><elm-entry type="email" required></elm-entry><button>Go</button></form>',
        'elm-entry',
      );
      field.focus();
      await act(field);
      await frame();
      expect(field.matches(':state(user-invalid)')).to.equal(isInvalid);
      expect(noteOf(field, 'message').textContent).to.equal(isInvalid ? field.validationMessage : '');
    });
  }

  it('does not move a button from under the pointer, and drops its message once the value is mended', async () => {
    const [field, button] = await show(
      '<elm-entry type="email"></elm-entry><button style="display: block">Go</button>',
    );
    const clicks = record(button, 'click');
    field.focus();
    await press('a');
    await click(middleOf(button));
    await frame();
    expect([clicks, field.matches(':state(user-invalid)')]).to.eql([['click'], true]);
    field.focus();
    await press('End');
    await sendKeys({ type: '@b.c' });
    expect([noteOf(field, 'message'), field.matches(':state(user-valid)')]).to.eql([null, true]);
  });

  it('gives the browser nothing to restore where it or its form has autocomplete="off"', () => {
    const calls = spy(ElementInternals.prototype, 'setFormValue', { callThrough: true });
    const stateOf = (form, own) => {
      add(`<form ${form}><elm-entry ${own}></elm-entry></form>`).querySelector('elm-entry').value = 'typed';
      return calls.at(-1)[1];
    };
    const [off, on] = ['autocomplete="off"', 'autocomplete="name"'];
    expect([stateOf('', ''), stateOf('', off), stateOf(off, ''), stateOf(off, on)]).to.eql([
      'typed',
      null,
      null,
      'typed',
    ]);
  });
});
