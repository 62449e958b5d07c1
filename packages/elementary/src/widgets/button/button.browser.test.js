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
import { afterTest, drawn, pause, record, show, spy, until } from '../../../test/browser/support/page.js';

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

  it('is still the submitter after an await, also when its label has been replaced', async () => {
    const [form] = await show('<form><input name="contains"><elm-button name="go" value="now">Go</elm-button></form>');
    const sent = new Promise((resolve) => {
      form.onsubmit = async (event) => {
        event.preventDefault();
        form.lastChild.textContent = 'Saving';
        await pause();
        resolve(new FormData(form, event.submitter).get('go'));
      };
    });
    await click(middleOf(form.lastChild));
    expect([await sent, form.lastChild.label]).to.eql(['now', 'Saving']);
  });

  it('takes keys as <button> does, cancelled or not', async () => {
    const buttons = await show('<button>A</button><elm-button>A</elm-button>');
    const logs = [];
    for (const button of buttons) {
      const log = record(button, 'click');
      button.focus();
      for (const cancelled of ['none', 'keydown', 'keyup']) {
        const listening = new AbortController();
        button.addEventListener(cancelled, (event) => event.preventDefault(), { signal: listening.signal });
        for (const key of ['Enter', ' ']) await press(key).then(() => log.push(`${key} ${cancelled}`));
        listening.abort();
      }
      logs.push(log);
    }
    expect(logs[1]).to.eql(logs[0]).and.contain('click');
  });

  it('is a link with `href`, for the pointer, Enter and a script, and does not submit', async () => {
    afterTest(() => history.replaceState(null, '', location.href.split('#')[0]));
    const [form] = await show('<form><elm-button href="#a" rel="next">Go</elm-button></form>');
    const link = form.firstChild;
    const events = record(form, 'click', 'submit');
    const ways = [() => click(middleOf(link)), () => (link.focus(), press('Enter')), () => link.click()];
    for (const [index, follow] of ways.entries()) {
      link.href = `#way${index}`;
      await drawn(link);
      await follow();
      await until(() => location.hash === link.href);
    }
    expect([events, link.shadowRoot.querySelector('a').rel]).to.eql([['click', 'click', 'click'], 'next']);
    link.disabled = true;
    await drawn(link);
    expect(link.shadowRoot.querySelector('a').hasAttribute('href')).to.equal(false);
  });

  it('shows a spinner while it is loading, and keeps the focus but takes no click', async () => {
    const [button] = await show('<elm-button>Save</elm-button>');
    const [width, events] = [button.offsetWidth, record(button, 'click')];
    button.focus();
    button.loading = true;
    await drawn(button);
    await press('Enter');
    await click(middleOf(button));
    expect([events, document.activeElement]).to.eql([[], button]);
    expect(button.shadowRoot.querySelector('[part=spinner]').offsetWidth).to.be.above(8);
    button.loading = false;
    await drawn(button);
    expect([button.offsetWidth, button.shadowRoot.querySelector('[part=spinner]')]).to.eql([width, null]);
  });

  it('toggles a popover as <button> does, and says whether that is open', async () => {
    const [popover, ...buttons] = await show(`<div popover id="it" style="inset: 300px auto auto 0">Hi</div>
      <button popovertarget="it">A</button><elm-button popovertarget="it">A</elm-button>`);
    for (const button of buttons) {
      const states = [];
      for (const act of [() => click(middleOf(button)), () => (button.focus(), press('Enter'))]) {
        for (let time = 0; time < 2; time++) await act().then(() => states.push(popover.matches(':popover-open')));
      }
      expect(states, button.localName).to.eql([true, false, true, false]);
    }
    popover.showPopover();
    await until(() => buttons[1].shadowRoot.querySelector('button').ariaExpanded === 'true');
  });

  it('gives a command, which its target hears first and can cancel, and names one that is unknown', async () => {
    const [button, dialog] = await show(
      '<elm-button commandfor="it" command="show-modal" value="ok">A</elm-button><dialog id="it"></dialog>',
    );
    const heard = [];
    dialog.addEventListener('command', (event) => heard.push([event.command, event.source === button]));
    dialog.addEventListener('command', (event) => event.preventDefault(), { once: true });
    const warnings = spy(console, 'warn');
    const states = ['show-modal', 'show-modal', '--mine', 'close', 'shut'].map((command) => {
      Object.assign(button, { command }).click();
      return dialog.open;
    });
    expect([states, dialog.returnValue]).to.eql([[false, true, true, false, false], 'ok']);
    expect(heard).to.eql(['show-modal', 'show-modal', '--mine', 'close'].map((command) => [command, true]));
    expect(warnings.join()).to.contain('command="shut"');
  });

  it('is about square with only an icon, and passes on the ARIA that the page gives it', async () => {
    const [button] = await show(
      '<elm-button title="Bold" aria-pressed="true"><svg slot="icon" width="16" height="16"></svg></elm-button>',
    );
    const { ariaLabel, ariaPressed } = button.shadowRoot.querySelector('button');
    expect([ariaLabel, ariaPressed]).to.eql(['Bold', 'true']);
    expect(button.offsetWidth / button.offsetHeight).to.be.within(0.9, 1.3);
  });
});
