import { expect } from 'chai';
import './index.ts';
import { drawn, pause, show, spy } from '../../../test/browser/support/page.js';

describe('elm-icon', () => {
  it('finds its group by the end of a path, and takes a size', async () => {
    const [icon] = await show('<elm-icon name="menu/home" size="12" scale="3"></elm-icon>');
    expect([icon.edje.group, icon.edje.size]).to.eql(['elm/icon/home/default', { width: 36, height: 36 }]);
  });

  it('shows an image at its own size, and a standard icon again without it', async () => {
    const [icon] = await show('<elm-icon name="home"></elm-icon>');
    icon.src = Object.assign(document.createElement('canvas'), { width: 30, height: 20 }).toDataURL();
    await new Promise((resolve) => icon.addEventListener('load', resolve));
    expect([icon.offsetWidth, icon.offsetHeight, icon.edje]).to.eql([30, 20, undefined]);
    icon.src = null;
    await drawn(icon);
    expect([icon.edje.group, icon.shadowRoot.querySelector('[part=image]')]).to.eql(['elm/icon/home/default', null]);
  });

  it('warns of a name that no theme has', async () => {
    const warnings = spy(console, 'warn');
    await show('<elm-icon name="unicorn"></elm-icon>');
    await pause();
    expect(warnings.join()).to.contain('elm/icon/unicorn/default');
  });
});
