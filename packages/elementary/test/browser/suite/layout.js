import { expect } from 'chai';
import {
  add,
  afterTest,
  deepElements,
  deepText,
  drawn,
  frame,
  looks,
  record,
  stillness,
  until,
} from '../support/page.js';

const widthOf = (element) => Math.round(element.getBoundingClientRect().width);

/** A slot may also hold what is not shown, such as the items of a closed list. */
const shownIn = (slot) => slot.assignedNodes?.().filter((node) => node.checkVisibility?.() ?? true);

const textIn = (element) => (shownIn(element) ?? [element]).map((node) => node.textContent).join('');

/** The innermost element that shows a text. Where that has no box, as a slot has none, its parent stands for it. */
function holderOf(widget, text) {
  const holder = deepElements(widget).findLast((each) => each.getRootNode() !== document && textIn(each) === text);
  return holder && getComputedStyle(holder).display === 'contents' ? holder.parentElement : holder;
}

export function testLayout(fixture) {
  const { form, html } = fixture;
  const isSizedByText = fixture.showsText && fixture.growsWithText;
  const plain = html('', 'Label');

  if (form) {
    it('paints its first value in its first frame, with no transition', async () => {
      const [twin] = await fixture.show();
      twin[form.property] = form.other;
      await drawn(twin);
      await stillness();
      const widget = add(html(form.attribute, 'Label')).firstElementChild;
      await fixture.setUp?.(widget);
      await frame();
      expect(looks(widget)).to.eql(looks(twin));
    });
  }

  it('matches its twin when it is made under display: none and then shown', async () => {
    const [twin, hidden] = await fixture.show(`<div>${plain}</div><div style="display: none">${plain}</div>`);
    hidden.parentNode.style.display = '';
    await frame();
    await drawn(hidden);
    await stillness();
    expect(looks(hidden)).to.eql(looks(twin));
  });

  it('keeps its state and works when it is moved, or removed and put back', async () => {
    const [widget] = await fixture.show(`<div>${plain}</div><div></div>`);
    const [first, second] = widget.parentNode.parentNode.children;
    if (form) widget[form.property] = form.other;
    await drawn(widget);
    await stillness();
    const before = looks(widget);
    second.append(widget);
    await frame();
    widget.remove();
    await frame();
    first.append(widget);
    await drawn(widget);
    await stillness();
    expect(looks(widget)).to.eql(before);
    if (!form || !fixture.change) return;
    expect(widget[form.property]).to.eql(form.other);
    widget[form.property] = form.initial;
    const events = record(widget, 'change');
    await (fixture.change.pointer ? fixture.point(widget) : fixture.type(widget));
    expect(events).to.eql(['change']);
  });

  if (isSizedByText) {
    it('is laid out again for a new label, and for a late font', async () => {
      const text = 'HM HM HM HM HM HM HM';
      // The page names a family, since no font can arrive under the name of a generic one.
      const [widget] = await fixture.show(`<div style="font-family: Awaited, serif">${plain}</div>`);
      const short = widthOf(widget);
      fixture.setText(widget, text);
      await until(() => widthOf(widget) > short);
      await drawn(widget);
      const long = widthOf(widget);

      const family = getComputedStyle(holderOf(widget, text)).fontFamily.split(',')[0].replaceAll('"', '');
      // No font that arrives can take the place of a generic family, which is what EFL's "Sans" is.
      if (family === 'sans-serif') return;
      // Its H and M are a whole em wide. An installed font can come to the very width of the one that it replaces.
      const face = new FontFace(family, 'url(/packages/edje/test/browser/pictures/blocks.otf)', { weight: '1 1000' });
      afterTest(async () => (document.fonts.delete(face), until(() => widthOf(widget) === long)));
      document.fonts.add(face);
      await face.load();
      await until(() => widthOf(widget) !== long);
    });
  }

  if (fixture.themed) {
    it('is mirrored by an ancestor’s dir, also when that comes later', async () => {
      const [early, late] = await fixture.show(`<div dir="rtl">${plain}</div><div>${plain}</div>`);
      const offset = (widget) => {
        const [host, text] = [widget, holderOf(widget, 'Label') ?? widget].map((each) => each.getBoundingClientRect());
        return text.left + text.right - host.left - host.right;
      };
      expect(offset(early)).to.be.closeTo(-offset(late), 4);
      expect([early.edje.mirrored, late.edje.mirrored]).to.eql([true, false]);
      late.parentNode.dir = 'rtl';
      await drawn(late);
      await stillness();
      expect(looks(late)).to.eql(looks(early));
    });
  }

  it('ignores a CSS reset, hides, and is stretched by flex and grid', async () => {
    const [widget, hidden, inFlex, inGrid] = await fixture.show(
      `<div style="width: 420px">${plain}</div>${html('hidden', 'Label')}
      <div style="display: flex; flex-direction: column; width: 420px">${plain}</div>
      <div style="display: grid; grid: 330px / 420px">${plain}</div>`,
    );
    await stillness();
    const before = looks(widget);
    add('<style>* { margin: 0; padding: 0; border: 0; box-sizing: border-box }</style>');
    await frame();
    expect(looks(widget)).to.eql(before);
    expect(hidden.getClientRects()).to.have.length(0);
    expect([widthOf(inFlex), widthOf(inGrid), inGrid.offsetHeight]).to.eql([420, 420, 330]);
    if (fixture.themed) expect(inGrid.edje.size).to.eql({ width: 420, height: 330 });
    expect(inGrid.hasAttribute('style')).to.equal(false);
  });

  if (fixture.showsText) {
    it('shows markup in a text as it was written', async () => {
      const text = '<b>x</b>&lt;<img src=x>';
      const [widget] = await fixture.show(
        html('style="width: 500px"', text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')),
      );
      expect(deepText(widget)).to.contain(text);
      expect(deepElements(widget).filter((each) => each.matches('b, img[src="x"]'))).to.eql([]);
    });
  }
}
