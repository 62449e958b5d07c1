// A label is the page's own text, and a widget fits a narrow page.
import { isLaidOutByCss } from '@elementary-dom/edje/toolkit';
import { expect } from 'chai';
import { click, middleOf } from '../support/browser.js';
import { deepElements, drawn, record, stillness } from '../support/page.js';

const LONG = 'I have read the terms and accept every one of them';

/** The boxes of the lines that a node's text is drawn in. */
function linesOf(node) {
  const range = new Range();
  range.selectNodeContents(node);
  return [...range.getClientRects()];
}

function expectInside(lines, widget) {
  const host = widget.getBoundingClientRect();
  expect(lines).not.to.eql([]);
  for (const { left, right, top, bottom } of lines) {
    expect(Math.min(left - host.left, host.right - right, top - host.top, host.bottom - bottom)).to.be.above(-1.5);
  }
}

function testOwnText(fixture) {
  const { html } = fixture;

  it('shows its label’s own elements, but not one that is hidden', async () => {
    const [widget] = await fixture.show(
      html('', 'A <b>bold</b> <svg width="9" height="9"></svg><span hidden>secret</span>'),
    );
    const [bold, picture, secret] = widget.children;
    expectInside([...linesOf(bold), picture.getBoundingClientRect()], widget);
    expect(+getComputedStyle(bold).fontWeight).to.be.at.least(700);
    expect([picture.clientWidth, secret.getClientRects().length, widget.label]).to.eql([9, 0, 'A bold']);
    secret.hidden = false;
    await drawn(widget);
    expectInside(linesOf(secret), widget);
  });

  it('grows with the page’s font size and text spacing', async () => {
    const styles = ['', 'font-size: 32px', 'letter-spacing: 0.2em'];
    const [plain, large, spaced] = await fixture.show(
      styles.map((style) => `<p style="${style}">${html('', 'Label')}</p>`).join(''),
    );
    const widthOf = (widget) => linesOf(widget.firstChild)[0].width;
    expect(widthOf(large) / widthOf(plain)).to.be.closeTo(2, 0.15);
    expect(widthOf(spaced)).to.be.above(widthOf(plain) + 5);
    expect(large.offsetHeight).to.be.above(plain.offsetHeight);
    for (const widget of [large, spaced]) expectInside(linesOf(widget.firstChild), widget);
  });

  it('keeps a word whole where there is room for it, at any font size', async () => {
    const words = ['Save', 'Large', 'Stretch'];
    const sizes = [13, 15, 17, 19, 30];
    const widgets = await fixture.show(
      sizes.flatMap((size) => words.map((word) => `<p style="font: ${size}px serif">${html('', word)}</p>`)).join(''),
    );
    expect(widgets.map((widget) => linesOf(widget.firstChild).length)).to.eql(widgets.map(() => 1));
  });

  if (fixture.form?.property !== 'checked') return;

  it('lets a link in its label be clicked, which does not change it', async () => {
    const [widget] = await fixture.show(html('', 'I accept the <a href="#terms">terms</a>'));
    const [changes, clicks] = [record(widget, 'change'), []];
    widget.parentNode.onclick = (event) => (clicks.push([event.target.localName, event.defaultPrevented]), false);
    await click(middleOf(widget.lastChild));
    await stillness();
    expect([clicks, changes, widget.checked]).to.eql([[['a', false]], [], false]);
    widget.parentNode.onclick = null;
    const { x, y, height } = linesOf(widget.firstChild)[0];
    await click([x + 20, y + height / 2]);
    expect([changes, widget.checked]).to.eql([['change'], true]);
  });
}

export function testLabel(fixture) {
  const hasOwnText = fixture.namedByText && fixture.showsText;
  if (hasOwnText) testOwnText(fixture);

  // A browser lays a page out for the paper's width, and prints it before any script has run.
  it('prints whole on paper that is narrower than the window', async function () {
    const [widget] = await fixture.show(
      `<div style="width: 700px">${fixture.html('', hasOwnText ? LONG : 'Label')}</div>`,
    );
    if (widget.edje && !isLaidOutByCss(widget.edje)) this.skip();
    const paper = widget.closest('div[style]');
    widget.style.width = '100%';
    await drawn(widget);
    paper.style.width = '400px';
    const { right } = paper.getBoundingClientRect();
    // What is for screen readers alone lies in a box of one pixel.
    const isSeen = (element) => element.checkVisibility({ visibilityProperty: true }) && !element.closest('.unseen');
    const isCut = (element) => isSeen(element) && element.getBoundingClientRect().right > right + 8;
    expect(deepElements(paper).filter(isCut).length).to.equal(0);
  });

  it('fits a page 320 px wide at twice the text size, with nothing of its label cut off', async () => {
    const [widget] = await fixture.show(
      `<div style="width: 320px; font-size: 200%">${fixture.html('', hasOwnText ? LONG : 'Label')}</div>`,
    );
    await stillness();
    expect(widget.closest('div[style]').scrollWidth).to.be.at.most(320);
    if (!hasOwnText) return;
    expect(linesOf(widget.firstChild).length).to.be.above(1);
    expectInside(linesOf(widget.firstChild), widget);
  });
}
