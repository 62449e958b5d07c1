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
  rightClick,
} from '../../../test/browser/support/browser.js';
import { add, afterTest, deepElements, drawn, frame, record, spy, until } from '../../../test/browser/support/page.js';
import {
  inView,
  numbered,
  rowOf,
  rowsOf,
  scrollerOf,
  showItems,
  withKey,
} from '../../../test/browser/support/lists.js';
import { compile, PANEL } from '../../../test/browser/support/themes.js';

const showList = (...args) => showItems('elm-genlist', ...args);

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

  // WebKit's driver lets go of the left button in place of the right one, which then stays down for later tests.
  itWithDevTools('tells a listener which item a right click or a key is about', async () => {
    const list = await showList(numbered(3));
    const found = [];
    for (const type of ['contextmenu', 'keyup']) {
      list.addEventListener(type, (event) => (event.preventDefault(), found.push(list.indexOfEvent(event))));
    }
    await click(middleOf(rowOf(list, '0')));
    await rightClick(middleOf(rowOf(list, '2')));
    await rightClick([middleOf(list)[0], list.getBoundingClientRect().bottom - 10]);
    expect(list.selectedIndex).to.equal(0);
    await press('ArrowDown');
    expect(found).to.eql([2, -1, 1]);
  });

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

  it('keeps its rows in the order of items that have been sorted', async () => {
    const list = await showList([...'abcd']);
    list.items = [...'dbca'];
    await frame();
    expect(inView(list)).to.eql([...'dbca']);
  });

  it('has its selection back after Back, also where the items come later and have moved', async () => {
    const frameElement = add('<iframe></iframe>').firstChild;
    const go = (act) => new Promise((resolve) => ((frameElement.onload = () => setTimeout(resolve)), act()));
    const listsOf = () => [...frameElement.contentDocument.querySelectorAll('elm-genlist')];
    const pageUrl = (name) => new URL(`../../../test/browser/pages/${name}.html`, import.meta.url).href;
    const tree = [
      { text: 'a', children: ['x'] },
      { text: 'b', children: ['x'] },
    ];
    await go(() => (frameElement.src = pageUrl('lists')));
    let [plain, nested, forgetful] = listsOf();
    Object.assign(plain, { items: numbered(500), selectedIndexes: [300, 302] });
    Object.assign(forgetful, { items: ['a'], selectedIndex: 0 });
    nested.items = tree;
    nested.expandItem(1);
    nested.selectedIndex = 2;
    await go(() => frameElement.contentWindow.location.assign(pageUrl('plain')));
    await go(() => frameElement.contentWindow.history.back());
    [plain, nested, forgetful] = listsOf();
    plain.items = ['new', ...numbered(500)];
    nested.items = tree;
    forgetful.items = ['a'];
    await until(() => plain.value && inView(plain).includes('300'));
    expect([plain.selectedIndexes, nested.parentIndexOf(nested.selectedIndex), forgetful.value]).to.eql([
      [301, 303],
      1,
      '',
    ]);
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

describe('elm-genlist as a tree', () => {
  const folders = () => [
    'Inbox',
    { text: 'Archive', children: [{ text: 'Travel', children: ['Oslo'] }, 'Work'] },
    { text: 'Locked', disabled: true, children: ['Secret'] },
    { text: 'Empty', children: [] },
  ];
  const showTree = (items, attributes = '', properties = {}) =>
    showList(items, `tree aria-label="Folders" style="height: 300px" ${attributes}`, properties);
  const textsOf = (tree) =>
    Array.from({ length: tree.itemCount }, (_, at) => tree.itemAt(at).text ?? tree.itemAt(at)).join(' ');
  const partOf = (row, name) => row.querySelector(`[part~="${name}"]`);

  for (const [dir, [inwards, outwards]] of Object.entries({ ltr: ['Right', 'Left'], rtl: ['Left', 'Right'] })) {
    it(`follows the keys of ARIA's tree pattern, ${dir}`, async () => {
      const tree = await showTree(folders(), `dir="${dir}"`);
      const events = record(tree, 'elm-expand', 'elm-collapse');
      const visit = async (...sides) => (
        await press(...sides.map((side) => `Arrow${side}`)),
        `${tree.value} ${tree.itemCount}`
      );
      tree.focus();
      await press('Home');
      expect(await visit(inwards, outwards, 'Down', inwards)).to.equal('Archive 6');
      expect(await visit(inwards, inwards, inwards, inwards)).to.equal('Oslo 7');
      const { ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded } = rowOf(tree, 'Travel');
      expect([ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded]).to.eql(['2', '1', '2', 'true']);
      expect([rowOf(tree, 'Locked').ariaExpanded, rowOf(tree, 'Empty').ariaExpanded]).to.eql(['false', null]);
      expect(await visit('Down', outwards, outwards)).to.equal('Archive 4');
      expect(await visit(inwards)).to.equal('Archive 7');
      expect(events).to.eql(['elm-expand', 'elm-expand', 'elm-collapse', 'elm-expand']);
    });
  }

  it("opens by its theme's arrow, which selects nothing, and indents each level", async () => {
    const tree = await showTree(folders());
    const clickArrow = (text) => {
      const { x, y, height } = rowOf(tree, text).getBoundingClientRect();
      return click([x + 15, y + height / 2]).then(frame);
    };
    await clickArrow('Locked');
    await clickArrow('Archive');
    expect([inView(tree).join(' '), tree.value]).to.eql(['Inbox Archive Travel Work Locked Empty', '']);
    const starts = inView(tree).map((text) => partOf(rowOf(tree, text), 'elm.text').getBoundingClientRect().x);
    expect(starts.map((x) => Math.round(x - starts[0]))).to.eql([0, 0, 20, 20, 0, 0]);
    await click(middleOf(rowOf(tree, 'Work')));
    await clickArrow('Archive');
    expect([tree.itemCount, tree.value, tree.selectedIndex]).to.eql([4, 'Work', -1]);
  });

  it('opens the way to a value, and keeps what is open and selected as items change', async () => {
    const items = folders();
    const tree = await showTree(items, 'name="folder"');
    const events = record(tree, 'elm-expand', 'change');
    tree.value = 'Oslo';
    tree.items = items.toReversed();
    tree.insertItem(4, 'Lisbon');
    expect([textsOf(tree), tree.selectedIndex]).to.eql(['Empty Locked Archive Travel Lisbon Oslo Work Inbox', 5]);
    tree.collapseItem(2);
    expect(new FormData(tree.form).get('folder')).to.equal('Oslo');
    tree.removeItem(2);
    expect([textsOf(tree), new FormData(tree.form).get('folder'), events]).to.eql(['Empty Locked Inbox', null, []]);
  });

  it('waits for children that are fetched on demand, and closes when that fails', async () => {
    const reports = spy(window, 'reportError');
    const requests = [];
    const children = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
    const tree = await showTree(['a'], '', { itemClass: { hasChildren: (item) => item === 'a', children } });
    const after = async (act) => (act(), await frame(), [textsOf(tree), tree.isExpanded(0), rowOf(tree, 'a').ariaBusy]);
    expect(requests).to.eql([]);
    expect(await after(() => tree.expandItem(0))).to.eql(['a', true, 'true']);
    expect(await after(() => requests[0].reject(new Error('Offline')))).to.eql(['a', false, null]);
    tree.expandItem(0);
    expect(await after(() => requests[1].resolve(['b']))).to.eql(['a b', true, null]);
    expect(reports.length).to.equal(1);
  });

  it('keeps its place when the branch in view is closed and opened again', async () => {
    const list = await showList([{ text: 'All', expanded: true, children: numbered(1000) }, 'Last'], 'tree');
    list.showItem(500, 'start');
    await frame();
    const before = inView(list);
    list.collapseItem(0);
    list.expandItem(0);
    await frame();
    expect([before[0], inView(list)]).to.eql(['499', before]);
  });

  it('has as many elements with 100,000 items in a branch as with 100', async () => {
    const counts = [];
    for (const count of [100, 100_000]) {
      const tree = await showTree([{ text: 'All', children: numbered(count) }, 'Last']);
      tree.expandItem(0);
      tree.showItem(count / 2, 'start');
      await frame();
      expect([inView(tree)[0], rowOf(tree, `${count / 2}`).ariaSetSize]).to.eql([`${count / 2 - 1}`, `${count}`]);
      counts.push(deepElements(tree).length);
    }
    expect(counts[1]).to.equal(counts[0]);
  });

  it('warns of children in a list that is no tree, and shows them once it is', async () => {
    const warnings = spy(console, 'warn');
    const list = await showList([{ text: 'a', expanded: true, children: ['b'] }]);
    expect([textsOf(list), warnings.join()]).to.satisfy(([texts, said]) => texts === 'a' && said.includes('"tree"'));
    list.tree = true;
    await frame();
    expect(rowsOf(list).map(({ role }) => role)).to.eql(['treeitem', 'treeitem']);
  });
});
