// What the widgets in the top layer do, alone and together. The shared suite has what they all have in common.
import { expect } from 'chai';
import '../widgets/button/index.ts';
import '../widgets/ctxpopup/index.ts';
import '../widgets/menu/index.ts';
import { notify, theme } from '../widgets/notify/index.ts';
import '../widgets/panel/index.ts';
import '../widgets/popup/index.ts';
import '../widgets/slider/index.ts';
import '../widgets/toolbar/index.ts';
import '../widgets/tooltip/index.ts';
import { focusedElement, lineage } from '../support/flat-tree.ts';
import { Theme } from '../theme/theme.ts';
import { click, middleOf, moveTo, press } from '../../test/browser/support/browser.js';
import { afterTest, drawn, frame, record, show, stillness, until } from '../../test/browser/support/page.js';
import { PANEL } from '../../test/browser/support/themes.js';

const boxOf = (element) => element.getBoundingClientRect();
const layerOf = (widget) => widget.shadowRoot.querySelector('[popover]');
const hasFocus = (element) => lineage(focusedElement() ?? document.body).includes(element);

/** Shows markup, and gives its elements by id. */
async function page(html) {
  return Object.fromEntries((await show(html, '[id]')).map((element) => [element.id, element]));
}

async function settled() {
  await frame();
  await stillness();
  await frame();
}

/** Its script keeps each group from CSS, and it hides the content for a moment, as EFL's theme does. */
async function solvedTheme() {
  const own = new Theme();
  const names = ['elm/popup/base/default', 'elm/ctxpopup/base/default'];
  const groups = names.map(
    (name) => `group { "${name}"; script { public unused; }
      parts {
        swallow { "elm.swallow.content"; desc { "default"; visible: 0; } desc { "shown"; } }
        swallow { "elm.swallow.action_area"; desc { "default"; fixed: 1 1; } }
      }
      programs { program { signal: "load"; source: ""; in: 0.05 0; script { set_state(PART:"elm.swallow.content", "shown", 0.0); } } }
    }`,
  );
  const frame = 'group { "elm/notify/center/popup/default"; parts { swallow { "elm.swallow.content"; } } }';
  await own.addOverlay(new File([`collections { ${groups.join('')} ${frame} }`], 'solved.edc'));
  return own;
}

for (const tag of ['elm-popup', 'elm-ctxpopup', 'elm-panel']) {
  describe(`a script that opens an ${tag}`, () => {
    for (const isSolved of tag === 'elm-panel' ? [false] : [false, true]) {
      it(`can focus its content at once${isSolved ? ', while the theme still hides that' : ''}`, async () => {
        const { box, field } = await page(`<${tag} id="box"><input autofocus><input id="field"></${tag}>`);
        if (isSolved) box.theme = await solvedTheme();
        box.show();
        field.focus();
        expect(hasFocus(field)).to.equal(true);
        await until(() => field.checkVisibility({ opacityProperty: true }));
        await settled();
        expect(hasFocus(field)).to.equal(true);
      });
    }
  });
}

