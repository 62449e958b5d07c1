import { expect } from 'chai';
import {
  addHost,
  devTools,
  draw,
  expectPixels,
  frame,
  itWithDevTools,
  spy,
  until,
} from '../../test/browser/support/drawing.js';

const SWALLOW = 'swallow { "s"; desc { rel1.offset: 10 5; } desc { "off"; visible: 0; } }';

function block(style) {
  const element = document.createElement('div');
  element.style.cssText = `background: #fff; ${style}`;
  return element;
}

describe('a mounted object', () => {
  it("follows its element's size, and keeps it while that is not rendered", async () => {
    const { edje, host } = await draw('rect { "a"; desc { } }', { byScript: true });
    expect(edje.size).to.eql({ width: 100, height: 50 });
    host.style.width = '150px';
    await expectPixels([149, 49, [255, 255, 255]]);
    host.hidden = true;
    await frame();
    expect(edje.size).to.eql({ width: 150, height: 50 });
  });

  it('with `fit` gives its element a natural size, which CSS can override', async () => {
    const { edje, host } = await draw('rect { "a"; scale; desc { min: 30 20; } }', { host: addHost(''), fit: true });
    edje.scale = 2;
    await frame();
    expect([host.offsetWidth, host.offsetHeight]).to.eql([60, 40]);
    host.style.width = '90px';
    await frame();
    expect(edje.size).to.eql({ width: 90, height: 40 });
  });

  it('has elements only for parts that paint, and leaves none behind', async () => {
    const { edje, host } = await draw(
      `spacer { "room"; desc { } } rect { "clip"; desc { } } swallow { "empty"; desc { } }
      rect { "hidden"; desc { visible: 0; } } rect { "event"; desc { color: 0 0 0 0; } }
      rect { "shown"; clip_to: "clip"; desc { } } text { "blank"; desc { } }`,
      { byScript: true },
    );
    expect([...host.querySelectorAll('* * [part]')].map((element) => element.part.value)).to.eql(['shown']);
    edje.destroy();
    expect(host.childNodes).to.have.length(0);
  });

  it('paints outside its box without making anything scroll', async () => {
    const host = addHost('width: 100px; height: 50px', addHost('width: 150px; height: 80px; overflow: auto'));
    await draw('rect { "a"; desc { rel2.relative: 9 9; } }', { host });
    await expectPixels([140, 70, [255, 255, 255]]);
    expect([host.parentNode.scrollWidth, host.parentNode.scrollHeight]).to.eql([150, 80]);
  });

  it('stacks a part that shows late in its own place', async () => {
    const parts = `rect { "under"; desc { visible: 0; } desc { "on"; color: 255 0 0 255; } }
      rect { "over"; desc { rel2.relative: 0.5 1; } }`;
    const { edje } = await draw(parts, {
      programs: 'program { signal: "go"; action: STATE_SET "on"; target: "under"; }',
    });
    edje.emit('go');
    await expectPixels([25, 25, [255, 255, 255]], [75, 25, [255, 0, 0]]);
  });

  it('writes nothing when nothing has changed', async () => {
    const { edje, host } = await draw('rect { "a"; desc { } } text { "t"; desc { text { text: "Hi"; size: 9; } } }');
    const records = [];
    new MutationObserver((more) => records.push(...more)).observe(host, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    edje.part('a').cursor = undefined;
    await frame();
    expect(records).to.eql([]);
  });

  itWithDevTools('moves and fades parts with no layout', async () => {
    const states = (rest) => `desc { max: 20 20; align: 0 0; color: 255 255 255 0; ${rest} }
      desc { "on"; inherit: "default"; align: 1 1; color: 255 255 255 255; }`;
    const parts = `rect { "c"; desc { rel1.offset: 5 5; } desc { "on"; inherit: "default"; color: 255 255 255 99; } }
      rect { "r"; clip_to: "c"; ${states('')} } image { "i"; ${states('image.normal: "disc.png";')} }
      text { "t"; clip_to: "c"; ${states('text { text: "i"; size: 9; }')} }`;
    const programs =
      'program { signal: "go"; action: STATE_SET "on"; transition: LINEAR 1; targets: "c" "r" "i" "t"; }';
    const { edje, clock } = await draw(parts, {
      head: 'images { image: "disc.png" COMP; }',
      programs,
      manual: true,
      byScript: true,
    });
    await devTools('Performance.enable');
    const layouts = async () =>
      (await devTools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    await frame();
    const before = await layouts();
    edje.emit('go');
    for (let step = 0; step < 5; step++) await frame(clock.advance(0.2));
    expect(edje.part('r').geometry).to.include({ x: 80, y: 30 });
    expect(await layouts()).to.equal(before);
  });
});

describe('a swallowed element', () => {
  it('is stretched over its part with its own styles left alone, and is given back', async () => {
    const { edje } = await draw(SWALLOW);
    const content = block('');
    const { cssText } = content.style;
    edje.part('s').swallow(content);
    await frame();
    expect(content.getBoundingClientRect().toJSON()).to.include({ x: 10, y: 5, width: 90, height: 45 });
    expect(content.style.cssText).to.equal(cssText);
    edje.part('s').unswallow();
    await frame();
    expect(content.parentNode).to.equal(null);
  });

  it('is measured before the first frame, and again as it grows and shrinks, with no observer loop', async () => {
    const errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    const { edje, host } = await draw(SWALLOW, { host: addHost(''), fit: true });
    const [content, inner] = [block(''), block('width: 30px; height: 20px')];
    content.append(inner);
    edje.part('s').swallow(content);
    await new Promise(requestAnimationFrame);
    expect([host.offsetWidth, host.offsetHeight]).to.eql([40, 25]);
    for (const width of [70, 15]) {
      inner.style.width = `${width}px`;
      await until(() => host.offsetWidth === width + 10);
    }
    expect(errors).to.eql([]);
    await frame();
    await frame();
    const frames = spy(window, 'requestAnimationFrame', { callThrough: true });
    await new Promise((resolve) => setTimeout(resolve, 60));
    expect(frames, 'frames asked for at rest').to.eql([]);
  });

  it('that cannot be stretched is centred, until it can', async () => {
    const { edje } = await draw(SWALLOW, { byScript: true });
    const content = block('width: 20px; height: 15px');
    edje.part('s').swallow(content);
    await frame();
    expect(content.getBoundingClientRect().toJSON()).to.include({ x: 45, y: 20 });
    content.style.width = '';
    await until(() => content.offsetWidth === 90);
  });

  it('that is an SVG with no size of its own takes the size of its part', async () => {
    const { edje } = await draw('swallow { "s"; desc { min: 18 18; max: 18 18; } }');
    const icon = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    icon.setAttribute('viewBox', '0 0 24 24');
    edje.part('s').swallow(icon);
    await frame();
    expect(icon.getBoundingClientRect().toJSON()).to.include({ width: 18, height: 18 });
  });

  it('that wraps asks for the height that it needs at the width that it gets', async () => {
    const { edje, host } = await draw(SWALLOW, { host: addHost('width: 850px'), fit: true });
    const content = block('display: flex; flex-wrap: wrap');
    content.append(...Array.from({ length: 8 }, () => block('width: 210px; height: 10px')));
    edje.part('s').swallow(content);
    await until(() => host.offsetHeight === 25);
    host.style.width = '430px';
    await until(() => host.offsetHeight === 45);
  });

  it("is cut and multiplied by its part's clipper", async () => {
    const { edje } = await draw(`rect { "c"; desc { color: 255 128 0 128; rel2.relative: 0.5 1; } }
      swallow { "s"; clip_to: "c"; desc { } }`);
    edje.part('s').swallow(block(''));
    await expectPixels([25, 25, [128, 64, 0]], [75, 25, [0, 0, 0]]);
  });

  it('cannot take the focus while its part is hidden', async () => {
    const { edje } = await draw(SWALLOW, {
      programs: 'program { signal: "go"; action: STATE_SET "off"; target: "s"; }',
    });
    const input = document.createElement('input');
    edje.part('s').swallow(input);
    edje.emit('go');
    await frame();
    input.focus();
    expect(document.activeElement).not.to.equal(input);
  });

  it('keeps the focus while others join its BOX', async () => {
    const { edje } = await draw('box { "b"; desc { box.layout: "horizontal"; } }');
    const input = document.createElement('input');
    edje.part('b').append(input);
    await frame();
    input.focus();
    edje.part('b').insert(block(''), 0);
    await frame();
    expect(document.activeElement).to.equal(input);
  });
});
