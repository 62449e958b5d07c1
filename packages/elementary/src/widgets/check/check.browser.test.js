import { expect } from 'chai';
import { compilerOptions } from '../../entries/vue.ts';
import './index.ts';
import '../radio/index.ts';
import { click, middleOf } from '../../../test/browser/support/browser.js';
import { add, deepText, drawn, record, show, spy, until } from '../../../test/browser/support/page.js';

describe('elm-check', () => {
  it('has changed when click is heard, and goes back if that is cancelled', async () => {
    const [check] = await show('<elm-check>A</elm-check>');
    const seen = record(check, 'change');
    check.onclick = (event) => (seen.push(check.checked), event.preventDefault());
    await click(middleOf(check));
    expect([seen, check.checked]).to.eql([[true], false]);
  });

  it('shows a toggle’s two texts', async () => {
    const [check] = await show('<elm-check style="toggle" on-text="Yes" off-text="No"></elm-check>');
    expect(deepText(check)).to.contain('No');
    check.checked = true;
    await until(() => deepText(check).includes('Yes'));
  });

  it('is indeterminate as <input> is, until a click that is not cancelled', async () => {
    const [twin, check] = await show('<input type="checkbox"><elm-check>A</elm-check>');
    const signals = [];
    check.onSignal('elm,state,check,*', 'elm', (emission) => signals.push(emission.split(',').at(-1)));
    check.indeterminate = twin.indeterminate = true;
    await drawn(check);
    expect(check.shadowRoot.querySelector('[role]').ariaChecked).to.equal('mixed');
    expect(signals).to.eql(['off', 'indeterminate']);
    expect(check.shadowRoot.querySelector('[part~=dash]').checkVisibility({ visibilityProperty: true })).to.equal(true);
    for (const isCancelled of [true, false]) {
      for (const each of [twin, check]) {
        each.onclick = () => !isCancelled;
        await click(middleOf(each));
      }
      expect([check.checked, check.indeterminate]).to.eql([!isCancelled, isCancelled]);
      expect([twin.checked, twin.indeterminate]).to.eql([!isCancelled, isCancelled]);
    }
  });

  async function mountVue(options, template) {
    const { createApp } = await import('vue/dist/vue.esm-browser.prod.js');
    const root = add('');
    const data = () => ({ on: true, days: [], size: 's', side: 'left' });
    const model = createApp({ data, compilerOptions: options, template }).mount(root);
    await drawn(root);
    return [model, ...root.querySelectorAll('elm-check, elm-radio')];
  }

  it('is bound by Vue’s v-model, as are radios and their group', async () => {
    const [model, ...all] = await mountVue(
      compilerOptions,
      `<elm-check v-model="on" /><elm-check v-model="days" value="mon" />
      <elm-radio v-for="value in ['s', 'l']" name="size" :value v-model="size" />
      <elm-radio-group v-model="side"><elm-radio value="left" /><elm-radio value="right" /></elm-radio-group>`,
    );
    const [check, day, , large, , right] = all;
    const states = () => all.map(({ checked }) => +checked).join('');
    expect(states()).to.equal('101010');
    const warnings = spy(console, 'warn');
    for (const each of [check, day, large, right]) each.click();
    expect([model.on, [...model.days], model.size, model.side, warnings]).to.eql([false, ['mon'], 'l', 'right', []]);
    await drawn();
    Object.assign(model, { on: true, days: [], size: 's', side: 'left' });
    await drawn();
    expect(states()).to.equal('101010');
  });

  it('needs a `type` for v-model without our options for Vue’s compiler, and says so', async () => {
    const [model, typed, untyped] = await mountVue(
      { isCustomElement: compilerOptions.isCustomElement },
      '<elm-check type="checkbox" v-model="on" /><elm-check v-model="side" />',
    );
    const warnings = spy(console, 'warn');
    typed.click();
    expect([model.on, warnings]).to.eql([false, []]);
    untyped.click();
    expect(warnings.join()).to.contain('elementary-dom/vue');
  });
});