describe('elm-popup', () => {
  it('does what a <dialog> does, in the same steps', async () => {
    const logs = [];
    for (const tag of ['dialog', 'elm-popup']) {
      const { opener, box, field, behind } = await page(`<button id="opener">Open</button><input id="behind">
        <${tag} id="box"><form method="dialog"><input><input id="field" autofocus><button value="yes">OK</button></form></${tag}>`);
      const log = record(box, 'cancel', 'close');
      const open = () => {
        // Browsers differ in whether Escape empties an old value.
        box.returnValue = '';
        opener.focus();
        box.showModal();
        return until(() => hasFocus(field));
      };
      const note = async () => (await frame(), await frame(), log.push([box.open, box.returnValue, hasFocus(opener)]));
      await open();
      behind.focus();
      log.push(hasFocus(behind));
      await press('Enter');
      await note();
      await open();
      box.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
      await press('a', 'Escape');
      await note();
      await press('a', 'Escape');
      await note();
      await open();
      box.close('no');
      await note();
      logs.push(log);
      box.parentNode.remove();
    }
    expect(logs[1]).to.eql(logs[0]);
    expect(logs[1].at(-1)).to.eql([false, 'no', true]);
  });

  it('starts in its content, which comes before its actions', async () => {
    const { box, field, done } = await page(
      '<elm-popup id="box"><input id="field"><button id="done" slot="actions">Done</button></elm-popup>',
    );
    box.showModal();
    await until(() => hasFocus(field));
    await press('Tab');
    expect(hasFocus(done)).to.equal(true);
  });

  it('is as wide as its content asks, within its limit, where the solver lays its theme out', async () => {
    const { box, form } = await page(
      '<elm-popup id="box"><p id="form" style="width: 400px; max-width: 100%"></elm-popup>',
    );
    box.theme = await solvedTheme();
    box.showModal();
    await until(() => boxOf(form).width === 400);
    form.style.width = '2000px';
    await until(() => boxOf(layerOf(box)).width > 400);
    await settled();
    expect([boxOf(form).width, boxOf(layerOf(box)).width]).to.eql([576, 576]);
  });

  it('shows a knob, which follows a font that it could not know before, with no resize loop', async () => {
    const { box } = await page('<elm-popup id="box" style="font-size: 20px"><elm-slider>Size</elm-slider></elm-popup>');
    const errors = record(window, 'error');
    box.theme = new Theme();
    await box.theme.setBase(PANEL);
    await drawn(box);
    const before = box.firstChild.edje.minSize().height;
    box.showModal();
    await until(() => boxOf(box.firstChild).height > before);
    await settled();
    expect(errors).to.eql([]);
  });

  it('is worked by the commands of both kinds of button, and by a click outside with closedby="any"', async () => {
    const { ours, html, box, yes } =
      await page(`<elm-button id="ours" commandfor="box" command="show-modal">A</elm-button>
      <button id="html" commandfor="box" command="show-modal">B</button>
      <elm-popup id="box" heading="Sure?">Text<button id="yes" slot="actions" commandfor="box" command="close" value="yes">Yes</button></elm-popup>`);
    await click(middleOf(ours));
    await settled();
    await click([5, 5]);
    expect(box.open).to.equal(true);
    await click(middleOf(yes));
    expect([box.open, box.returnValue, hasFocus(ours)]).to.eql([false, 'yes', true]);
    box.setAttribute('closedby', 'any');
    await click(middleOf(html));
    await settled();
    expect(box.open).to.equal(true);
    await click([5, 5]);
    expect([box.open, box.returnValue, hasFocus(html)]).to.eql([false, '', true]);
  });

  it('keeps its buttons on screen under long content, and stays open with its focus under a new theme', async () => {
    const { box, ok } = await page(`<elm-popup id="box" open heading="&lt;b>">${'<p>Line</p>'.repeat(80)}
      <button id="ok" slot="actions" autofocus>OK</button></elm-popup>`);
    const events = record(box, 'close');
    await until(() => hasFocus(ok) && boxOf(ok).bottom < innerHeight);
    expect(box.shadowRoot.querySelector('dialog').ariaLabel).to.equal('<b>');
    afterTest(() => theme.setBase());
    await theme.setBase(PANEL);
    await drawn(box);
    await until(() => hasFocus(ok) && boxOf(ok).bottom < innerHeight);
    expect([box.open, events]).to.eql([true, []]);
  });
});

