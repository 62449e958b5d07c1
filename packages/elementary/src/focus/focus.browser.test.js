import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { focusManager } from '../entries/focus.ts';

const $ = (id) => document.getElementById(id);
const focused = () => document.activeElement.id;
const buttons = (ids) => [...ids].map((id) => `<button id="${id}">${id}</button>`).join('');
const pause = () => new Promise((resolve) => setTimeout(resolve, 60));

/** The ids that get the focus as `key` is pressed again and again. */
async function visit(key, times) {
  let ids = '';
  if (key === 'Back') await sendKeys({ down: 'Shift' });
  for (let press = 0; press < times; press++) {
    await sendKeys({ press: key === 'Back' ? 'Tab' : key });
    ids += focused();
  }
  if (key === 'Back') await sendKeys({ up: 'Shift' });
  return ids;
}

describe('focus', () => {
  let page;
  function show(html, first) {
    page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = html;
    $(first)?.focus();
  }
  afterEach(() => page.remove());

  describe('chains', () => {
    function documentedChain() {
      show(`${buttons('a')}<div id="main">${buttons('12345')}</div>${buttons('z')}`, 'a');
      focusManager.setChain($('main'), [$('3'), $('2')]);
      focusManager.prependToChain($('main'), $('5'));
      focusManager.appendToChain($('main'), $('1'), $('3'));
      focusManager.prependToChain($('main'), $('4'), $('1'));
    }

    it('are followed both ways, and left at their ends', async () => {
      documentedChain();
      expect(focusManager.getChain($('main')).map(({ id }) => id)).to.eql([...'53412']);
      expect(await visit('Tab', 6)).to.equal('53412z');
      expect(await visit('Back', 6)).to.equal('21435a');
    });

    it('give way to an override', async () => {
      documentedChain();
      focusManager.setNext($('4'), 'next', $('5'));
      expect(await visit('Tab', 5)).to.equal('53453');
    });

    it('pass over what is disabled or hidden, nest, and are followed by the other stops', async () => {
      show(
        `${buttons('a')}<div data-focus-chain="inner 2 3 1">${buttons('r123')}
         <p id="inner" data-focus-chain="y x">${buttons('xy')}</p></div>`,
        'a',
      );
      $('2').disabled = $('3').hidden = true;
      expect(await visit('Tab', 4)).to.equal('yx1r');
    });

    it('reach into shadow roots', async () => {
      show(`<div data-focus-chain="b host a">${buttons('a')}<p id="host"></p>${buttons('b')}</div>`, 'b');
      $('host').attachShadow({ mode: 'open' }).innerHTML = buttons('12');
      expect(await visit('Tab', 3)).to.equal('hosthosta');
    });

    it('refuse an element from outside, and a wrong direction', () => {
      documentedChain();
      expect(() => focusManager.setChain($('main'), [$('z')])).to.throw(/descendants/);
      expect(() => focusManager.setNext($('a'), 'north', $('z'))).to.throw(/"north" is not a focus direction/);
    });
  });

  describe('arrow keys', () => {
    const grid = (attribute) =>
      `<div ${attribute} style="display: grid; grid-template-columns: repeat(3, 60px); gap: 8px">${buttons('123456789')}</div>${buttons('z')}`;

    it('do nothing unless asked for', async () => {
      show(grid(''), '5');
      expect(await visit('ArrowUp', 1)).to.equal('5');
    });

    it('move by geometry and stay in their container', async () => {
      show(grid('data-focus-arrows'), '1');
      $('5').disabled = true;
      expect(await visit('ArrowRight', 3)).to.equal('233');
      expect(await visit('ArrowDown', 3)).to.equal('699');
      expect((await visit('ArrowUp', 1)) + (await visit('ArrowLeft', 1))).to.equal('64');
    });

    it('obey an override, passing over a disabled target', async () => {
      show(grid(''), '1');
      focusManager.setNext($('1'), 'up', $('5'));
      $('5').dataset.focusUp = 'z';
      $('5').disabled = true;
      expect(await visit('ArrowUp', 1)).to.equal('z');
    });

    it('leave a text field only at the end of its text', async () => {
      show(`<div data-focus-arrows><input id="i" value="x">${buttons('b')}</div>`, 'i');
      $('i').setSelectionRange(0, 0);
      expect(await visit('ArrowRight', 2)).to.equal('ib');
    });

    it('can be played by a script', () => {
      show(grid(''), '5');
      expect(['down', 'left', 'previous'].map((direction) => focusManager.move(direction).id)).to.eql([...'876']);
    });
  });

  describe('allow flags', () => {
    it('keep Tab, a script and the mouse from giving the focus', async () => {
      show(`${buttons('ab')}<p data-focus-tree-allow="false">${buttons('cd')}</p>${buttons('e')}`, 'a');
      focusManager.setAllowed($('b'), false);
      expect(await visit('Tab', 1)).to.equal('e');
      $('c').focus();
      expect(focused()).to.equal('e');

      let clicks = 0;
      $('b').onclick = () => clicks++;
      const { x, y } = $('b').getBoundingClientRect();
      await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
      expect([focused(), clicks]).to.eql(['e', 1]);
    });

    it('move the focus on when they are taken away', () => {
      show(`<p id="p">${buttons('ab')}</p>${buttons('c')}`, 'a');
      focusManager.setTreeAllowed($('p'), false);
      expect(focused()).to.equal('c');
    });
  });

  describe('moving on', () => {
    const losses = {
      hidden: () => ($('b').hidden = true),
      disabled: () => ($('b').disabled = true),
      removed: () => $('b').remove(),
      'removed with its parent': () => $('p').remove(),
      'hidden with its parent': () => ($('p').style.visibility = 'hidden'),
    };
    for (const [name, lose] of Object.entries(losses)) {
      it(`goes to the next stop when the focused one is ${name}, or else to the one before`, async () => {
        for (const [after, expected] of [
          ['cd', 'c'],
          ['', 'a'],
        ]) {
          show(`<div data-focus-arrows>${buttons('0a')}<p id="p">${buttons('b')}</p>${buttons(after)}</div>`, 'b');
          lose();
          await pause();
          expect(focused()).to.equal(expected);
          page.remove();
        }
      });
    }

    it("leaves the page's own choice, and a plain blur, alone", async () => {
      show(`<div data-focus-arrows>${buttons('abc')}</div>`, 'b');
      $('b').remove();
      $('a').focus();
      await pause();
      expect(focused()).to.equal('a');
      $('a').blur();
      await pause();
      expect(document.activeElement).to.equal(document.body);
    });
  });
});
