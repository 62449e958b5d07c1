import { expect } from 'chai';
import {
  addHost,
  afterTest,
  collectGarbage,
  compile,
  itWithDevTools,
  draw,
  expectPixels,
  frame,
  pictureUrl,
  spy,
  until,
} from '../../test/browser/support/drawing.js';
import { EdjeObject } from '../index.ts';

const [BLACK, WHITE, RED, GREEN, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const LEFT = 'rel2.relative: 0.5 1;';
const RIGHT = 'rel1.relative: 0.5 0;';
const CLASSES = `images { image: "disc.png" COMP; }
  color_classes {
    color_class { name: "/bg/button"; color: 255 0 0 255; }
    color_class { name: "/bg/button@dark"; color: 0 0 255 255; }
  }`;

function addSheet(text) {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: text }));
  afterTest(() => style.remove());
}

describe('colour classes', () => {
  const both = (color) => expectPixels([25, 25, color], [75, 25, color]);
  const pair = (desc, part = '') =>
    `rect { "a"; ${part} desc { ${LEFT} ${desc} } } image { "b"; ${part} desc { ${RIGHT} image.normal: "disc.png"; ${desc} } }`;

  it("follow the page's colour scheme, a parent's property and their own, with no call", async () => {
    const { host } = await draw(pair('color_class: "/bg/button";'), { head: CLASSES, manual: true });
    await both(RED);
    host.style.colorScheme = 'dark';
    await both(BLUE);
    host.style.setProperty('--edje-bg', 'lime');
    await both(GREEN);
    host.style.setProperty('--edje-bg-button', 'rgb(255 255 255 / 50%)');
    await both([128, 128, 128]);
  });

  it("reach what a clipper clips, times that part's own colour", async () => {
    const clipper = 'rect { "c"; desc { color_class: "/bg/button"; } }';
    const { host } = await draw(clipper + pair('color: 255 128 0 255;', 'clip_to: "c";'), { head: CLASSES });
    host.style.setProperty('--edje-bg-button', 'cyan');
    await both([0, 128, 0]);
  });

  it('follow a change that was made while nothing was rendered', async () => {
    const { host } = await draw(pair('color_class: "/bg/button";'), { head: CLASSES });
    host.hidden = true;
    await frame();
    host.style.setProperty('--edje-bg', 'lime');
    host.hidden = false;
    await both(GREEN);
  });

  it('end on the other class, after a transition that the browser plays', async () => {
    const parts = pair('color_class: "/bg/button"; } desc { "on"; inherit: "default"; color_class: "other";');
    const programs = 'program { signal: "go"; action: STATE_SET "on"; transition: LINEAR 0.3; targets: "a" "b"; }';
    const { edje, host } = await draw(parts, { head: CLASSES, programs });
    host.style.setProperty('--edje-other', 'lime');
    await both(RED);
    edje.emit('go');
    await until(() => edje.part('b').state.name === 'on' && host.getAnimations({ subtree: true }).length === 0);
    await both(GREEN);
  });

  it('blend from one class to another', async () => {
    const parts = 'rect { "a"; desc { color_class: "/bg/button"; } desc { "on"; color_class: "other"; } }';
    const programs = 'program { signal: "go"; action: STATE_SET "on"; transition: LINEAR 1; target: "a"; }';
    const { edje, host, clock } = await draw(parts, { head: CLASSES, programs, manual: true });
    host.style.setProperty('--edje-other', 'blue');
    edje.emit('go');
    clock.advance(0.5);
    await both([128, 0, 128]);
  });

  it("set on the object outrank the page's CSS", async () => {
    const { edje, host } = await draw(pair('color_class: "/bg/button";'), { head: CLASSES });
    host.style.setProperty('--edje-bg-button', 'blue');
    edje.setColorClass('/bg/button', { color: [...GREEN, 255], color2: [0, 0, 0, 0], color3: [0, 0, 0, 0] });
    await both(GREEN);
  });
});

