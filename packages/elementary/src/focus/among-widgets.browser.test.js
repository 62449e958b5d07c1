import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../entries/focus.ts';
import '../widgets/button/index.ts';
import '../widgets/entry/index.ts';
import '../widgets/genlist/index.ts';
import '../widgets/hoversel/index.ts';
import '../widgets/toolbar/index.ts';
import { press } from '../../test/browser/support/browser.js';
import { drawn, show, until } from '../../test/browser/support/page.js';

const PAGE = `<div data-focus-arrows>
  <elm-toolbar><elm-toolbar-item id="a">A</elm-toolbar-item><elm-toolbar-item id="b">B</elm-toolbar-item></elm-toolbar>
  <elm-hoversel id="c">C<elm-hoversel-item>One</elm-hoversel-item></elm-hoversel><br>
  <elm-genlist id="d" style="width: 400px"></elm-genlist><br><button id="e">E</button>
</div>`;

describe('focus among widgets', () => {
  it('goes by arrow keys through a toolbar, a hoversel and a list, and out of each', async () => {
    const [a, , , list] = await show(PAGE, '[id]');
    list.items = ['one', 'two'];
    await drawn(list);
    a.focus();
    let visited = '';
    for (const side of ['Right', 'Right', 'Down', 'Down', 'Down']) {
      await press(`Arrow${side}`);
      visited += document.activeElement.id;
    }
    expect([visited, list.value]).to.eql(['bcdde', 'two']);
  });

  const CHAIN = `<div data-focus-chain="c a locked plain b">
    <elm-button id="a">A</elm-button><elm-entry id="b"></elm-entry><elm-button id="c">C</elm-button>
    <elm-entry id="locked" readonly></elm-entry><input id="plain" readonly>
  </div><elm-entry id="outside" readonly></elm-entry>`;

  it('passes over a read-only field in a chain, and over no other', async () => {
    const [, , c, locked] = await show(CHAIN, '[id]');
    const visit = async (...keys) => {
      const visited = [];
      for (const key of keys) visited.push((await press(key), document.activeElement.id));
      return visited.join(' ');
    };
    c.focus();
    expect(await visit('Tab', 'Tab', 'Tab')).to.equal('a b outside');
    await sendKeys({ down: 'Shift' });
    const backwards = await visit('Tab', 'Tab');
    await sendKeys({ up: 'Shift' });
    expect(backwards).to.equal('b a');
    locked.readOnly = false;
    expect(await visit('Tab')).to.equal('locked');
    locked.readOnly = true;
    expect(await visit('Tab')).to.equal('b');
  });

  it('goes back along a chain from a widget that is blurred, and nowhere outside one', async () => {
    const [a, b, c, , , outside] = await show(CHAIN, '[id]');
    const afterBlurring = (widget) => (widget.blur(), document.activeElement);
    b.focus();
    expect([c, b, a, c].map((widget) => afterBlurring(widget).id)).to.eql(['b', 'a', 'c', 'b']);
    outside.focus();
    expect(afterBlurring(outside)).to.equal(document.body);
  });

  it('moves on from a toolbar item that is disabled, and from a widget that is removed', async () => {
    const [a, b, hoversel, list] = await show(PAGE, '[id]');
    a.focus();
    a.disabled = true;
    await until(() => document.activeElement === b);
    hoversel.focus();
    hoversel.remove();
    await until(() => document.activeElement === list);
  });
});
