import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Theme, theme } from './index.ts';
import {
  accessibilityTree,
  click,
  drag,
  itWithDevTools,
  middleOf,
  pointIn,
  press,
} from '../../../test/browser/support/browser.js';
import { afterTest, deepElements, drawn, frame, record, show, spy, until } from '../../../test/browser/support/page.js';
import { compile, PANEL } from '../../../test/browser/support/themes.js';

const numbered = (length) => Array.from({ length }, (_, index) => `${index}`);
const scrollerOf = (list) => list.shadowRoot.querySelector('.scroller');
const rowsOf = (list) => [...list.shadowRoot.querySelectorAll('[role=option]')];
const rowOf = (list, text) => rowsOf(list).find((row) => row.ariaLabel === text);

/** The texts of the rows that are wholly in view, in the order of the elements. */
function inView(list) {
  const { top, bottom } = scrollerOf(list).getBoundingClientRect();
  const shows = (box) => box.top >= top - 1 && box.bottom <= bottom + 1;
  return rowsOf(list).flatMap((row) => (shows(row.getBoundingClientRect()) ? row.ariaLabel : []));
}

async function showList(items, attributes = '', properties = {}) {
  const [list] = await show(`<form><elm-genlist ${attributes}></elm-genlist></form>`, 'elm-genlist');
  Object.assign(list, properties, { items });
  await drawn(list);
  return list;
}

async function withKey(key, action) {
  await sendKeys({ down: key });
  await action();
  await sendKeys({ up: key });
}

