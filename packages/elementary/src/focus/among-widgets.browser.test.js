import { expect } from 'chai';
import '../entries/focus.ts';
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
