import { expect } from 'chai';
import { focusedElement, lineage } from '../../support/flat-tree.ts';
import { theme } from './index.ts';
import {
  accessibilityTree,
  click,
  itWithDevTools,
  middleOf,
  pointIn,
  press,
} from '../../../test/browser/support/browser.js';
import { afterTest, drawn, frame, record, show, stillness, until } from '../../../test/browser/support/page.js';
import { PANEL } from '../../../test/browser/support/themes.js';

/** Items are written as "Label attributes". */
async function showBar(attributes, ...items) {
  const markup = items.map((item) => item.replace(/(\S*)(.*)/, '<elm-toolbar-item$2>$1</elm-toolbar-item>'));
  const [bar] = await show(`<elm-toolbar ${attributes}>${markup.join('')}</elm-toolbar>`);
  await frame();
  return [bar, ...bar.items];
}

const FIVE = ['Aaaaaa', 'Bbbbbb', 'Cccccc', 'Dddddd', 'Eeeeee priority="1"'];
const boxOf = (element) => element.getBoundingClientRect();
const moreOf = (bar) => bar.shadowRoot.querySelector('[part=more]');
const focused = () => lineage(focusedElement()).find((each) => each.localName === 'elm-toolbar-item')?.label;
const showing = (bar) =>
  bar.items.flatMap((item) => (item.checkVisibility({ visibilityProperty: true }) ? item.label[0] : [])).join('');

/** Makes the bar wide enough for these items alone. */
async function narrowTo(bar, ...items) {
  bar.style.width = `${items.reduce((sum, item) => sum + item.sizeInBar.width, 20)}px`;
  await frame();
}

