import { expect } from 'chai';
import { devTools, drag, itWithDevTools, middleOf, moveTo, press, touch } from '../support/browser.js';
import { afterTest, drawn, frame, record, until } from '../support/page.js';

const moved = ([x, y], [across, down], share = 1) => [x + across * share, y + down * share];

const SCROLLER = '<div style="height: 200px; overflow: auto"><div style="height: 900px; padding-top: 120px">';

async function swipe(from, by, end = 'touchEnd') {
  await devTools('Emulation.setTouchEmulationEnabled', { enabled: true });
  afterTest(() => devTools('Emulation.setTouchEmulationEnabled', { enabled: false }));
  await touch('touchStart', from);
  for (const share of [0.5, 1]) await touch('touchMove', moved(from, by, share));
  await touch(end);
  await frame();
}

export function testDragging(fixture) {
  const { form, html } = fixture;
  const wide = html('style="width: 240px"', 'Label');
  const valueOf = (widget) => widget[form.property];

  if (!fixture.scrolls) {
    itWithDevTools('lets a swipe that starts on it scroll the page', async () => {
      const [widget] = await fixture.show(SCROLLER + wide);
      const events = record(widget, 'input', 'change', 'click');
      const { x, y } = widget.getBoundingClientRect();
      // The middle of a tall widget is out of sight.
      await swipe([x + 12, Math.min(middleOf(widget)[1], y + 50)], [0, -60]);
      await until(() => widget.parentNode.parentNode.scrollTop > 0);
      expect(events).to.eql([]);
    });
  }

  if (!fixture.drag) return;

  /** The value that dragging gives with nothing in the way, and that drag relative to the widget. */
  async function plainDrag() {
    const [widget] = await fixture.show(wide);
    const { from, by } = fixture.drag(widget);
    const { x, y, width, height } = widget.getBoundingClientRect();
    await drag(from, moved(from, by));
    expect(valueOf(widget)).to.be.above(form.initial);
    widget.parentNode.remove();
    return { value: valueOf(widget), by, offset: [from[0] - x - width / 2, from[1] - y - height / 2] };
  }

  itWithDevTools('is dragged by a finger, until that is cancelled', async () => {
    const [widget] = await fixture.show(SCROLLER + wide);
    const events = record(widget, 'change');
    const { from, by } = fixture.drag(widget);
    await swipe(from, by, 'touchCancel');
    const value = valueOf(widget);
    expect(value).to.be.above(form.initial);
    await moveTo(moved(from, by, -1));
    expect([valueOf(widget), events, widget.parentNode.parentNode.scrollTop]).to.eql([value, ['change'], 0]);
  });

  it('is dragged rightly inside a scrolled, zoomed or transformed ancestor', async () => {
    const { value, by, offset } = await plainDrag();
    const cases = [
      ['zoom: 1.5; width: fit-content; display: flex', ([x, y]) => [x * 1.5, y * 1.5]],
      ['width: 240px; margin-top: 100px; transform: rotate(90deg) scale(0.8)', ([x, y]) => [-y * 0.8, x * 0.8]],
      ['height: 150px; padding-top: 80px; overflow: auto', (vector) => vector],
    ];
    for (const [style, onScreen] of cases) {
      const [widget] = await fixture.show(`<div style="box-sizing: border-box; ${style}">${wide}</div>`);
      widget.parentNode.scrollTop = 999;
      // WebKit leaves zoom out of an element's rectangle, so the unzoomed element around it is measured.
      widget.parentNode.parentNode.style.width = 'fit-content';
      const from = moved(middleOf(style.includes('zoom') ? widget.parentNode.parentNode : widget), onScreen(offset));
      await drag(from, moved(from, onScreen(by)));
      expect(valueOf(widget), style).to.be.closeTo(value, 2);
      widget.parentNode.parentNode.remove();
    }
  });

  it('mirrors dragging and the arrow keys under dir="rtl"', async () => {
    const { value, by } = await plainDrag();
    const [widget] = await fixture.show(`<div dir="rtl">${wide}</div>`);
    const { from } = fixture.drag(widget);
    await drag(from, moved(from, [-by[0], by[1]]));
    expect(valueOf(widget)).to.be.closeTo(value, 2);
    if (!by[0] || fixture.change.key !== 'ArrowRight') return;
    const before = valueOf(widget);
    widget.focus();
    await press('ArrowLeft');
    await drawn(widget);
    expect(valueOf(widget)).to.be.above(before);
  });
}
