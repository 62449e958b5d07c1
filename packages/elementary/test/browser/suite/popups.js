// What pops up is in the top layer, stays on screen, closes on Escape one layer at a time, and gives the focus back.
import 'axe-core/axe.min.js';
import { expect } from 'chai';
import '../../../src/widgets/popup/index.ts';
import { focusedElement, lineage } from '../../../src/support/flat-tree.ts';
import { collectGarbage, itWithDevTools, middleOf, press } from '../support/browser.js';
import { add, deepElements, drawn, frame, pause, spy, stillness, until } from '../support/page.js';

const IN_TOP_LAYER = ':popover-open, :modal';

const holdsFocus = (element) => lineage(focusedElement() ?? document.body).includes(element);

export function testPopups(fixture) {
  const { role, trigger: attributes, key = 'Enter', takesFocus, yieldsEscape } = fixture.popup;
  const layerOf = (widget) => deepElements(widget).find((each) => each.matches(IN_TOP_LAYER));

  /** Shows the widget and its trigger, which may be the widget itself. `around` gives the markup around the two. */
  async function showClosed(around = (both) => both, text = 'Label') {
    const both =
      attributes === undefined
        ? fixture.html('id="trigger" aria-label="Name"', text)
        : `<button id="trigger" tabindex="0" ${attributes}>Open</button>${fixture.html('id="popup"', text)}`;
    const root = add(around(`<input aria-label="Before" style="width: 10px">${both}`));
    const widget = root.querySelector(`${fixture.tag}:is(#popup, #trigger)`);
    await fixture.setUp?.(widget);
    await drawn(root);
    return { root, widget, trigger: root.querySelector('#trigger') };
  }

  /** Opens it by keyboard, and gives the box that holds its content once that has stopped moving. */
  async function open({ widget, trigger }) {
    trigger.previousElementSibling.focus();
    await press('Tab', ...(key ? [key] : []));
    await until(() => layerOf(widget));
    if (takesFocus) await until(() => holdsFocus(layerOf(widget)));
    await stillness();
    const content = deepElements(widget).find((each) => each.matches('.list, #body'));
    for (let last, now; !last || last !== now; now = JSON.stringify(content.getBoundingClientRect())) {
      last = now;
      await frame();
      await frame();
    }
    return content;
  }

  it('pops up over all else and inside the window, from a corner, with a very long text, right to left', async () => {
    const corner = 'position: fixed; left: 0; bottom: 0; overflow: hidden; contain: paint; white-space: nowrap';
    const cover = '<div style="position: fixed; inset: 0; z-index: 9999"></div>';
    const text = attributes === undefined ? 'Label' : 'A very long text. '.repeat(300);
    const content = await open(
      await showClosed((both) => `<div dir="rtl" style="${corner}">${both}</div>${cover}`, text),
    );
    const { left, top, right, bottom, width, height } = content.getBoundingClientRect();
    expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
    expect(Math.min(width, height)).to.be.above(15);
    const [hit] = content.getRootNode().elementsFromPoint(...middleOf(content));
    expect(lineage(hit)).to.include(layerOf(content.getRootNode().host));
  });

  it('gives axe nothing and no warning while it is open, comes to rest, and gives the focus back on Escape', async () => {
    const warnings = spy(console, 'warn');
    const shown = await showClosed();
    const { root, widget, trigger } = shown;
    await open(shown);
    expect(deepElements(widget).filter((each) => each.matches(`[role=${role}], ${role}`))).to.have.length(1);
    const waiting = pause(60);
    const frames = spy(window, 'requestAnimationFrame', { callThrough: true });
    await waiting;
    expect(frames).to.eql([]);
    const { violations } = await window.axe.run(root, { resultTypes: ['violations'] });
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).to.eql([]);
    await press('Escape');
    expect([widget.open, holdsFocus(trigger)]).to.eql([false, true]);
    await until(() => !layerOf(widget));
    expect(warnings).to.eql([]);
  });

  for (const tag of yieldsEscape ? [] : ['dialog', 'elm-popup']) {
    it(`closes on Escape before the <${tag}> that it is in`, async () => {
      const shown = await showClosed((both) => `<${tag} aria-label="Outer">${both}</${tag}>`);
      const outer = shown.root.firstChild;
      outer.showModal();
      await until(() => holdsFocus(outer) && shown.trigger.checkVisibility({ visibilityProperty: true }));
      await open(shown);
      await press('Escape');
      expect([shown.widget.open, outer.open, holdsFocus(shown.trigger)]).to.eql([false, true, true]);
      await press('Escape');
      expect(outer.open).to.equal(false);
    });
  }

  itWithDevTools('is collected when it is removed while it is open', async () => {
    const reference = await showClosed().then(async (shown) => {
      await open(shown);
      shown.widget.remove();
      // The browser itself remembers where the focus last was.
      shown.root.querySelector('input').focus();
      return new WeakRef(shown.widget);
    });
    await stillness();
    await collectGarbage();
    expect(reference.deref()?.localName).to.equal(undefined);
  });
}
