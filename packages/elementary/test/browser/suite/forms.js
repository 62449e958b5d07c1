import { expect } from 'chai';
import { click, middleOf } from '../support/browser.js';
import { drawn, record } from '../support/page.js';

const submitted = (form) => new FormData(form).getAll('field').join() || null;

export function testForms(fixture) {
  const { form: facts, html } = fixture;
  if (!facts) return;
  const { property, initial, other } = facts;
  const submits = facts.submits.map((value) => value || null);

  it('gives its value to FormData, and goes back to its default on reset', async () => {
    const [plain, preset] = await fixture.show(
      `<form>${html('name="field"', 'Label')}</form><form>${html(`name="field" ${facts.attribute}`, 'Label')}</form>`,
    );
    expect([plain[property], preset[property]]).to.eql([initial, other]);
    expect([submitted(plain.form), submitted(preset.form)]).to.eql(submits);
    [plain[property], preset[property]] = [other, initial];
    expect([submitted(preset.form), submitted(plain.form)]).to.eql(submits);
    plain.form.reset();
    preset.form.reset();
    expect([plain[property], preset[property]]).to.eql([initial, other]);
    expect([submitted(plain.form), submitted(preset.form)]).to.eql(submits);
  });

  it('joins the form that `form` names, and is sent by a submit button once it is valid', async () => {
    const [widget] = await fixture.show(
      `<form id="away"><elm-button type="submit">Send</elm-button></form>${html('name="field" form="away" required', 'Label')}`,
    );
    const { form } = widget;
    const sent = [];
    form.onsubmit = (event) => (event.preventDefault(), sent.push(submitted(form)));
    expect(widget.validity.valueMissing).to.equal(!!facts.required);
    expect(form.checkValidity()).to.equal(!facts.required);
    widget[property] = other;
    widget.setCustomValidity('No');
    expect([form.checkValidity(), widget.validationMessage]).to.eql([false, 'No']);
    widget.setCustomValidity('');
    await click(middleOf(form.firstChild));
    expect(sent).to.eql([submits[1]]);
  });

  it('is turned off by a disabled fieldset', async () => {
    const [widget] = await fixture.show(
      `<form><fieldset disabled>${html(`name="field" ${facts.attribute}`, 'Label')}</fieldset></form>`,
    );
    const events = record(widget.form, 'input', 'change');
    if (fixture.change) await fixture.type(widget);
    if (fixture.change?.pointer || fixture.drag) await fixture.point(widget);
    expect([events, widget[property], submitted(widget.form)]).to.eql([[], other, null]);
    expect(widget.matches(':focus-within')).to.equal(false);
    widget.parentNode.disabled = false;
    await drawn(widget);
    expect(submitted(widget.form)).to.equal(submits[1]);
  });
}
