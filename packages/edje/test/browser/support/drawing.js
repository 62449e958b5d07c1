// Mounting small themes, and reading the screen.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { compileEdc, memoryHost } from '@elementary-dom/edc';
import { afterTest, frame } from '../../../../elementary/test/browser/support/page.js';
import { EdjeObject, loadEdje, ManualClock } from '../../../src/index.ts';

export { afterTest, frame, spy, until } from '../../../../elementary/test/browser/support/page.js';
export * from '../../../../elementary/test/browser/support/browser.js';

export const pictureUrl = (name) => new URL(`../pictures/${name}`, import.meta.url).href;

const assets = await Promise.all(
  ['frame.png', 'disc.png', 'flag.svg', 'blocks.otf'].map(async (name) => [
    name,
    new Uint8Array(await (await fetch(pictureUrl(name))).arrayBuffer()),
  ]),
);

/** Compiles EDC that may use the files in pictures/, and `files`. */
export async function compile(source, files = []) {
  const { file, diagnostics } = await compileEdc('test.edc', memoryHost([['test.edc', source], ...assets, ...files]));
  if (!file) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return loadEdje(file);
}

/** An element in the page's top left corner until the test ends, so that its coordinates are the screen's. */
export function addHost(style = 'width: 100px; height: 50px', parent = document.body) {
  const host = parent.appendChild(document.createElement('div'));
  host.style.cssText = `position: absolute; left: 0; top: 0; background: #000; ${style}`;
  afterTest(() => host.remove());
  return host;
}

/** Mounts a group with these parts. `head` is EDC that goes before it. With `manual`, time stands still. With `byScript`, the solver lays it out. */
export async function draw(parts, { head = '', programs = '', files, host = addHost(), manual, fit, byScript } = {}) {
  const source = `${head} collections { group { "g"; ${byScript ? 'data.item: "web.layout" "script";' : ''} parts { ${parts} } programs { ${programs} } } }`;
  const clock = manual ? new ManualClock() : undefined;
  const edje = new EdjeObject(await compile(source, files), 'g', { clock });
  afterTest(() => edje.destroy());
  edje.mount(host, { fit });
  clock?.advance(0);
  await edje.ready;
  return { edje, host, clock };
}

export async function pixelsOf(blob, width, height) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(await createImageBitmap(blob), 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

/** The top left of the screen, as a function from a point to its red, green and blue. */
export async function look(width = 200, height = 100) {
  // An image hears of a change in the page's CSS a frame after it is made.
  await frame();
  await frame();
  const png = await executeServerCommand('screenshot-area', { x: 0, y: 0, width, height });
  return pixelsOf(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]), width, height);
}

/** Each expectation is `[x, y, [red, green, blue]]`. */
export async function expectPixels(...expectations) {
  const at = await look();
  for (const [x, y, color] of expectations) {
    const isNear = at(x, y).every((channel, index) => Math.abs(channel - color[index]) <= 3);
    expect(isNear, `${at(x, y)} at ${x}, ${y} should be ${color}`).to.equal(true);
  }
}
