// Where a widget must act as HTML's own controls do, and where a new theme must not disturb the user.
import { expect } from 'chai';
import { Theme } from '../../../src/theme/theme.ts';
import { click, middleOf, mouseDown, mouseUp, moveTo, press } from '../support/browser.js';
import { add, drawn, frame, looks, record, stillness, until } from '../support/page.js';
import { PANEL } from '../support/themes.js';

let otherThemes;

/** Gives the widget whichever of our two themes it does not have. */
async function changeTheme(widget) {
  const panel = new Theme();
  otherThemes ??= panel.setBase(PANEL).then(() => ({ panel, builtIn: new Theme() }));
  const themes = await otherThemes;
  widget.parentNode.theme = widget.theme.files[0].layer === 'base' ? themes.builtIn : themes.panel;
  await drawn(widget.parentNode);
}

/** What Enter in `field` makes its form do. `cancelled` is an event that a listener of the form cancels. */
async function enterIn(field, cancelled) {
  const form = field.closest('form');
  const seen = record(form, 'submit');
  form.addEventListener('submit', (event) => event.preventDefault());
  if (cancelled) form.addEventListener(cancelled, (event) => event.preventDefault());
  field.focus();
  await press('Enter');
  return seen;
}

function testFocus(fixture) {
  const { html } = fixture;

  it('takes the focus by `autofocus` in a dialog', async () => {
    const [widget] = await fixture.show(`<dialog><input>${html('autofocus', 'Label')}</dialog>`);
    widget.parentNode.showModal();
    await frame();
    const hasFocus = widget.matches(':focus-within');
    widget.parentNode.close();
    expect(hasFocus).to.equal(true);
  });

  if (!fixture.change) return;

  it('does nothing for a key that a listener cancels', async () => {
    const [widget] = await fixture.show();
    const events = record(widget, 'input', 'change');
    // HTML's own controls act on Space when it is let go.
    for (const type of ['keydown', 'keyup'])
      widget.parentNode.addEventListener(type, (event) => event.preventDefault());
    widget.focus();
    await press(fixture.change.key);
    expect(events).to.eql([]);
  });
}

function testForm(fixture) {
  const { html, form: facts, twin } = fixture;

  it('is left out of its form inside a disabled widget', async () => {
    const [widget] = await fixture.show(
      `<form><elm-box disabled>${html(`name="field" ${facts.attribute}`, 'Label')}${html('required', 'Label')}</elm-box></form>`,
    );
    const { form } = widget;
    expect([new FormData(form).has('field'), form.checkValidity()]).to.eql([false, true]);
    form.firstChild.disabled = false;
    expect([new FormData(form).has('field'), form.checkValidity()]).to.eql([true, !facts.required]);
  });

  if (!twin) return;

  it(`submits on Enter as ${twin} does, among fields whose names hide the form’s members`, async () => {
    const names = ['elements', 'contains', 'requestSubmit', 'children', 'host'];
    const hiding = names.map((name) => `<input type="hidden" name="${name}">`).join('');
    const cases = [
      ['<button></button>'],
      ['<button></button>', 'keydown'],
      ['<button></button>', 'keypress'],
      ['<input>'],
    ];
    for (const [other, cancelled] of cases) {
      const [widget] = await fixture.show(`<form>${html('', 'Label')}${hiding}${other}</form>`);
      // Firefox's own range ignores Enter, where the others' submit as a text field does.
      const own = add(`<form>${twin.replace(' type="range"', '')}${other}</form>`).firstChild.firstChild;
      // Browsers differ on whether a field that is not for text submits a form with no button.
      const wanted = other === '<input>' ? [] : await enterIn(own, cancelled);
      expect(await enterIn(widget, cancelled), `${other} ${cancelled}`).to.eql(wanted);
    }
  });
}

function testNewTheme(fixture) {
  const inScope = `<elm-theme>${fixture.html('', 'Label')}</elm-theme>`;

  /** An `<elm-theme>` starts from the built-in theme, so this gives it the page's. */
  async function showInScope() {
    const [widget] = await fixture.show(inScope);
    widget.parentNode.theme = undefined;
    await drawn(widget);
    return widget;
  }

  it('keeps the focus through a new theme, with no event, in the middle of typing too', async () => {
    const widget = await showInScope();
    widget.focus();
    if (fixture.change?.commitKey) await press(fixture.change.key);
    // A list that the key has opened takes the focus a moment later.
    if (fixture.change?.commitKey && fixture.popup?.takesFocus) await until(() => document.activeElement !== widget);
    const events = record(widget, 'change', 'blur', 'focusout', 'click');
    await changeTheme(widget);
    // `:focus-within` does not reach out of the top layer, where an open list is.
    await until(() => widget.contains(document.activeElement));
    expect(events).to.eql([]);
  });

  if (!fixture.drag && !fixture.change?.pointer && fixture.role !== 'button') return;

  it('gives no event for a new theme in the middle of a press, and is not left pressed', async () => {
    const widget = await showInScope();
    const { from, by } = fixture.drag?.(widget) ?? { from: middleOf(widget) };
    await moveTo(from);
    await mouseDown();
    if (by) await moveTo([from[0] + by[0], from[1] + by[1]]);
    const events = record(widget, 'change', 'blur', 'click');
    await changeTheme(widget);
    const during = [...events];
    await moveTo([1, 1]);
    await mouseUp();
    expect(during).to.eql([]);
    await stillness();
    const fresh = widget.cloneNode(true);
    widget.after(fresh);
    await fixture.setUp?.(fresh);
    if (fixture.form) fresh[fixture.form.property] = widget[fixture.form.property];
    document.activeElement.blur();
    await drawn(widget.parentNode);
    await stillness();
    await frame();
    expect(looks(widget)).to.eql(looks(fresh));
  });
}

function testWheel(fixture) {
  const { form, html, takesWheel } = fixture;

  it('leaves the wheel to the page, unless it has the focus and a use for it', async () => {
    const [widget] = await fixture.show(html('', 'Label'));
    const events = record(widget, 'input', 'change');
    const turn = () => {
      const target = widget.shadowRoot.elementFromPoint(...middleOf(widget)) ?? widget;
      return target.dispatchEvent(
        new WheelEvent('wheel', { deltaY: -100, bubbles: true, composed: true, cancelable: true }),
      );
    };
    expect([turn(), events, widget[form.property]]).to.eql([true, [], form.initial]);
    if (!takesWheel) return;
    widget.focus();
    expect([turn(), events]).to.eql([false, ['input', 'change']]);
  });
}

export function testManners(fixture, isDefaultTheme) {
  if (fixture.focusable && fixture.themed) testNewTheme(fixture);
  // The rest does not depend on the theme.
  if (!isDefaultTheme) return;
  if (fixture.focusable) testFocus(fixture);
  if (fixture.form) testForm(fixture);
  if (fixture.form) testWheel(fixture);

  if (fixture.role === 'button' || fixture.form?.property === 'checked') {
    it('takes a click in its own padding', async () => {
      const [widget] = await fixture.show(fixture.html('style="padding: 20px"', 'Label'));
      const events = record(widget, 'click');
      const { x, y } = widget.getBoundingClientRect();
      await click([x + 5, y + 5]);
      expect(events).to.eql(['click']);
    });
  }
}
