import { expect } from 'chai';
import './index.ts';
import {
  click,
  drag,
  middleOf,
  mouseDown,
  mouseUp,
  moveTo,
  pointIn,
  press,
} from '../../../test/browser/support/browser.js';
import { drawn, record, show, until } from '../../../test/browser/support/page.js';
import { themeUrl, use } from '../../../test/browser/support/themes.js';

const textOf = (spinner) => spinner.shadowRoot.querySelector('[part~=elm-text]').textContent;

describe('elm-spinner', () => {
  const wheel = (element, deltaY) => element.dispatchEvent(new WheelEvent('wheel', { deltaY, cancelable: true }));

  it('steps by keys and the wheel, wraps, and formats', async () => {
    const [spinner] = await show('<elm-spinner min="1" max="2" step="0.25" wrap format="%.2f kg"></elm-spinner>');
    const values = [];
    spinner.onchange = () => values.push(spinner.value);
    spinner.focus();
    await press('ArrowUp', 'End', 'ArrowUp', 'ArrowDown');
    wheel(spinner, 1);
    await drawn(spinner);
    expect([values, textOf(spinner)]).to.eql([[1.25, 2, 1, 2, 1.75], '1.75 kg']);
    spinner.formatter = (value) => (value > 1.5 ? 'heavy' : 'light');
    expect(spinner.edje.part('elm.text').text).to.equal('heavy');
  });

  it('takes a typed number on Enter or on leaving, and drops it on Escape', async () => {
    const [spinner, next] = await show('<elm-spinner value="5"></elm-spinner><input>');
    const events = record(spinner, 'input', 'change');
    await click(middleOf(spinner));
    await press('4', '2', 'Enter');
    expect([spinner.value, events]).to.eql([42, ['input', 'change']]);
    await press('7', 'Escape', '1', 'x', 'Enter');
    expect([spinner.value, spinner.validity.badInput, document.activeElement]).to.eql([42, true, spinner]);
    await press('Escape');
    expect(spinner.validity.valid).to.equal(true);
    await press('9', '9', '9', 'Tab');
    expect([spinner.value, document.activeElement]).to.eql([100, next]);
    spinner.noTyping = true;
    spinner.focus();
    await press('3', 'Enter');
    expect(spinner.value).to.equal(100);
  });

  it('swallows three buttons where its group has parts for them, and is dragged', async () => {
    await use('Extension', themeUrl('buttoned-spinner.edc'));
    const [spinner] = await show('<elm-spinner style="buttoned" value="10"></elm-spinner>');
    const values = [];
    spinner.onchange = () => values.push(spinner.value);
    for (const part of ['inc', 'inc', 'dec']) await click(pointIn(spinner, `elm.swallow.${part}_button`));
    const [x, y] = middleOf(spinner);
    await drag([x - 5, y], [x + 15, y]);
    expect(textOf(spinner)).to.equal('16');
    await click([x, y]);
    await press('3', 'Enter');
    expect(values).to.eql([11, 12, 11, 16, 3]);
  });

  it('repeats while an arrow is held, and fires change when it is let go', async () => {
    const [spinner] = await show('<elm-spinner></elm-spinner>');
    const changes = record(spinner, 'change');
    const { right, top, height } = spinner.getBoundingClientRect();
    await moveTo([right - 12, top + height * 0.4]);
    await mouseDown();
    await until(() => spinner.value > 1);
    expect(changes).to.eql([]);
    await mouseUp();
    expect(changes).to.eql(['change']);
    spinner.value = 0;
    for (let count = 0; count < 3; count++) await click([right - 12, top + height * 0.4]);
    expect(spinner.value, 'after quick clicks').to.equal(3);
  });

  it('reads and shows numbers by its lang, and says why it refuses one that is ambiguous', async () => {
    const [english, german] = await show(
      '<elm-spinner lang="en" max="9999"></elm-spinner><elm-spinner lang="de" step="0.5"></elm-spinner><input>',
    );
    english.focus();
    await press(...'1,000', 'Tab', ...'1,5', 'Tab');
    expect([english.value, textOf(english), german.value, textOf(german)]).to.eql([1000, '1000', 1.5, '1,5']);
    german.focus();
    await press(...'2.5', 'Tab');
    expect([german.value, german.matches(':state(user-invalid)')]).to.eql([1.5, true]);
    expect(german.validationMessage).to.contain('“,” before decimals');
  });
});
