import { expect } from 'chai';
import './index.ts';
import { click, middleOf, press } from '../../../test/browser/support/browser.js';
import {
  inView,
  numbered,
  rowOf,
  rowsOf,
  scrollerOf,
  showItems,
  withKey,
} from '../../../test/browser/support/lists.js';
import { deepElements, frame, spy, until } from '../../../test/browser/support/page.js';

/** It has three columns. */
const showGrid = (items, attributes = '') => showItems('elm-gengrid', items, `item-height="60" ${attributes}`);

/** The texts of the cells that have elements, with a slash between lines. */
function linesOf(grid) {
  const tops = rowsOf(grid).map((cell) => cell.getBoundingClientRect().top);
  return rowsOf(grid).reduce((text, cell, at) => text + (tops[at] > tops[at - 1] ? '/' : '') + cell.ariaLabel, '');
}

const heading = (text) => ({ text, style: 'group_index' });

describe('elm-gengrid', () => {
  it('has as many elements with 100,000 items as with 100, and scrolls to the last', async () => {
    const counts = [];
    for (const count of [100, 100_000]) {
      const grid = await showGrid(numbered(count));
      grid.showItem(51, 'start');
      await frame();
      expect(inView(grid)).to.eql(numbered(63).slice(51));
      counts.push(deepElements(grid).length);
      scrollerOf(grid).scrollTop = 1e8;
      await until(() => inView(grid).at(-1) === `${count - 1}`);
    }
    expect(counts[1]).to.equal(counts[0]);
  });

  it('has the columns that fit, and gives a heading a line to itself', async () => {
    const grid = await showGrid([heading('A'), ...'abcd', heading('B'), ...'ef']);
    expect(linesOf(grid)).to.equal('A/abc/d/B/ef');
    grid.insertItem(2, 'x');
    grid.style.width = '250px';
    await until(() => linesOf(grid) === 'A/ax/bc/d/B/ef');
    grid.items = [];
    await frame();
    grid.focus();
    await press('ArrowDown', 'ArrowRight', 'PageDown', 'Enter');
    expect([rowsOf(grid), grid.value]).to.eql([[], '']);
  });

  it('keeps its place when the number of columns changes', async () => {
    const grid = await showGrid(numbered(3000));
    grid.showItem(1500, 'start');
    await frame();
    grid.style.width = '560px';
    await until(() => inView(grid).length === 20);
    expect(inView(grid)[0]).to.equal('1500');
  });

  for (const [dir, [onwards, back]] of Object.entries({ ltr: ['Right', 'Left'], rtl: ['Left', 'Right'] })) {
    it(`moves in two directions, past headings and disabled items, ${dir}`, async () => {
      const grid = await showGrid(
        [...'abcd', { text: 'e', disabled: true }, 'f', heading('B'), ...'ghij'],
        `dir="${dir}"`,
      );
      expect(middleOf(rowOf(grid, 'a'))[0] < middleOf(rowOf(grid, 'b'))[0]).to.equal(dir === 'ltr');
      await click(middleOf(rowOf(grid, 'a')));
      let visited = '';
      for (const side of [onwards, 'Down', 'Down', 'Down', 'Up', back, back, 'Up', 'Up']) {
        await press(`Arrow${side}`);
        visited += grid.value;
      }
      expect(visited).to.equal('bhjjgfdaa');
    });
  }

  it('pages within a column, and selects a range for a form', async () => {
    const grid = await showGrid(numbered(300), 'multiple name="picks"');
    await click(middleOf(rowOf(grid, '1')));
    await press('PageDown', ' ');
    await withKey('Shift', () => press('ArrowDown'));
    expect(new FormData(grid.form).getAll('picks')).to.eql(['13', '14', '15', '16']);
  });

  it('shows a label, and its message once the user has tried to submit', async () => {
    const grid = await showGrid(numbered(30), 'label="Cover" required');
    grid.reportValidity();
    await frame();
    const [label, control, message] = ['label', 'control', 'message'].map((id) => grid.shadowRoot.getElementById(id));
    expect([label.textContent, message.textContent]).to.eql(['Cover', grid.validationMessage]);
    const tops = [label, control, message].map((each) => each.offsetTop);
    expect([tops, control.offsetHeight]).to.eql([tops.toSorted((a, b) => a - b), 260]);
  });

  it('warns of an impossible size, and keeps a long text inside its cell', async () => {
    const warnings = spy(console, 'warn');
    const grid = await showGrid(['Long '.repeat(40), 'b'], 'item-width="-5"');
    const [cell] = rowsOf(grid);
    expect(warnings.join()).to.contain('item-width="-5"');
    expect(cell.offsetWidth).to.be.within(104, 112);
    expect(cell.querySelector('[part~="elm.text"]').offsetWidth).to.be.below(cell.offsetWidth);
  });
});
