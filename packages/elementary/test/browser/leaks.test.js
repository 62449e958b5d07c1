import { expect } from 'chai';
import { theme } from '../../src/index.ts';
import { collectGarbage, devTools, itWithDevTools } from './support/browser.js';
import { add, afterTest, frame, spy } from './support/page.js';

const WIDGETS = (index) => `<elm-button>B${index}</elm-button><elm-check checked>C</elm-check>
  <elm-radio name="r${index}">R</elm-radio><elm-slider></elm-slider><elm-spinner></elm-spinner>`;

/** What the engine's bounded caches and the compiler's code may add. */
const HEAP_SLACK = 1e6;

/** The blob URLs that are made from now on and not yet revoked. */
function watchBlobUrls() {
  const { createObjectURL, revokeObjectURL } = URL;
  const live = new Set();
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    live.add(url);
    return url;
  };
  URL.revokeObjectURL = (url) => live.delete(url) && revokeObjectURL(url);
  afterTest(() => Object.assign(URL, { createObjectURL, revokeObjectURL }));
  return live;
}

/** Runs `round` a few times to fill the caches, and then `rounds` times, which must leave nothing behind. */
async function expectNoLeak(rounds, round) {
  const blobs = watchBlobUrls();
  async function measureAfter(times) {
    for (let time = 0; time < times; time++) await round();
    await collectGarbage();
    const { jsEventListeners, nodes } = await devTools('Memory.getDOMCounters');
    const { usedSize, backingStorageSize } = await devTools('Runtime.getHeapUsage');
    return {
      heap: usedSize + backingStorageSize,
      jsEventListeners,
      nodes,
      blobs: blobs.size,
      fonts: document.fonts.size,
    };
  }
  const before = await measureAfter(2);
  const after = await measureAfter(rounds);
  for (const [name, count] of Object.entries(before))
    expect(after[name], name).to.be.at.most(count + (name === 'heap' ? HEAP_SLACK : 0));
}

describe('nothing is left behind', function () {
  this.timeout(120_000);

  itWithDevTools('by 10,000 widgets', async () => {
    const root = add('');
    const markup = Array.from({ length: 100 }, (_, index) => WIDGETS(index)).join('');
    await expectNoLeak(20, async () => {
      root.innerHTML = markup;
      await frame();
      root.replaceChildren();
    });
  });

  itWithDevTools('by 100 themes', async () => {
    spy(console, 'warn');
    const root = add('<elm-slider style="knob"></elm-slider>');
    // It has images and a script.
    const bytes = await (await fetch('/dist/themes/knob.edjz')).arrayBuffer();
    await expectNoLeak(100, async () => {
      const source = bytes.slice();
      await theme.addOverlay(source);
      await root.firstChild.edje.ready;
      expect(root.firstChild.edje.group).to.equal('elm/slider/horizontal/knob');
      theme.removeOverlay(source);
    });
  });
});
