// What is tested on the built files, in a page of their own.
import { expect } from 'chai';
import { openPage } from '../support/frames.js';
import { deepText, drawn, pause, spy } from '../support/page.js';

const BUILT = '/dist/browser/elementary.js';

export function testPages(fixtures, base) {
  /** Shows every widget in that window. The markup is parsed out here, where no Trusted Types apply. */
  async function expectAllDrawn(page) {
    for (const { html, tag, name, setUp, showsText } of fixtures) {
      const template = document.createElement('template');
      template.innerHTML = html('', 'Label');
      const widget = page.document.importNode(template.content, true).querySelector(tag);
      page.document.body.replaceChildren(widget);
      await setUp?.(widget);
      widget.focus();
      await drawn(widget);
      expect(widget.offsetWidth, name).to.be.above(0);
      if (showsText) expect(deepText(widget), name).to.contain('Label');
    }
  }

  it('runs under a strict CSP with Trusted Types', async () => {
    const page = await openPage('strict');
    const violations = [];
    page.addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    await (await page.importHere(BUILT)).theme.setBase(...base);
    await expectAllDrawn(page);
    await pause(20);
    expect(violations).to.eql([]);
    // The policy is in force.
    expect(() => (page.document.body.innerHTML = '<p>')).to.throw();
  });

  it('loads from a sub-path of another origin with no setting, and warns of a second copy', async () => {
    const page = await openPage('plain');
    const cdn = `http://localhost:${location.port}/cdn/v1`;
    const { theme } = await page.importHere(cdn + BUILT);
    await theme.setBase(...base.map((path) => cdn + path));
    const warnings = spy(page.console, 'warn');
    await page.importHere(BUILT);
    await expectAllDrawn(page);
    expect(warnings.flat()).to.have.length(1);
    expect(warnings[0][0]).to.contain('second-copy');
  });
}
