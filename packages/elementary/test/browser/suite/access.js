import { expect } from 'chai';
import { accessibilityTree, click, emulate, itWithDevTools } from '../support/browser.js';
import { middleOf, moveTo, press, screenshot } from '../support/browser.js';
import { afterTest, drawn, frame, isMoving, record, stillness } from '../support/page.js';

const nodesOf = async (role) => (await accessibilityTree()).filter((node) => node.role === role);

/** Fewer changed pixels than this would be easy to miss. */
const PLAIN_TO_SEE = 60;

async function pixelsOf(widget) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${await screenshot(widget)}` });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** How many of a widget's pixels `act` changes strongly. */
async function pixelsChangedBy(widget, act) {
  const before = await pixelsOf(widget);
  await act();
  const after = await pixelsOf(widget);
  let count = 0;
  for (let at = 0; at < before.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(before[at + channel] - after[at + channel]) > 64)) count++;
  }
  return count;
}

async function expectFocusToShow(widget) {
  widget.parentNode.querySelector('input').focus();
  expect(await pixelsChangedBy(widget, () => press('Tab'))).to.be.above(PLAIN_TO_SEE);
}

function forceColours() {
  afterTest(() => emulate('forced-colors', ''));
  return emulate('forced-colors', 'active');
}

export function testAccess(fixture) {
  const { form, html, role } = fixture;
  const isLabelable = customElements.get(fixture.tag).formAssociated;
  const afterField = `<input><br><br>${html('', 'Label')}`;

  if (role) {
    itWithDevTools('is in the accessibility tree once, under the name that it is given', async () => {
      const labels = `<label for="named">For</label>${html('id="named"', '')}<label>Around ${html('', '')}</label>`;
      await fixture.show(
        `${html('aria-label="Aria"', 'Own')}<p id="by">By</p>${html('aria-labelledby="by"', 'Own')}` +
          (fixture.namedByText ? html('', 'Text') : '') +
          (isLabelable ? labels : ''),
      );
      const names = ['Aria', 'By', ...(fixture.namedByText ? ['Text'] : []), ...(isLabelable ? ['For', 'Around'] : [])];
      expect((await nodesOf(role)).map(({ name }) => name)).to.have.members(names);
    });
  }

  if (role && form) {
    itWithDevTools('states its value, and that it is disabled', async () => {
      const [widget] = await fixture.show(html('aria-label="Name"', ''));
      const stated = async () => {
        const nodes = await accessibilityTree();
        const node = nodes.find((each) => each.role === (fixture.valueRole ?? role));
        return [fixture.statedValue ? fixture.statedValue(nodes) : (node.checked ?? node.value), !!node.disabled];
      };
      const [before] = await stated();
      Object.assign(widget, { [form.property]: form.other, disabled: true });
      await drawn(widget);
      const [value, isDisabled] = await stated();
      expect([`${value}`, isDisabled]).to.eql([`${form.other}`, true]);
      expect(value).not.to.equal(before);
    });
  }

  if (isLabelable && fixture.focusable) {
    it('is reached by a click on its label', async () => {
      const [named, wrapped] = await fixture.show(
        `<label><b>Around</b> ${html('', '')}</label><p><label for="named"><b>For</b></label> ${html('id="named"', '')}`,
      );
      for (const widget of [wrapped, named]) {
        const changes = record(widget, 'change');
        widget.labels[0].firstChild.scrollIntoView({ block: 'nearest' });
        await click(middleOf(widget.labels[0].firstChild));
        expect(widget.matches(':focus-within')).to.equal(true);
        expect(changes).to.have.length(form?.property === 'checked' ? 1 : 0);
      }
    });
  }

  if (fixture.focusable) {
    it('shows the focus for the keyboard', async () => {
      await expectFocusToShow((await fixture.show(afterField))[0]);
    });

    itWithDevTools('shows the focus in forced colours', async () => {
      await forceColours();
      await expectFocusToShow((await fixture.show(afterField))[0]);
    });
  }

  if (form?.property === 'checked') {
    itWithDevTools('shows being checked in forced colours', async () => {
      await forceColours();
      const [widget] = await fixture.show();
      const check = () => ((widget.checked = true), frame().then(stillness));
      expect(await pixelsChangedBy(widget, check)).to.be.above(PLAIN_TO_SEE);
    });
  }

  if (fixture.themed && fixture.focusable) {
    itWithDevTools('goes straight to its end states under prefers-reduced-motion', async () => {
      afterTest(() => emulate('prefers-reduced-motion', ''));
      await emulate('prefers-reduced-motion', 'reduce');
      const [widget] = await fixture.show();
      await moveTo(middleOf(widget));
      widget.focus();
      if (form) widget[form.property] = form.other;
      await widget.updateComplete;
      await null;
      expect(isMoving()).to.equal(false);
    });
  }
}
