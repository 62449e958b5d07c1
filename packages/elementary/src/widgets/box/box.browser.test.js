import { expect } from 'chai';
import './index.ts';
import { frame, show, spy } from '../../../test/browser/support/page.js';

/** Children are 20 by 10 at least. */
async function showBox(attributes, ...children) {
  const markup = children.map((hints) => `<div ${hints}><div style="width: 20px; height: 10px"></div></div>`);
  return (await show(`<elm-box ${attributes}>${markup.join('')}</elm-box>`))[0];
}

function placesIn(box) {
  const origin = box.getBoundingClientRect();
  return [...box.children].map((child) => {
    const { x, y, width, height } = child.getBoundingClientRect();
    return [x - origin.x, y - origin.y, width, height].map(Math.round).join(' ');
  });
}

describe('elm-box', () => {
  const SIZE = 'style="width: 200px; height: 100px"';

  it('shares the spare room by weight, and aligns each child in its share', async () => {
    const hints = ['data-align="0 0"', 'data-weight="0.1" data-align="0.2 1"', 'data-weight="0.3" data-align="fill"'];
    const box = await showBox(`horizontal gap="10" ${SIZE}`, ...hints);
    expect(placesIn(box)).to.eql(['0 0 20 10', '36 90 20 10', '90 0 110 100']);
    box.dir = 'rtl';
    expect(placesIn(box)[1]).to.equal('144 90 20 10');
  });

  it('aligns children that have no weight together, and follows their hints as they change', async () => {
    const box = await showBox(`align="0.5 0.1" ${SIZE}`, '', '');
    expect(placesIn(box)).to.eql(['90 8 20 10', '90 18 20 10']);
    box.lastChild.dataset.weight = '0 1';
    await frame();
    expect(placesIn(box)).to.eql(['90 0 20 10', '90 50 20 10']);
  });

  it('is as large as its children, evenly where it is homogeneous', async () => {
    const box = await showBox('horizontal homogeneous gap="2" scale="2"', '', 'hidden', 'style="width: 50px"');
    expect([box.offsetWidth, box.offsetHeight, placesIn(box)[0]]).to.eql([104, 10, '15 0 20 10']);
    expect(box.firstChild.attributes).to.have.length(0);
  });

  it('names a hint that it cannot read', async () => {
    const warnings = spy(console, 'warn');
    await showBox('', 'data-align="left"');
    expect(warnings.join()).to.contain('data-align="left"');
  });
});
