import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../widgets/list/index.ts';
import '../widgets/segment-control/index.ts';
import { click, middleOf, press } from '../../test/browser/support/browser.js';
import { drawn, record, show, until } from '../../test/browser/support/page.js';

/** Each item is its text, and then any attributes. */
const children = (tag, items) => items.map((item) => item.replace(/(\S+)(.*)/, `<${tag}$2>$1</${tag}>`)).join('');
const list = (attributes, ...items) => `<elm-list ${attributes}>${children('elm-list-item', items)}</elm-list>`;
const select = (attributes, ...items) => `<select size="5" ${attributes}>${children('option', items)}</select>`;
const segments = (attributes, ...items) =>
  `<elm-segment-control ${attributes}>${children('elm-segment-item', items)}</elm-segment-control>`;

async function holding(key, act) {
  await sendKeys({ down: key });
  await act();
  await sendKeys({ up: key });
}

describe('elm-list', () => {
  const FRUIT = ['Apple', 'Banana disabled', 'Cherry', 'Date', 'Elder'];

  it('submits what <select> submits for the same markup and script', async () => {
    const cases = [
      ['', ['a selected', 'b selected']],
      ['multiple', ['a selected', 'b selected disabled', 'c selected value="see"']],
      ['', ['a', 'b'], (element) => (element.value = 'b')],
      ['', ['a selected'], (element) => (element.value = 'none')],
      ['', ['a selected', 'b'], (element) => (element.lastChild.selected = true)],
      ['multiple', ['a selected', 'b selected'], (element) => (element.firstChild.selected = false)],
      ['', ['a selected', 'b'], (element) => element.firstChild.remove()],
      ['', []],
    ];
    for (const [attributes, items, act] of cases) {
      const forms = await show(
        [list, select].map((make) => `<form>${make(`name="n" ${attributes}`, ...items)}</form>`).join(''),
      );
      const [ours, theirs] = forms.map((form) => {
        act?.(form.firstChild);
        return [form.firstChild.value, new FormData(form).getAll('n')];
      });
      expect(ours, `${items} ${act}`).to.eql(theirs);
    }
  });

  it('moves the selection by keys and letters, past a disabled row, and activates on Enter', async () => {
    const [widget] = await show(list('', ...FRUIT));
    const activated = record(widget, 'elm-activate');
    const seen = [];
    widget.focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'd', 'PageUp', 'Enter']) {
      await press(key);
      seen.push(widget.value);
    }
    expect(seen).to.eql(['Apple', 'Cherry', 'Elder', 'Elder', 'Date', 'Apple', 'Apple']);
    expect(activated).to.have.length(1);
  });

  it('selects several with Shift, Ctrl and Space, and never a disabled row', async () => {
    const [widget] = await show(list('multiple', ...FRUIT));
    const clickRow = (index) => click(middleOf(widget.children[index]));
    await clickRow(0);
    await holding('Shift', () => clickRow(3));
    expect(widget.values).to.eql(['Apple', 'Cherry', 'Date']);
    await holding('Control', () => clickRow(2));
    await holding('Control', () => press('End'));
    await press(' ');
    expect(widget.values).to.eql(['Apple', 'Date', 'Elder']);
    await clickRow(1);
    expect(widget.values).to.eql(['Apple', 'Date', 'Elder']);
    await holding('Control', () => press('a'));
    expect(widget.values).to.have.length(4);
    expect(() => (widget.values = 'Apple')).to.throw(TypeError, 'array');
  });

  it('selects a row that comes after the value was set', async () => {
    const [form] = await show(`<form>${list('name="n"')}</form>`);
    form.firstChild.value = 'b';
    form.firstChild.innerHTML = children('elm-list-item', ['a', 'b']);
    expect(new FormData(form).get('n')).to.equal('b');
  });

  it('scrolls within its max-height, to the row that the page selects', async () => {
    const [widget] = await show(list('style="max-height: 90px"', ...FRUIT));
    widget.value = 'Elder';
    const bottomOf = (element) => element.getBoundingClientRect().bottom;
    await until(() => bottomOf(widget.lastChild) <= bottomOf(widget));
    expect(widget.offsetHeight).to.equal(90);
  });

  it('takes the focus itself while it is empty', async () => {
    const [before, widget] = await show(`<input>${list('')}`);
    before.focus();
    await press('Tab');
    expect(document.activeElement).to.equal(widget);
  });
});

describe('elm-segment-control', () => {
  it('goes round with the arrows as radio buttons do, mirrored under dir="rtl"', async () => {
    const [widget] = await show(segments('dir="rtl" value="a"', 'a', 'b disabled', 'c', 'd'));
    const seen = [];
    widget.focus();
    for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowDown', 'ArrowRight']) {
      await press(key);
      seen.push(widget.value + document.activeElement.value);
    }
    expect(seen).to.eql(['cc', 'dd', 'aa', 'dd']);
  });

  it('shares its width equally, but breaks no word for that', async () => {
    const [widget] = await show(segments('', 'a', 'b', 'Unbreakable'));
    const [first, , last] = widget.children;
    const [width, height] = [last.offsetWidth, widget.offsetHeight];
    expect(first.offsetWidth).to.be.closeTo(width, 1);
    widget.style.width = `${2 * width}px`;
    expect(last.offsetWidth).to.be.closeTo(width, 1);
    expect([widget.offsetWidth, widget.offsetHeight]).to.eql([2 * width, height]);
  });

  it('tells each item its place, also when one is hidden', async () => {
    const [widget] = await show(segments('', 'a', 'b', 'c'));
    const told = [];
    widget.children[1].onSignal('elm,type,*', '*', (emission) => told.push(emission));
    widget.lastChild.hidden = true;
    await drawn(widget);
    expect(told).to.eql(['elm,type,segment,right']);
  });

  it('gives no click for a disabled item, and no change for a cancelled click', async () => {
    const [widget] = await show(segments('', 'a disabled', 'b'));
    const events = record(widget.parentNode, 'click', 'change');
    widget.lastChild.onclick = (event) => event.preventDefault();
    for (const item of widget.children) await click(middleOf(item));
    expect([events, widget.value]).to.eql([['click'], '']);
  });
});
