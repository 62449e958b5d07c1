import { expect } from 'chai';
import './index.ts';
import { click, middleOf } from '../../../test/browser/support/browser.js';
import { deepText, record, show, until } from '../../../test/browser/support/page.js';

describe('elm-check', () => {
  it('has changed when click is heard, and goes back if that is cancelled', async () => {
    const [check] = await show('<elm-check>A</elm-check>');
    const seen = record(check, 'change');
    check.onclick = (event) => (seen.push(check.checked), event.preventDefault());
    await click(middleOf(check));
    expect([seen, check.checked]).to.eql([[true], false]);
  });

  it('shows a toggle’s two texts', async () => {
    const [check] = await show('<elm-check style="toggle" on-text="Yes" off-text="No"></elm-check>');
    expect(deepText(check)).to.contain('No');
    check.checked = true;
    await until(() => deepText(check).includes('Yes'));
  });
});
