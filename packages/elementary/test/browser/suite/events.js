import { expect } from 'chai';
import { click, middleOf, press } from '../support/browser.js';
import { drawn, record } from '../support/page.js';

export function testEvents(fixture) {
  const { change, form, html } = fixture;
  const isPointable = change?.pointer || fixture.drag;

  if (change) {
    it('fires input and change once for a key, and never for a property', async () => {
      const [widget] = await fixture.show();
      const events = record(widget.parentNode, 'input', 'change');
      if (form) {
        widget[form.property] = form.other;
        await drawn(widget);
        widget[form.property] = form.initial;
        await drawn(widget);
      }
      expect(events).to.eql([]);
      await fixture.type(widget);
      expect(events).to.eql(['input', 'change']);
      if (form) expect(widget[form.property]).not.to.eql(form.initial);
    });
  }

  if (isPointable) {
    it('fires input and change once for the pointer', async () => {
      const [widget] = await fixture.show();
      const events = record(widget.parentNode, 'input', 'change');
      await fixture.point(widget);
      expect(events).to.eql(['input', 'change']);
    });
  }

  if (fixture.focusable) {
    it('gives one click for one press, and is one tab stop; disabled, it gives and is none', async () => {
      const disabled = fixture.disables ? html('disabled', 'Label') : '';
      const [widget, off] = await fixture.show(`<input><br>${html('', 'Label')}<br>${disabled}<br><input>`);
      const [before, after] = widget.parentNode.querySelectorAll(':scope > input');
      before.focus();
      await press('Tab');
      expect(widget.matches(':focus-within')).to.equal(true);
      await press(...Array(fixture.tabStops?.(widget) ?? 1).fill('Tab'));
      expect(document.activeElement === after).to.equal(true);

      const events = record(widget.parentNode, 'click', 'input', 'change');
      if (off) await click(middleOf(off));
      expect(events).to.eql([]);
      await click(middleOf(widget));
      expect(events.filter((type) => type === 'click')).to.have.length(1);
    });
  }
}