describe('elm-genlist', () => {
  for (const count of [100_000, 300_000]) {
    it(`scrolls ${count} items from end to end with a bounded number of elements`, async () => {
      let asked = 0;
      const list = await showList(numbered(count), '', { itemClass: { text: (item) => (asked++, item) } });
      const scroller = scrollerOf(list);
      for (const share of [0.5, 0.501, 1, 0]) {
        scroller.scrollTop = share * (scroller.scrollHeight - scroller.clientHeight);
        await frame();
        const seen = inView(list).map(Number);
        expect(seen[0]).to.be.closeTo(share * count, 6);
        expect(seen).to.eql(seen.map((_, index) => seen[0] + index));
        expect(seen.includes(count - 1)).to.equal(share === 1);
        expect(deepElements(list).length).to.be.below(200);
      }
      expect(asked).to.be.below(100);
    });
  }

  it('appends, inserts, removes and updates, and the selection stays with its item', async () => {
    const list = await showList(['b', 'c']);
    list.selectedIndex = 1;
    list.appendItem('d');
    list.insertItem(0, 'a');
    list.removeItem(1);
    list.updateItem(1, 'C');
    await frame();
    expect([inView(list), list.selectedIndex, list.value]).to.eql([['a', 'C', 'd'], 1, 'C']);
    list.items = ['C', 'a'];
    await frame();
    expect([inView(list), list.selectedIndex]).to.eql([['C', 'a'], 0]);
    list.removeItem(0, 9);
    await frame();
    expect([rowsOf(list), list.selectedItems]).to.eql([[], []]);
    expect(() => list.removeItem(0)).to.throw('A list of 0 items has no index 0');
  });

  it('keeps its place among rows of several heights, as items change above, and under another theme', async () => {
    const list = await showList(numbered(5000).map((text) => ({ text, style: text % 3 ? '' : 'double_label' })));
    list.showItem(3000, 'start');
    await frame();
    expect(inView(list)[0]).to.equal('3000');
    list.removeItem(0, 100);
    list.insertItem(5, 'new');
    await frame();
    const boxes = rowsOf(list).map((row) => row.getBoundingClientRect());
    expect([inView(list)[0], new Set(boxes.map(({ height }) => height)).size]).to.eql(['3000', 2]);
    expect(boxes.slice(1).map(({ top }) => top)).to.eql(boxes.slice(0, -1).map(({ bottom }) => bottom));
    afterTest(() => theme.setBase());
    await theme.setBase(PANEL);
    await drawn(list);
    expect(inView(list)[0]).to.equal('3000');
  });

  it('follows the keyboard, past headings and disabled items', async () => {
    const heading = { text: 'Head', style: 'group_index' };
    const list = await showList([heading, 'a', { text: 'b', disabled: true }, 'c', ...numbered(999), 'zebra']);
    const visit = async (...keys) => (await press(...keys), list.value);
    const activated = record(list, 'elm-activate');
    list.focus();
    expect([await visit('End'), inView(list).at(-1)]).to.eql(['zebra', 'zebra']);
    expect([await visit('Home'), await visit('ArrowUp'), await visit('ArrowDown')]).to.eql(['a', 'a', 'c']);
    expect(Number(await visit('PageDown'))).to.be.within(3, 6);
    expect([await visit('5', '0', '1', 'Enter'), activated.length]).to.eql(['501', 1]);
    expect(inView(list)).to.include('501');
    list.value = '7';
    expect(await visit('ArrowDown')).to.equal('8');
  });

  it('selects several by click, range and Ctrl+A, for a form', async () => {
    const list = await showList([...'abcde'], 'multiple required name="letters"');
    const submitted = () => new FormData(list.form).getAll('letters').join('');
    expect(list.form.checkValidity()).to.equal(false);
    for (const text of 'adab') await click(middleOf(rowOf(list, text)));
    expect(submitted()).to.equal('bd');
    await withKey('Shift', () => press('ArrowDown'));
    expect(submitted()).to.equal('bc');
    await withKey('Control', () => press('a'));
    expect(submitted()).to.equal('abcde');
    list.form.reset();
    expect(submitted()).to.equal('');
  });

  for (const [mode, count] of Object.entries({ default: 1, always: 2, none: 0 })) {
    it(`reports ${count} selections for two clicks in the mode "${mode}"`, async () => {
      const list = await showList(['a', 'b'], `select-mode="${mode}"`);
      const details = [];
      list.addEventListener('elm-select', ({ detail }) => details.push(detail));
      await click(middleOf(rowOf(list, 'b')));
      await click(middleOf(rowOf(list, 'b')));
      expect(details).to.eql(Array(count).fill({ index: 1, item: 'b' }));
    });
  }

  it("draws a theme's own texts, contents, states and scroll bar", async () => {
    const own = new Theme();
    await own.addOverlay(
      await compile(`collections {
        group { "elm/genlist/base/default"; parts {
          swallow { "elm.swallow.content"; desc { "default"; rel2.offset: -21 -1; } }
          rect { "track"; desc { "default"; rel1 { relative: 1 0; offset: -20 0; } } }
          rect { "elm.dragable.vbar"; dragable { y: 1 1 0; confine: "track"; } desc { "default"; min: 20 20; } }
        } }
        group { "elm/genlist/item/mail/default";
          data { item: "texts" "from subject"; item: "contents" "tick"; item: "states" "unread"; }
          parts {
            text { "from"; desc { "default"; text { font: "Sans"; size: 9; } } }
            text { "subject"; desc { "default"; text { font: "Sans"; size: 9; } } }
            swallow { "tick"; desc { "default"; max: 20 20; align: 0 0; } }
            rect { "unread"; nomouse; desc { "default"; visible: 0; } desc { "on"; max: 4 4; } }
          }
          programs {
            program { signal: "elm,state,unread,active"; source: "elm"; action: STATE_SET "on"; target: "unread"; }
            program { signal: "elm,state,unread,passive"; source: "elm"; action: STATE_SET "default"; target: "unread"; }
          }
        } }`),
    );
    const itemClass = {
      style: 'mail',
      text: (item, part) => `${part} ${item}`,
      content: () => Object.assign(document.createElement('input'), { type: 'checkbox' }),
      state: (item) => item === '1',
    };
    const list = await showList(numbered(500), '', { itemClass, theme: own });
    const unread = rowsOf(list).filter((row) => row.querySelector('[part=unread]'));
    expect(unread.map((row) => row.ariaLabel)).to.eql(['from 1, subject 1']);
    await click(middleOf(list.firstChild));
    expect([list.firstChild.checked, list.selectedIndex]).to.eql([true, -1]);
    const thumb = pointIn(list, 'elm.dragable.vbar');
    await drag(thumb, [thumb[0], thumb[1] + 250]);
    await until(() => inView(list).at(-1) === 'from 499, subject 499');
    expect(list.children.length).to.equal(rowsOf(list).length);
  });

  it('goes on after an item class throws', async () => {
    const reports = spy(window, 'reportError');
    const list = await showList(['a', null, 'c'], '', { itemClass: { text: (item) => item.toUpperCase() } });
    expect([inView(list), reports.length]).to.eql([['A', null, 'C'], 1]);
  });

  itWithDevTools('tells a screen reader which item the keyboard is on, also out of view', async () => {
    const list = await showList(numbered(1000));
    list.focus();
    await press('Home', 'ArrowDown');
    list.showItem(900);
    await frame();
    const nodes = await accessibilityTree();
    expect(nodes.find(({ role }) => role === 'listbox')).to.have.property('activedescendant');
    expect(nodes.filter(({ selected }) => selected).map(({ name }) => name)).to.eql(['1']);
    expect([rowOf(list, '900').ariaPosInSet, rowOf(list, '900').ariaSetSize]).to.eql(['901', '1000']);
  });
});