describe('CSS', () => {
  it('of a css block paints, and grows with the scale', async () => {
    const { edje } = await draw('rect { "a"; scale; desc { css { border-radius: "5px"; } } }');
    await expectPixels([0, 0, BLACK], [4, 4, WHITE]);
    edje.scale = 5;
    await expectPixels([4, 4, BLACK], [50, 25, WHITE]);
  });

  it('of the page reaches parts through ::part()', async () => {
    const host = addHost();
    host.id = 'styled';
    addSheet('#styled::part(elm-bg) { background-color: lime }');
    await draw('rect { "elm.bg"; desc { } }', { host: host.attachShadow({ mode: 'open' }) });
    await expectPixels([50, 25, GREEN]);
  });

  it('cannot be injected through the name of a part, class or font', async () => {
    const evil = String.raw`x\"),url(/leak);background:url(/leak) <b>`;
    const parts = `rect { "${evil}"; desc { color: 255 0 0 255; color_class: "${evil}"; } }
      text { "t"; desc { text { text: "<b>x</b>"; font: "${evil}"; size: 5; align: 0 0; } } }`;
    const { host } = await draw(parts);
    await expectPixels([90, 40, RED]);
    expect(host.textContent).to.equal('<b>x</b>');
    expect(getComputedStyle(host.querySelector('[part=t]')).fontSize).to.match(/^5\.2/);
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('leak'))).to.eql([]);
  });
});

describe('images', () => {
  it('of a VECTOR keep their shape, and take its colour', async () => {
    const options = { head: 'images { vector: "flag.svg"; }', host: addHost('width: 100px; height: 90px') };
    await draw('vector { "v"; desc { image.normal: "flag.svg"; color: 0 255 255 255; } }', options);
    await expectPixels([25, 18, BLACK], [25, 22, BLUE], [75, 68, [0, 255, 255]], [75, 72, BLACK]);
  });

  it('in SVG run no script and make no request', async () => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.wasRun = true">
      <image href="${location.origin}/leak" width="1" height="1"/><rect width="9" height="9" fill="lime"/></svg>`;
    const options = { head: 'images { vector: "evil.svg"; }', files: [['evil.svg', svg]] };
    await draw('vector { "v"; desc { image.normal: "evil.svg"; } }', options);
    await expectPixels([50, 25, GREEN]);
    expect(window.wasRun).to.equal(undefined);
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('leak'))).to.eql([]);
  });

  it('play their tweens in turn', async () => {
    const head = 'images { image: "disc.png" COMP; image: "frame.png" COMP; }';
    const parts = `image { "i"; desc { image.normal: "disc.png"; }
      desc { "on"; image { normal: "disc.png"; tween: "frame.png"; } } }`;
    const programs = 'program { signal: "go"; action: STATE_SET "on"; transition: LINEAR 1; target: "i"; }';
    const { edje, clock } = await draw(parts, { head, programs, manual: true });
    edje.emit('go');
    for (const color of [WHITE, [0, 128, 0], WHITE]) {
      clock.advance(0.3);
      await edje.ready;
      await expectPixels([65, 33, color]);
    }
  });

  it('that are damaged give one warning, and the rest is drawn', async () => {
    const warnings = spy(console, 'warn');
    const file = await compile(`images { image: "disc.png" COMP; }
      collections { group { "g"; parts { rect { "r"; desc { } } image { "i"; desc { image.normal: "disc.png"; } } } } }`);
    file.images[0].asset = { type: 'image/png', bytes: new Uint8Array(9) };
    const edje = new EdjeObject(file, 'g');
    edje.mount(addHost());
    await edje.ready;
    await expectPixels([50, 25, WHITE]);
    expect(warnings.join()).to.match(/^[^\n]*The image "disc.png" cannot be shown/);
    expect(warnings).to.have.length(1);
  });
});

describe('a late font', () => {
  const label = (font) => `text { "t"; desc { text { text: "HHM"; font: "${font}"; size: 20; min: 1 1; } } }`;

  it('of the page lays text out again when it arrives', async () => {
    const { edje } = await draw(label('Late'));
    expect(edje.minSize().width).to.be.below(55);
    const face = new FontFace('Late', `url(${pictureUrl('blocks.otf')})`);
    document.fonts.add(face);
    await until(() => edje.minSize().width === 60);
  });

  it('that is added already loaded does so too', async () => {
    const { edje } = await draw(label('Later'));
    await frame();
    document.fonts.add(await new FontFace('Later', `url(${pictureUrl('blocks.otf')})`).load());
    await until(() => edje.minSize().width === 60);
  });

  it('is noticed by an object that copied its drawing from one that is gone', async () => {
    const file = await compile(`collections { group { "g"; parts { ${label('Copied')} } } }`);
    const [first, copy] = [new EdjeObject(file, 'g'), new EdjeObject(file, 'g')];
    for (const edje of [first, copy]) edje.mount(addHost(), { fit: true });
    await copy.ready;
    first.destroy();
    await frame();
    document.fonts.add(await new FontFace('Copied', `url(${pictureUrl('blocks.otf')})`).load());
    await until(() => copy.minSize().width === 60);
    copy.destroy();
  });

  it("of the theme is there once the object is ready, and takes no name of the page's", async () => {
    const { edje } = await draw(label('Own'), { head: 'fonts { font: "blocks.otf" "Own"; }' });
    expect(edje.minSize()).to.eql({ width: 60, height: 20 });
    expect([...document.fonts].map(({ family }) => family).join()).not.to.include('Own');
  });

  it("of the theme makes text as high as the font's bounding box, as in EFL", async () => {
    // This gives the font a box of 1.44 em above the baseline and 0.48 below it. Its glyphs stay 0.96 em high.
    const bytes = new Uint8Array(await (await fetch(pictureUrl('blocks.otf'))).arrayBuffer());
    const view = new DataView(bytes.buffer);
    const head = view.getUint32(String.fromCharCode(...bytes.subarray(0, 256)).indexOf('head') + 8);
    view.setInt16(head + 38, -480);
    view.setInt16(head + 42, 1440);

    const at = (x) => `rel1.offset: ${x} 0; rel2 { relative: 0 0; offset: ${x} 0; } align: 0 0;`;
    const { edje } = await draw(
      `text { "line"; desc { ${at(0)} text { text: "H"; font: "Tall"; size: 10; min: 1 1; ellipsis: -1; } } }
       textblock { "block"; desc { ${at(40)} text { text: "H<br/>H"; style: "tall"; min: 1 1; } } }`,
      {
        head: `fonts { font: "tall.otf" "Tall"; } styles { style { name: "tall"; base: "font=Tall font_size=10 color=#fff"; } }`,
        files: [['tall.otf', bytes]],
      },
    );
    expect(edje.parts.map(({ geometry }) => geometry.height)).to.eql([20, 30]);
    await expectPixels([1, 3, BLACK], [1, 6, WHITE], [1, 13, WHITE], [1, 16, BLACK]);
    await expectPixels([41, 3, BLACK], [41, 6, WHITE], [41, 23, WHITE], [41, 26, BLACK]);
  });
});

for (const fit of [false, true]) {
  it(`a TEXT with text.min is cut at its part's max, as in EFL${fit ? ', also with fit' : ''}`, async () => {
    const parts = `text { "t"; desc { max: 70 -1; align: 0 0.5; text { text: "HHHHH"; font: "Own"; size: 20; min: 1 1; } } }`;
    const { edje } = await draw(parts, { head: 'fonts { font: "blocks.otf" "Own"; }', fit });
    const element = edje.element.querySelector('[part=t]');
    expect([element.offsetLeft, element.offsetWidth, element.style.textOverflow]).to.eql([0, 70, 'ellipsis']);
  });
}

