import { expect } from 'chai';
import { EdjeObject, loadEdje } from '../../src/index.ts';
import { addHost, look, pictureUrl, pixelsOf } from './support/drawing.js';

const [WIDTH, HEIGHT] = [576, 336];
/** Chromium blends neighbouring pixels in sixteenths. */
const SLACK = 16;
const NEAR = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy]));

/** How many of one picture's pixels have a colour outside all that the other shows within a pixel of the spot. */
function countStrays(one, other, { x: left, y: top, width, height }) {
  let count = 0;
  for (let y = Math.max(top, 1); y < top + height; y++) {
    for (let x = Math.max(left, 1); x < left + width; x++) {
      const around = NEAR.map(([dx, dy]) => other(x + dx, y + dy));
      const isStray = (value, channel) =>
        around.every((color) => color[channel] > value + SLACK) ||
        around.every((color) => color[channel] < value - SLACK);
      if (one(x, y).some(isStray)) count++;
    }
  }
  return count;
}

const sheet = new EdjeObject(await loadEdje(pictureUrl('sheet.edc')), 'sheet');

describe('draws as native EFL does', () => {
  let native, ours;

  before(async () => {
    native = await pixelsOf(await (await fetch(pictureUrl('native.png'))).blob(), WIDTH, HEIGHT);
    sheet.mount(addHost(`width: ${WIDTH}px; height: ${HEIGHT}px`));
    await sheet.ready;
    ours = await look(WIDTH, HEIGHT);
  });

  after(() => sheet.destroy());

  for (const cell of sheet.parts.slice(1)) {
    it(cell.name, () => {
      // Browsers smooth the edge of what is turned, and round the corners of glyphs.
      const allowed = /^map|text/.test(cell.name) ? 12 : 0;
      expect(countStrays(ours, native, cell.geometry), 'pixels that EFL does not draw').to.be.at.most(allowed);
      expect(countStrays(native, ours, cell.geometry), 'pixels that only EFL draws').to.be.at.most(allowed);
    });
  }
});