describe('elm-notify', () => {
  it('closes when its time is up, but not under the pointer', async () => {
    const { toast } = await page('<elm-notify id="toast" open position="center">Saved</elm-notify>');
    const events = record(toast, 'elm-timeout', 'elm-close');
    await settled();
    await moveTo(middleOf(layerOf(toast)));
    toast.timeout = 0.01;
    await settled();
    expect(toast.open).to.equal(true);
    await moveTo([2, 2]);
    await until(() => !toast.open);
    expect(events).to.eql(['elm-timeout', 'elm-close']);
  });

  it('stacks one-offs, keeps their text as text, and removes them', async () => {
    const [first, second] = ['<b>One</b>', 'Two'].map((text) => notify(text, { timeout: 0 }));
    const bodyOf = (toast) => boxOf(toast.shadowRoot.getElementById('body'));
    await settled();
    await until(() => bodyOf(second).top >= bodyOf(first).bottom);
    expect(first.children).to.have.length(0);
    await click(middleOf(first.shadowRoot.querySelector('button')));
    await press('Escape');
    await until(() => !first.isConnected && !second.isConnected);
  });

  it('is not inert over a modal dialog, and outlasts it', async () => {
    const { box } = await page('<elm-popup id="box" open><button>OK</button></elm-popup>');
    await until(() => hasFocus(box));
    const toast = notify('Saved', { timeout: 0 });
    afterTest(() => toast.remove());
    await settled();
    const close = toast.shadowRoot.querySelector('button');
    close.focus();
    expect(hasFocus(close)).to.equal(true);
    box.close();
    await until(() => toast.parentNode === document.body && layerOf(toast).matches(':popover-open'));
  });

  it('refuses bad options by name', () => {
    expect(() => notify('a', { position: 'up' })).to.throw(RangeError, '"up"');
    expect(() => notify('a', { timeout: -1 })).to.throw(RangeError, 'timeout');
    expect(() => notify('a', { duration: 1 })).to.throw(TypeError, '"duration"');
    expect(document.querySelector('elm-notify')).to.equal(null);
  });
});

describe('elm-tooltip', () => {
  it('describes its target, shows under the pointer, can be pointed at, and hides on a press', async () => {
    const { target, tip } = await page(`<p style="margin: 80px"><elm-button id="target">Go</elm-button>
      <elm-tooltip id="tip" for="target" delay="0">Sends it</elm-tooltip>`);
    await frame();
    expect(target.shadowRoot.getElementById('control').getAttribute('aria-description')).to.equal('Sends it');
    await moveTo(middleOf(target));
    await until(() => tip.open);
    await settled();
    expect(boxOf(layerOf(tip)).bottom).to.be.within(boxOf(target).top - 12, boxOf(target).top);
    expect(middleOf(layerOf(tip))[0]).to.be.closeTo(middleOf(target)[0], 1);
    await moveTo(middleOf(layerOf(tip)));
    await settled();
    expect(tip.open).to.equal(true);
    await moveTo([2, 2]);
    await until(() => !tip.open);
    await moveTo(middleOf(target));
    await until(() => tip.open);
    await click(middleOf(target));
    await settled();
    expect(tip.open).to.equal(false);
    tip.remove();
    expect(target.hasAttribute('aria-description')).to.equal(false);
  });
});

describe('elm-ctxpopup', () => {
  const MARKUP = `<div id="scroller" style="height: 200px; overflow: auto"><p style="height: 400px; margin-top: 60px">
    <button id="opener" popovertarget="bubble">Open</button><input id="next"></div>
    <elm-ctxpopup id="bubble"><input id="field"></elm-ctxpopup>`;

  it('is toggled by an HTML button, follows it, and lets a press elsewhere through', async () => {
    const { scroller, opener, next, bubble } = await page(MARKUP);
    const gap = () => Math.round(boxOf(layerOf(bubble)).top - boxOf(opener).bottom);
    await click(middleOf(opener));
    await settled();
    expect([bubble.open, opener.ariaExpanded, gap()]).to.eql([true, 'true', 6]);
    scroller.scrollTop = 40;
    await settled();
    expect(gap()).to.equal(6);
    await click(middleOf(opener));
    expect([bubble.open, opener.ariaExpanded]).to.eql([false, 'false']);
    await click(middleOf(opener));
    await click(middleOf(next));
    expect([bubble.open, hasFocus(next)]).to.eql([false, true]);
  });

  it('comes after its button for Tab, and leaves a cancelled Escape alone', async () => {
    const { opener, next, bubble, field } = await page(MARKUP);
    bubble.show(opener);
    await until(() => hasFocus(field));
    field.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(bubble.open).to.equal(true);
    await press('Tab');
    expect([bubble.open, hasFocus(next)]).to.eql([false, true]);
  });
});

