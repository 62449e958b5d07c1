import { expect } from 'chai';
import { plainImage } from '@elementary-dom/model/formats';
import {
  addHost,
  afterTest,
  compile,
  expectPixels,
  look,
  pictureUrl,
  spy,
  until,
} from '../../../test/browser/support/drawing.js';
import { EdjeObject } from '../../index.ts';

const [RED, BLUE, BLACK] = [
  [200, 40, 40],
  [40, 40, 200],
  [0, 0, 0],
];
const bytesOf = async (name) => new Uint8Array(await (await fetch(pictureUrl(name))).arrayBuffer());

const imageTheme = (name, bytes) =>
  compile(
    `images.image: "${name}" COMP; collections.group { "g"; parts.image { "i"; desc.image.normal: "${name}"; } }`,
    [[name, bytes]],
  );

async function mount(file) {
  const edje = new EdjeObject(file, 'g');
  afterTest(() => edje.destroy());
  edje.mount(addHost());
  await edje.ready;
  return edje;
}

/** Each picture is stored with red on its left and blue on its right, which is how EFL shows it. */
const expectAsStored = () => expectPixels([10, 5, RED], [90, 5, BLUE], [10, 45, RED], [90, 45, BLUE]);

describe('an image that asks to be recoloured or turned', () => {
  for (const name of ['gamma.png', 'turned.png', 'turned.jpg', 'turned.webp', 'profile.avif', 'wide-gamut.avif']) {
    it(`is shown as it is stored, from the bytes of ${name}`, async () => {
      await mount(await imageTheme(name, await bytesOf(name)));
      await expectAsStored();
    });

    it(`is shown as it is stored, from the file that the plugin emits for ${name}`, async () => {
      const file = await imageTheme(name, await bytesOf(name));
      const { type, bytes } = file.images[0].asset;
      file.images[0].asset = { type, url: URL.createObjectURL(new Blob([plainImage(bytes)], { type })) };
      await mount(file);
      await expectAsStored();
    });
  }
});

describe('an SVG', () => {
  it('with no namespace and a huge viewBox is shown', async () => {
    const half = (x, color) => `<rect x="${x}" width="10000" height="10000" fill="rgb(${color})"/>`;
    await mount(await imageTheme('a.svg', `<svg viewBox="0 0 20000 10000">${half(0, RED)}${half(10000, BLUE)}</svg>`));
    await expectAsStored();
  });
});

describe('a bundled asset whose download failed', () => {
  /** Gives the asset a URL that the server refuses, and returns the function that ends the fault. */
  async function breakAsset(owner, name) {
    const { pathname } = new URL(pictureUrl(name));
    owner.asset = { type: owner.asset.type, url: `${pathname}?${Math.random()}` };
    const mend = () => fetch(`/faults/mend?${pathname}`);
    afterTest(mend);
    await fetch(`/faults/break?${pathname}`);
    return mend;
  }

  it('is asked for again a moment later, if it is an image', async () => {
    const warnings = spy(console, 'warn');
    const file = await imageTheme('halves.png', await bytesOf('halves.png'));
    const mend = await breakAsset(file.images[0], 'halves.png');
    await mount(file);
    await expectPixels([10, 5, BLACK]);
    expect(String(warnings)).to.include('/halves.png?');
    await mend();
    const deadline = performance.now() + 20_000;
    while ((await look())(10, 5)[0] === 0 && performance.now() < deadline);
    await expectAsStored();
  });

  it('is asked for again when the network comes back, if it is a font', async () => {
    spy(console, 'warn');
    const label = 'text { "t"; desc.text { text: "HHM"; font: "Own"; size: 20; min: 1 1; } }';
    const file = await compile(`fonts.font: "blocks.otf" "Own"; collections.group { "g"; parts { ${label} } }`);
    const mend = await breakAsset(file.fonts[0], 'blocks.otf');
    const edje = await mount(file);
    expect(edje.minSize().width).to.be.below(55);
    await mend();
    dispatchEvent(new Event('online'));
    await until(() => edje.minSize().width === 60);
  });
});
