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
import { drawn, pause, record, show, until } from '../../../test/browser/support/page.js';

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