describe('elm-menu', () => {
  const menuOf = (attributes = '') => `<elm-menu id="menu" ${attributes}>
    <elm-menu-item id="cut" value="x">Cut</elm-menu-item><elm-menu-item id="off" disabled>Copy</elm-menu-item>
    <elm-menu-item separator></elm-menu-item><elm-menu-item id="wrap" checked>Wrap</elm-menu-item>
    <elm-menu-item id="sort">Sort <elm-menu-item id="date" type="radio" checked>Date</elm-menu-item>
      <elm-menu-item id="size" type="radio">Size</elm-menu-item></elm-menu-item></elm-menu>`;

  async function showMenu(before = '<elm-button id="opener" popovertarget="menu">Edit</elm-button>') {
    const found = await page(before + menuOf());
    const chosen = [];
    found.menu.addEventListener('elm-select', ({ detail }) => chosen.push(detail.value));
    await click(middleOf(found.opener));
    await until(() => hasFocus(found.cut));
    await settled();
    return { ...found, chosen };
  }

  it('follows the keys of the ARIA pattern through a submenu', async () => {
    const { menu, opener, sort, date, size, chosen } = await showMenu();
    const visit = async (key) => (await press(key), await frame(), document.activeElement.id);
    expect([await visit('ArrowDown'), await visit('c'), await visit('ArrowUp')]).to.eql(['wrap', 'cut', 'sort']);
    expect([await visit('ArrowRight'), await visit('ArrowLeft')]).to.eql(['date', 'sort']);
    expect([await visit('Enter'), await visit('Escape'), menu.open]).to.eql(['date', 'sort', true]);
    expect([await visit(' '), await visit('End'), await visit('Enter')]).to.eql(['date', 'size', 'opener']);
    expect([chosen, date.checked, size.checked, sort.label]).to.eql([['Size'], false, true, 'Sort']);
    expect([menu.open, hasFocus(opener), size.checkVisibility()]).to.eql([false, true, false]);
  });

  it('follows the pointer, passes over a disabled item, and toggles a checked one', async () => {
    const { menu, opener, off, wrap, sort, date, chosen } = await showMenu();
    await click(middleOf(off));
    await moveTo(middleOf(sort));
    await until(() => date.checkVisibility() && boxOf(date).left >= boxOf(sort).right);
    await moveTo(middleOf(wrap));
    await until(() => !date.checkVisibility());
    await click(middleOf(wrap));
    expect([chosen, wrap.checked, menu.open]).to.eql([['Wrap'], false, false]);
    await click(middleOf(opener));
    await settled();
    await click(middleOf(wrap));
    expect(wrap.checked).to.equal(true);
  });

  it('gives the focus back to its button from a dialog that an item has opened', async () => {
    const { opener, cut, box } = await showMenu(
      '<button id="opener" popovertarget="menu">Edit</button><elm-popup id="box">Sure?</elm-popup>',
    );
    cut.onclick = () => box.showModal();
    await press('Enter');
    await until(() => hasFocus(box));
    await press('Escape');
    expect([box.open, hasFocus(opener)]).to.eql([false, true]);
  });

  it('is the context menu of `for`, at the pointer', async () => {
    const { area, menu, cut } = await page(`<p id="area" tabindex="0">Text</p>${menuOf('for="area"')}`);
    const event = new MouseEvent('contextmenu', { clientX: 200, clientY: 90, bubbles: true, cancelable: true });
    area.focus();
    expect(area.dispatchEvent(event)).to.equal(false);
    await until(() => hasFocus(cut));
    await settled();
    expect(Math.hypot(boxOf(cut).x - 200, boxOf(cut).y - 90)).to.be.below(12);
    await press('Escape');
    expect([menu.open, hasFocus(area)]).to.eql([false, true]);
  });

  it('stays closed while it has no items', async () => {
    const { menu } = await page('<elm-menu id="menu"></elm-menu>');
    const events = record(menu, 'elm-open');
    menu.show();
    expect([menu.open, events]).to.eql([false, []]);
  });

  it('opens from a toolbar item, which it leaves unselected', async () => {
    const { opener, menu, cut } = await showMenu(
      '<elm-toolbar><elm-toolbar-item id="opener" menu="menu">Edit</elm-toolbar-item></elm-toolbar>',
    );
    const expanded = () => opener.shadowRoot.getElementById('control').ariaExpanded;
    expect([opener.selected, expanded(), boxOf(cut).top > boxOf(opener).bottom]).to.eql([false, 'true', true]);
    await click(middleOf(opener));
    expect([menu.open, expanded()]).to.eql([false, 'false']);
    await press('ArrowDown');
    await until(() => hasFocus(cut));
  });
});
