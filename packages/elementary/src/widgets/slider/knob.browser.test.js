import { expect } from 'chai';
import { Theme } from './index.ts';
import { drag, pointIn, press } from '../../../test/browser/support/browser.js';
import { add, drawn, frame, record } from '../../../test/browser/support/page.js';

/** How far each knob has turned, from 0 to 1, by what it shows; and the pixels of drag that turn it all the way. */
const KNOBS = {
  knob: {
    travel: 64,
    turnOf: (slider) => Number(slider.edje.part('knob').state.name) / 60,
  },
  panel: {
    travel: 176,
    turnOf(slider) {
      const { a, b } = new DOMMatrix(getComputedStyle(slider.shadowRoot.querySelector('[part~=pointer]')).transform);
      return (Math.atan2(b, a) / Math.PI) * (180 / 270) + 0.5;
    },
  },
};

for (const [name, { travel, turnOf }] of Object.entries(KNOBS)) {
  describe(`<elm-slider style="knob"> from ${name}.edjz`, () => {
    const theme = new Theme();
    before(() => theme.addExtension(`/dist/themes/${name}.edjz`));

    async function showKnob(attributes = '') {
      const slider = add(`<elm-slider aria-label="Gain" value="25" ${attributes}></elm-slider>`).firstChild;
      slider.parentElement.style.margin = '200px';
      slider.theme = theme;
      slider.setAttribute('style', 'knob');
      await drawn(slider);
      return slider;
    }

    async function dragUp(slider, share) {
      const [x, y] = pointIn(slider, 'dial').map(Math.round);
      await drag([x, y], [x, y - (travel * share) / 2], [x, y - travel * share]);
      await frame();
    }

    async function expectValue(slider, value) {
      await drawn(slider);
      expect(slider.value).to.equal(value);
      expect(turnOf(slider)).to.be.closeTo(value / 100, 0.01);
    }

    it('turns when its value is set, and fires nothing', async () => {
      const slider = await showKnob();
      const events = record(slider, 'input', 'change');
      await expectValue(slider, 25);
      for (const value of [100, 0, 60]) {
        slider.value = value;
        await expectValue(slider, value);
      }
      expect(events).to.eql([]);
    });

    it('rises when it is dragged up, with input on the way and one change at the end', async () => {
      const slider = await showKnob();
      const events = record(slider, 'input', 'change');
      await dragUp(slider, 0.5);
      await expectValue(slider, 75);
      expect(events.join()).to.match(/^(input,)+change$/);
    });

    it('starts each drag from where it stands, and stops at its ends', async () => {
      const slider = await showKnob();
      await dragUp(slider, 0.25);
      await dragUp(slider, 0.25);
      await expectValue(slider, 75);
      await dragUp(slider, 0.5);
      await expectValue(slider, 100);
      slider.value = 50;
      await dragUp(slider, -0.25);
      await expectValue(slider, 25);
    });

    it('turns the same way on a right-to-left page', async () => {
      const slider = await showKnob('dir="rtl"');
      await dragUp(slider, 0.5);
      await expectValue(slider, 75);
    });

    it('turns by the keyboard', async () => {
      const slider = await showKnob('step="5"');
      slider.focus();
      await press('ArrowUp', 'ArrowRight');
      await expectValue(slider, 35);
      await press('End');
      await expectValue(slider, 100);
    });

    it('stays still while it is disabled', async () => {
      const slider = await showKnob('disabled');
      const events = record(slider, 'input', 'change');
      await dragUp(slider, 0.5);
      await expectValue(slider, 25);
      expect(events).to.eql([]);
    });
  });
}
