import { expect } from 'chai';
import './index.ts';
import { add, deepText, drawn, frame, record, show, until } from '../../../test/browser/support/page.js';
import { overlay, TEXT_STYLE } from '../../../test/browser/support/themes.js';

describe('elm-label', () => {
  const LONG = 'The quick brown fox jumps over the lazy dog';

  it('shows child text as it is, and markup only where it is asked to', async () => {
    const labels = await show('<elm-label>&lt;b>a</elm-label><elm-label markup="<b>a</b>&amp;amp;"></elm-label>');
    expect(labels.map(({ innerText }) => innerText)[0]).to.equal('<b>a');
    expect(deepText(labels[1])).to.equal('a&');
  });

  it('wraps to the room that it has, and its height follows', async () => {
    const errors = record(window, 'error');
    const [line, label] = await show(`<elm-label>${LONG}</elm-label><elm-label wrap="word">${LONG}</elm-label>`);
    const { offsetWidth: width, offsetHeight: height } = line;
    expect([label.offsetWidth, label.offsetHeight]).to.eql([width, height]);
    label.parentNode.style.width = `${Math.round(width * 0.7)}px`;
    expect([label.offsetHeight, line.offsetHeight]).to.eql([2 * height, 2 * height]);
    label.parentNode.style.width = '';
    expect(label.offsetHeight).to.equal(height);
    expect(errors).to.eql([]);
  });

  it('is wrapped in its first frame', async () => {
    const label = add(`<elm-label wrap wrap-width="100">${LONG}</elm-label>`).firstChild;
    await new Promise(requestAnimationFrame);
    const height = label.offsetHeight;
    await drawn();
    expect(label.edje.part('elm.text').geometry.height).to.equal(height);
    expect(height).to.be.above(40);
  });

  it('ends in an ellipsis where it is too narrow', async () => {
    const [label] = await show(`<elm-label ellipsis style="width: 90px">${LONG}</elm-label>`);
    const text = label.shadowRoot.querySelector('[part~="elm.text"]');
    expect(getComputedStyle(text)).to.include({ textOverflow: 'ellipsis', overflowX: 'clip', width: '90px' });
    expect(label.offsetHeight).to.be.below(30);
    await overlay(`${TEXT_STYLE} collections.group { name: "elm/label/base/default";
      parts.textblock { "elm.text"; desc.text { style: "s"; min: 0 1; } } }`);
    await drawn(label);
    expect(label.shadowRoot.querySelector('[aria-hidden]').textContent).to.match(/^The.{0,12}…$/);
  });

  it('starts a slide only while its text does not fit, and tells of its end', async () => {
    await overlay(`${TEXT_STYLE} collections { group { name: "elm/label/base/default";
      parts { textblock { "elm.text"; desc { text { style: "s"; min: 0 1; } } } }
      programs { program { signal: "elm,state,slide,start"; source: "elm"; action: SIGNAL_EMIT "elm,state,slide,end" "elm"; } } } }`);
    const [label] = await show('<elm-label slide="auto" style="width: 90px">a</elm-label>');
    const seen = record(label, 'elm-slide-end');
    await frame();
    expect(seen).to.eql([]);
    label.textContent = LONG;
    await until(() => seen.length);
  });
});