describe('elm-toolbar', () => {
  for (const [mode, values, clicks] of [
    ['default', ['B', '', 'A'], 3],
    ['always', ['B', 'A'], 3],
    ['none', [], 3],
    ['display-only', [], 0],
  ]) {
    it(`selects in the mode "${mode}"`, async () => {
      const [bar, a, b] = await showBar(`select-mode="${mode}"`, 'A', 'B');
      const seen = [];
      const clicked = record(bar, 'click');
      bar.onchange = () => seen.push(bar.value);
      expect(bar.value).to.equal(mode === 'always' ? 'A' : '');
      for (const item of [b, b, a]) await click(middleOf(item));
      expect([seen, clicked.length]).to.eql([values, clicks]);
    });
  }

  it('has one selected item, however it is set', async () => {
    const [bar, a, b, c] = await showBar('', 'A selected', 'B selected', 'C value="3"');
    const events = record(bar, 'change');
    expect([a.selected, b.selected].filter(Boolean)).to.have.length(1);
    a.selected = true;
    bar.value = 3;
    expect([a.selected, b.selected, bar.selectedItem === c, events]).to.eql([false, false, true, []]);
  });

  it('moves by arrow keys past separators and disabled items, and mirrors them', async () => {
    const [bar] = await showBar('', 'A', ' separator', 'B disabled', 'C', 'D');
    const visit = async (key) => (await press(key), focused());
    bar.focus();
    expect([await visit('ArrowRight'), await visit('End'), await visit('ArrowRight')]).to.eql(['C', 'D', 'A']);
    bar.dir = 'rtl';
    expect(await visit('ArrowLeft')).to.equal('C');
    bar.vertical = true;
    expect([await visit('ArrowLeft'), await visit('ArrowDown')]).to.eql(['C', 'D']);
    expect(
      bar.items.filter((item) => item.shadowRoot.getElementById('control').tabIndex === 0).map((item) => item.label),
    ).to.eql(['D']);
  });

  it('lays items out evenly, aligned, and in a column', async () => {
    const [bar, a, b] = await showBar('homogeneous align="1" style="width: 500px"', 'A', 'Bbbbbbbbbbbbbb');
    expect(boxOf(a).width).to.equal(boxOf(b).width);
    expect(boxOf(b).right).to.be.closeTo(boxOf(bar).right, 8);
    bar.vertical = true;
    await drawn(bar);
    expect([boxOf(b).left, boxOf(b).top]).to.eql([boxOf(a).left, boxOf(a).bottom]);
  });

  it('sizes icons, and holds any element', async () => {
    const content = '<i slot="icon"></i>B</elm-toolbar-item><elm-toolbar-item><input slot="object">';
    const [bar] = await show(
      `<elm-toolbar icon-size="40"><elm-toolbar-item>${content}</elm-toolbar-item></elm-toolbar>`,
    );
    const field = bar.querySelector('input');
    await until(() => boxOf(bar.lastChild).width > 100);
    expect(boxOf(bar.querySelector('i')).width).to.equal(40);
    await click(middleOf(field));
    await press('a', ' ', 'ArrowLeft', 'b');
    expect([field.value, bar.value]).to.eql(['ab ', '']);
  });

  it('hides the items of the lowest priority, and brings them back', async () => {
    const [bar, a, b, , , e] = await showBar('shrink-mode="hide"', ...FIVE);
    await narrowTo(bar, a, b, e);
    expect(showing(bar)).to.equal('ABE');
    bar.style.width = '';
    await frame();
    expect(showing(bar)).to.equal('ABCDE');
  });

  for (const mode of ['hide', 'menu', 'expand']) {
    it(`writes nothing on the items that it leaves out in the mode "${mode}", as hydration needs`, async () => {
      const [bar, , b] = await showBar(`shrink-mode="${mode}" standard-priority="-1"`, 'A', 'B priority="-1"');
      expect([showing(bar), b.getAttributeNames()]).to.eql(['A', ['priority']]);
      bar.after(b);
      expect(b.checkVisibility()).to.equal(true);
    });
  }

  it('shrinks to its container, but not in the mode "none"', async () => {
    const [bar] = await showBar('shrink-mode="none"', ...FIVE);
    bar.parentNode.style.width = '150px';
    expect(boxOf(bar).width).to.be.above(200);
    bar.shrinkMode = 'hide';
    await frame();
    expect(boxOf(bar).width).to.equal(150);
  });

  it("scrolls by the theme's arrows, and to the selected item", async () => {
    const [bar, a, b, , , e] = await showBar('shrink-mode="scroll"', ...FIVE);
    await narrowTo(bar, a, b);
    const told = [];
    bar.onSignal('elm,action,*,*', 'elm', (emission) => told.push(emission));
    await click(pointIn(bar, 'right'));
    await until(() => boxOf(a).left < boxOf(bar).left && told.includes('elm,action,show,left'));
    e.selected = true;
    await until(() => boxOf(e).right <= boxOf(bar).right && told.includes('elm,action,hide,right'));
  });

  it('puts the rest in a menu, for the pointer and the keyboard', async () => {
    const [bar, a, , c, , e] = await showBar('shrink-mode="menu"', ...FIVE);
    expect(moreOf(bar).checkVisibility()).to.equal(false);
    await narrowTo(bar, a, e, moreOf(bar));
    expect(showing(bar)).to.equal('AE');
    await click(middleOf(moreOf(bar)));
    await until(() => focused() === 'Bbbbbb');
    expect(c.edje.group).to.equal('elm/menu/item/default');
    await stillness();
    await click(middleOf(c));
    await until(() => showing(bar) === 'AE');
    expect([bar.value, focused(), moreOf(bar).selected]).to.eql(['Cccccc', 'More', true]);
    await press('ArrowDown');
    await until(() => focused() === 'Bbbbbb');
    await press('ArrowUp', 'Enter');
    expect([bar.value, focused()]).to.eql(['Dddddd', 'More']);
  });

  it('fills the bar, and opens a panel for the items of low priority', async () => {
    const attributes = 'shrink-mode="expand" standard-priority="-1" style="width: 400px"';
    const [bar, a, b] = await showBar(attributes, 'A', 'B priority="-1"');
    expect([showing(bar), boxOf(a).width > 150]).to.eql(['A', true]);
    await click(middleOf(moreOf(bar)));
    await until(() => showing(bar) === 'AB');
    expect(boxOf(b).top).to.be.at.least(boxOf(bar).bottom);
    await press('ArrowRight', ' ');
    await until(() => showing(bar) === 'A');
    expect([bar.value, focused()]).to.eql(['B', 'More']);
  });

  it('keeps its selection and focus under another theme', async () => {
    const [bar, , b] = await showBar('shrink-mode="hide"', 'A', 'B selected');
    const { file } = b.edje;
    bar.focus();
    afterTest(() => theme.setBase());
    await theme.setBase(PANEL);
    await drawn(bar);
    expect([b.edje.file === file, bar.value, focused()]).to.eql([false, 'B', 'B']);
  });

  it('shows the panel of the selected tab, which the arrow keys select', async () => {
    const panels = await show('<p id="first">1</p><p id="second" aria-label="Own">2</p>');
    const [bar, a, b] = await showBar('', 'A panel="first"', 'C disabled', 'B panel="second"').then((all) =>
      all.toSpliced(2, 1),
    );
    const described = () => panels.map(({ hidden, role, ariaLabel }) => `${hidden} ${role} ${ariaLabel}`);
    const events = record(bar, 'change');
    expect(described()).to.eql(['false tabpanel A', 'true tabpanel Own']);
    await click(middleOf(a));
    await press('ArrowRight');
    expect([described(), events]).to.eql([['true tabpanel A', 'false tabpanel Own'], ['change']]);
    const tab = b.shadowRoot.getElementById('control');
    expect([tab.role, tab.ariaSelected, tab.ariaControlsElements]).to.eql(['tab', 'true', [panels[1]]]);
    bar.value = 'A';
    await frame();
    expect(panels.map(({ hidden }) => hidden)).to.eql([false, true]);
  });

  it('takes an item through its states', async () => {
    const [bar, item] = await show(
      `<elm-toolbar><elm-toolbar-item><option value="off" icon="go-next">Play</option>
        <option disabled>Never</option><option value="on" icon="go-down">Pause</option></elm-toolbar-item></elm-toolbar>`,
      'elm-toolbar, elm-toolbar-item',
    );
    const events = record(bar, 'elm-state-change', 'change');
    const shown = () => [
      item.state,
      item.edje.part('elm.text').plainText,
      item.shadowRoot.querySelector('elm-icon').name,
    ];
    await frame();
    await click(middleOf(item));
    expect([shown(), events, item.selected]).to.eql([['on', 'Pause', 'go-down'], ['elm-state-change'], false]);
    await press('Enter');
    expect(shown()).to.eql(['off', 'Play', 'go-next']);
  });

  it('is no broader than its items: the More item adds no icon to text, and nothing to an empty bar', async () => {
    const [withMore] = await showBar('', 'A');
    const [without] = await showBar('shrink-mode="hide"', 'A');
    const [empty] = await showBar('');
    expect(boxOf(withMore).height).to.equal(boxOf(without).height);
    expect(boxOf(empty).height).to.be.below(8);
  });

  itWithDevTools('is a list of tabs in the style "tabbar"', async () => {
    const [, a] = await showBar('style="tabbar" select-mode="always"', 'A', 'B');
    const nodes = (await accessibilityTree()).filter(({ role }) => role.startsWith('tab'));
    expect(nodes.map(({ name, selected }) => [name, selected])).to.eql([
      ['', undefined],
      ['A', true],
      ['B', false],
    ]);
    expect(a.edje.group).to.equal('elm/toolbar/item/tabbar');
  });
});