it("a TEXT ends at its last glyph's ink, where the browser tells that", async () => {
  const parts = 'text { "t"; desc { text { text: "MH"; font: "Own"; size: 20; min: 1 1; } } }';
  const { edje } = await draw(parts, { head: 'fonts { font: "blocks.otf" "Own"; }' });
  const { width, actualBoundingBoxRight } = document.createElement('canvas').getContext('2d').measureText('. ');
  expect(edje.minSize().width).to.equal(actualBoundingBoxRight < width - 1 ? 36 : 40);
});

itWithDevTools("a theme's fonts leave the page with its file", async () => {
  await collectGarbage();
  const before = new Set(document.fonts);
  const added = () => [...document.fonts].filter((face) => !before.has(face));
  await (async () => {
    const file = await compile(`fonts { font: "blocks.otf" "Own"; }
      collections { group { "g"; parts { text { "t"; desc { text { text: "H"; font: "Own"; size: 9; } } } } } }`);
    const edje = new EdjeObject(file, 'g');
    edje.mount(addHost());
    await edje.ready;
    edje.destroy();
  })();
  expect(added()).to.have.length(1);
  await collectGarbage();
  await until(() => added().length === 0);
});

it('proxies that show one another end', async () => {
  await draw('rect { "r"; desc { } } proxy { "a"; desc { source: "b"; } } proxy { "b"; desc { source: "a"; } }');
  await expectPixels([50, 25, WHITE]);
});

it('a proxy of countless tiles stops at the limit, with a warning', async () => {
  const warnings = spy(console, 'warn');
  const { host } = await draw(`rect { "r"; desc { } }
    proxy { "p"; desc { source: "r"; fill.size { relative: 0 0; offset: 1 1; } } }`);
  expect(host.querySelector('[part=p]').children).to.have.length(256);
  expect(warnings.join()).to.include('Part "p" needs over 256 copies');
});
