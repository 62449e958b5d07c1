import { expect } from 'chai';
import '../../src/index.ts';
import { click, drag, middleOf, mouseDown, mouseUp, moveTo, pointIn, press } from './support/browser.js';
import { deepText, drawn, pause, record, show, until } from './support/page.js';
import { themeUrl, use } from './support/themes.js';

describe('elm-button', () => {
  it('submits with its own name and value, resets, and answers Enter in a field', async () => {
    const [form] = await show(`<form><input name="q" value="a"><elm-button type="button">None</elm-button>
      <elm-button name="go" value="now">Go</elm-button><elm-button type="reset">Reset</elm-button></form>`);
    const [field, none, go, reset] = form.children;
    const sent = [];
    form.onsubmit = (event) => (
      event.preventDefault(),
      sent.push(`${new URLSearchParams(new FormData(form, event.submitter))}`)
    );
    field.value = 'b';
    for (const button of [none, go, reset]) await click(middleOf(button));
    field.focus();
    await press('Enter');
    go.addEventListener('click', (event) => event.preventDefault());
    go.click();
    expect([sent, form.children.length]).to.eql([['q=b&go=now', 'q=a&go=now'], 4]);
  });

  it('does nothing in a disabled fieldset', async () => {
    const [form] = await show('<form><fieldset disabled><elm-button>Go</elm-button></fieldset></form>');
    const events = record(form, 'click', 'submit');
    form.onsubmit = (event) => event.preventDefault();
    await click(middleOf(form.elements[1]));
    form.elements[1].click();
    expect(events).to.eql([]);
  });

  it('gives no click for a press that ends outside it', async () => {
    const [button] = await show('<elm-button>Go</elm-button>');
    const events = record(button, 'elm-press', 'elm-unpress', 'click');
    await drag(middleOf(button), [400, 300]);
    await pause(100);
    expect(events).to.eql(['elm-press', 'elm-unpress']);
  });

  it('repeats while it is held, and no longer', async () => {
    const [button] = await show(
      '<elm-button autorepeat autorepeat-delay="0.02" autorepeat-interval="0.01">More</elm-button>',
    );
    const repeats = record(button, 'elm-repeat');
    await moveTo(middleOf(button));
    await mouseDown();
    await until(() => repeats.length > 2);
    await mouseUp();
    repeats.length = 0;
    await pause(50);
    expect(repeats).to.eql([]);
  });

  it('makes room for an icon, which fills its part and takes clicks', async () => {
    const [button] = await show('<elm-button scale="2">Go</elm-button>');
    const bare = button.offsetWidth;
    button.insertAdjacentHTML('beforeend', '<svg slot="icon" width="12" height="12"></svg>');
    await drawn(button);
    expect(button.offsetWidth).to.be.above(bare);
    expect(button.lastChild.getBoundingClientRect().width).to.equal(
      button.edje.part('elm.swallow.content').geometry.width,
    );
    const clicks = record(button, 'click');
    await click(pointIn(button, 'elm.swallow.content'));
    expect(clicks).to.have.length(1);
    button.lastChild.remove();
    await drawn(button);
    expect(button.offsetWidth).to.equal(bare);
  });
});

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
});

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
    expect([values, deepText(spinner)]).to.eql([[1.25, 2, 1, 2, 1.75], '1.75 kg']);
    spinner.formatter = (value) => (value > 1.5 ? 'heavy' : 'light');
    expect(spinner.edje.part('elm.text').text).to.equal('heavy');
  });

  it('takes a typed number on Enter or on leaving, and drops it on Escape or where it is none', async () => {
    const [spinner, next] = await show('<elm-spinner value="5"></elm-spinner><input>');
    const events = record(spinner, 'input', 'change');
    await click(middleOf(spinner));
    await press('4', '2', 'Enter');
    expect([spinner.value, events]).to.eql([42, ['input', 'change']]);
    await press('7', 'Escape', '1', 'x', 'Enter');
    expect([spinner.value, document.activeElement]).to.eql([42, spinner]);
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
    await drag([x, y], [x + 20, y]);
    expect(deepText(spinner)).to.equal('16');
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
});
