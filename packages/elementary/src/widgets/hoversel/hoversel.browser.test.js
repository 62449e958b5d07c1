import { expect } from 'chai';
import { theme } from './index.ts';
import { click, middleOf, press } from '../../../test/browser/support/browser.js';
import {
  afterTest,
  deepText,
  drawn,
  frame,
  record,
  show,
  stillness,
  until,
} from '../../../test/browser/support/page.js';
import { PANEL } from '../../../test/browser/support/themes.js';

const FRUIT = ['Apple', 'Banana disabled', 'Cherry', 'Coconut value="nut"'];
const boxOf = (element) => element.getBoundingClientRect();

async function showOpen(attributes = '', items = FRUIT) {
  const markup = items.map((item) => item.replace(/(\S*)(.*)/, '<elm-hoversel-item$2>$1</elm-hoversel-item>'));
  const [hoversel] = await show(`<elm-hoversel ${attributes}>Fruit${markup.join('')}</elm-hoversel><input>`);
  await click(middleOf(hoversel));
  await until(() => hoversel.items.includes(document.activeElement));
  await stillness();
  return [hoversel, ...hoversel.items];
}

describe('elm-hoversel', () => {
  it('opens in the top layer, out of a clipping parent, and takes a click on an item', async () => {
    const [hoversel, , banana, , coconut] = await showOpen('auto-update');
    hoversel.parentNode.style.overflow = 'hidden';
    const events = record(hoversel, 'input', 'change', 'elm-close');
    const clicks = record(coconut, 'click');
    await click(middleOf(banana));
    expect(hoversel.open).to.equal(true);
    await click(middleOf(coconut));
    expect([hoversel.value, clicks.length, events]).to.eql(['nut', 1, ['elm-close', 'input', 'change']]);
    expect([hoversel.edje.part('elm.text').plainText, coconut.selected]).to.eql(['Coconut', true]);
    expect(document.activeElement).to.equal(hoversel);
  });

  it('starts on the chosen item, and follows arrows and letters', async () => {
    const [hoversel] = await showOpen('value="Cherry"');
    const visit = async (key) => (await press(key), document.activeElement.label);
    expect([await visit('ArrowUp'), await visit('c'), await visit('o')]).to.eql(['Apple', 'Cherry', 'Coconut']);
    await press(' ');
    expect([hoversel.value, hoversel.open]).to.eql(['nut', false]);
    expect(hoversel.edje.part('elm.text').plainText).to.equal('Fruit');
  });

  for (const [name, dismiss, focused] of [
    ['Escape', () => press('Escape'), 'elm-hoversel'],
    ['Tab', () => press('Tab'), 'input'],
    ['a click outside', () => click([500, 400]), 'elm-hoversel'],
  ]) {
    it(`closes with no change on ${name}`, async () => {
      const [hoversel, apple] = await showOpen();
      await dismiss();
      await until(() => !apple.checkVisibility());
      expect([hoversel.open, hoversel.value, document.activeElement.localName]).to.eql([false, '', focused]);
    });
  }

  it('opens upwards at the foot of the window, inside it, and scrolls a long list', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `A-long-name-${index}`);
    const [hoversel, ...items] = await showOpen('style="position: fixed; right: 2px; bottom: 2px"', names);
    await press('End');
    const { top, bottom, right } = boxOf(items.at(-1));
    expect([top > 0, bottom <= boxOf(hoversel).top, right <= innerWidth]).to.eql([true, true, true]);
    expect(document.elementFromPoint(...middleOf(items.at(-1)))).to.equal(items.at(-1));
  });

  it('opens to the side when it is horizontal, also right to left', async () => {
    const [hoversel, apple, banana] = await showOpen('horizontal dir="rtl"');
    expect(boxOf(banana).left).to.be.at.least(boxOf(hoversel).right);
    // Firefox keeps boxes as 32-bit floats.
    expect(boxOf(apple).left).to.be.closeTo(boxOf(banana).right, 0.001);
    expect(boxOf(apple).top).to.equal(boxOf(banana).top);
  });

  it('stays open, with its focus, as items and the theme change', async () => {
    const [hoversel, apple] = await showOpen();
    const added = hoversel.appendChild(Object.assign(document.createElement('elm-hoversel-item'), { label: 'Date' }));
    await frame();
    expect([deepText(added), added.checkVisibility(), document.activeElement]).to.eql(['Date', true, apple]);
    afterTest(() => theme.setBase());
    await theme.setBase(PANEL);
    await drawn(hoversel);
    await until(() => document.activeElement === apple);
    expect(hoversel.open).to.equal(true);
  });

  it('gets its focus back from a theme whose list is hidden for its first frames', async () => {
    const [, apple] = await showOpen();
    const late = new TextEncoder().encode(`collections { group { "elm/hover/base/hoversel_vertical/default";
      parts {
        swallow { "elm.swallow.offset"; } swallow { "elm.swallow.size"; }
        swallow { "elm.swallow.slot.bottom"; desc { visible: 0; } desc { "open"; } }
      }
      programs { program { signal: "elm,action,show"; source: "elm"; in: 0.3 0;
        action: STATE_SET "open" 0; target: "elm.swallow.slot.bottom"; } }
    } }`);
    afterTest(() => theme.removeOverlay(late));
    await theme.addOverlay(late);
    await frame();
    await stillness();
    await until(() => document.activeElement === apple);
  });

  it('chooses by typing while it is closed, as a <select> does', async () => {
    const options = (tag) => FRUIT.map((item) => item.replace(/(\S*)(.*)/, `<${tag}$2>$1</${tag}>`)).join('');
    const [select, hoversel] = await show(
      `<select>${options('option')}</select><elm-hoversel value="Apple">${options('elm-hoversel-item')}</elm-hoversel>`,
    );
    const results = [];
    for (const each of [select, hoversel]) {
      const events = record(each, 'input', 'change');
      each.focus();
      await press('c', 'c');
      results.push([each.value, events]);
    }
    expect(results[1]).to.eql(results[0]);
    expect([hoversel.value, hoversel.open]).to.eql(['nut', false]);
  });

  it('closes when it is disabled or removed', async () => {
    const [hoversel] = await showOpen();
    hoversel.disabled = true;
    await frame();
    expect(hoversel.open).to.equal(false);
    Object.assign(hoversel, { disabled: false, open: true });
    expect(hoversel.open).to.equal(true);
    hoversel.remove();
    expect(hoversel.open).to.equal(false);
  });
});
