import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Transit } from '../entries/transit.ts';
import { emulate, itWithDevTools } from '../../test/browser/support/browser.js';
import { afterTest, frame } from '../../test/browser/support/page.js';

const native = await (await fetch(new URL('../../test/support/ecore-curves.json', import.meta.url))).json();
const ORIGIN = { x: 0, y: 0 };
const styleOf = getComputedStyle;
const boxOf = (element) => ['x', 'y', 'width', 'height'].map((key) => Math.round(element.getBoundingClientRect()[key]));

describe('Transit', () => {
  let page, a, b, made;
  beforeEach(() => {
    made = [];
    page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = `<style>
      .card { position: fixed; left: 100px; top: 100px; width: 100px; height: 50px; }
      .card + .card { left: 300px; width: 200px; }
    </style><button class="card"></button><button class="card"></button>`;
    [a, b] = page.querySelectorAll('.card');
  });
  afterEach(() => {
    for (const transit of made) transit.delete();
    expect([a, b].some((card) => card.hasAttribute('style'))).to.equal(false);
    page.remove();
  });

  const make = (options) => made[made.push(new Transit({ objects: [a], duration: 0.03, ...options })) - 1];
  function slide(options) {
    const transit = make(options);
    transit.addTranslation(ORIGIN, { x: 1000, y: 0 });
    return transit;
  }
  /** Starts a transit and holds it at a share of its time. */
  function hold(transit, share) {
    transit.go();
    transit.paused = true;
    transit.progress = share;
    return transit;
  }
  function holdEffect(share, name, ...args) {
    const transit = make({ objects: [a, b] });
    transit[name](...args);
    return hold(transit, share);
  }

  describe('effects', () => {
    it('translate, zoom and rotate together', () => {
      const transit = slide();
      transit.addZoom(1, 3);
      transit.addRotation(0, 180);
      hold(transit, 0.5);
      expect(boxOf(a)).to.deep.equal([600, 25, 100, 200]);
    });

    it("build on the page's own transforms", () => {
      page.firstChild.append('.card { translate: 50% calc(10% + 5px); scale: 2 1; rotate: 45deg }');
      const transit = slide();
      transit.addZoom(1, 3);
      transit.addRotation(0, 90);
      hold(transit, 0.5);
      expect(boxOf(a)).to.deep.equal([650, -65, 100, 400]);
    });

    it('resize', () => {
      holdEffect(0.25, 'addResizing', { width: 40, height: 40 }, { width: 80, height: 200 });
      expect(boxOf(a)).to.deep.equal([100, 100, 50, 80]);
    });

    it('wipe from the side that EFL does', () => {
      const hits = () => [110, 190].map((x) => document.elementFromPoint(x, 125) === a);
      const hiding = holdEffect(0.5, 'addWipe', 'hide', 'left');
      expect(hits()).to.deep.equal([true, false]);
      hiding.delete();
      holdEffect(0.5, 'addWipe', 'show', 'left');
      expect(hits()).to.deep.equal([false, true]);
    });

    it('tint through a filter, which goes with the transit', () => {
      const transit = holdEffect(0.5, 'addColor', [200, 0, 0, 255], [0, 100, 0, 51]);
      const filter = document.getElementById(/#([\w-]+)/.exec(styleOf(a).filter)[1]);
      expect(styleOf(filter.firstChild).floodColor).to.equal('rgb(100, 50, 0)');
      expect(+styleOf(a).opacity).to.be.closeTo(0.6, 0.001);
      transit.delete();
      expect(filter.isConnected).to.equal(false);
    });

    it('fade white to clear with opacity alone', () => {
      holdEffect(0.5, 'addColor', [255, 255, 255, 255], [0, 0, 0, 0]);
      expect([styleOf(a).filter, styleOf(a).opacity]).to.deep.equal(['none', '0.5']);
    });

    it('flip from front to back half way', () => {
      const shown = () => [a, b].map((card) => styleOf(card).visibility);
      const transit = holdEffect(1 / 3, 'addFlip', 'y');
      expect(shown()).to.deep.equal(['visible', 'hidden']);
      expect(boxOf(a)[2]).to.equal(50);
      transit.progress = 2 / 3;
      expect(shown()).to.deep.equal(['hidden', 'visible']);
      expect(boxOf(b)[2]).to.equal(100);
    });

    it('carry a resizable flip from one box to the other', () => {
      const [from, to] = [boxOf(a), boxOf(b)];
      const transit = holdEffect(0, 'addResizableFlip', 'x', false);
      expect(boxOf(b)).to.deep.equal(from);
      transit.progress = 1;
      expect(boxOf(a)).to.deep.equal(to);
    });

    it('fade through black, and blend', () => {
      const fading = holdEffect(0.75, 'addFade');
      expect([styleOf(a).visibility, styleOf(b).filter]).to.deep.equal(['hidden', 'brightness(0.5)']);
      fading.delete();
      holdEffect(0.75, 'addBlend');
      expect([a, b].map((card) => styleOf(card).opacity)).to.deep.equal(['0.25', '0.75']);
    });

    it('show images in turn', () => {
      const urls = ['1', '2', '3'].map((name) => `data:image/svg+xml,${name}`);
      const image = page.appendChild(new Image());
      const transit = make({ objects: [image, a] });
      transit.addImageAnimation(urls);
      hold(transit, 0.5);
      expect([image.src, styleOf(a).backgroundImage]).to.deep.equal([urls[1], `url("${urls[1]}")`]);
    });

    it('may be custom: from 0 to exactly 1, and ended once', async () => {
      const calls = [];
      const transit = make({ onDelete: () => calls.push('deleted') });
      const effect = { update: (progress) => calls.push(progress), end: () => calls.push('end') };
      transit.addEffect(transit.addEffect(effect));
      await transit.go();
      expect([calls[0], ...calls.slice(-3)]).to.deep.equal([0, 1, 'end', 'deleted']);
    });
  });

  describe('time', () => {
    it("follows native Ecore's curves to 0.001, and on the screen to within their ripple", () => {
      for (const { map, factors, values } of native.filter(({ map }) => !/^(..celerate|sinusoidal)$/.test(map))) {
        const transit = hold(slide({ duration: 9, tweenMode: map.replace('-factor', ''), tweenFactors: factors }), 0);
        values.forEach((expected, step) => {
          transit.progress = step / (values.length - 1);
          expect(transit.progress, `${map} ${factors}`).to.be.closeTo(expected, 0.001);
          expect(parseFloat(styleOf(a).translate) / 1000, `${map} ${factors}`).to.be.closeTo(expected, 0.01);
        });
        transit.delete();
      }
    });

    it('repeats and reverses in one animation, with the curve upside down on the way back', () => {
      hold(slide({ duration: 1, repeatTimes: 2, autoReverse: true, tweenMode: 'accelerate' }), 0);
      const [animation] = a.getAnimations();
      expect(animation.effect.getComputedTiming().activeDuration).to.equal(6000);
      animation.currentTime = 3500;
      expect(boxOf(a)[0]).to.equal(100 + Math.round(1000 * Math.SQRT1_2));
    });

    it('stands still while paused, and keeps its place when the duration changes', async () => {
      const transit = hold(slide(), 0.4);
      transit.duration = 0.02;
      for (let count = 0; count < 4; count++) await frame();
      expect([transit.paused, transit.progress, boxOf(a)[0]]).to.deep.equal([true, 0.4, 500]);
      transit.paused = false;
      expect(await transit.finished).to.equal(true);
    });

    it('reverts to its start, and ends there', async () => {
      const transit = slide({ keepFinalState: true });
      expect(transit.revert()).to.equal(false);
      expect(hold(transit, 0.5).revert()).to.equal(true);
      transit.paused = false;
      await transit.finished;
      expect([transit.progress, boxOf(a)[0]]).to.deep.equal([0, 100]);
    });

    for (const [name, options, reverts] of [
      ['with a repeat left', { repeatTimes: 1 }, 1],
      ['when reverted twice', {}, 2],
    ]) {
      it(`goes forwards again ${name}`, async () => {
        const transit = hold(slide({ keepFinalState: true, ...options }), 0.5);
        for (let count = 0; count < reverts; count++) transit.revert();
        transit.paused = false;
        await transit.finished;
        expect(boxOf(a)[0]).to.equal(1100);
      });
    }

    it('ends an endless one when the repeats are set', async () => {
      const transit = slide({ repeatTimes: -1 });
      transit.go();
      expect(a.getAnimations()[0].effect.getTiming().iterations).to.equal(Infinity);
      transit.repeatTimes = 0;
      expect(await transit.finished).to.equal(true);
    });

    it('waits for goIn', async () => {
      const finished = slide().goIn(0.02);
      expect(a.getAnimations()).to.deep.equal([]);
      expect(await finished).to.equal(true);
    });

    it('goes straight to the end with no duration', async () => {
      await slide({ duration: 0, keepFinalState: true }).go();
      expect(boxOf(a)[0]).to.equal(1100);
    });

    itWithDevTools('goes straight to the end under prefers-reduced-motion', async () => {
      afterTest(() => emulate('prefers-reduced-motion', ''));
      await emulate('prefers-reduced-motion', 'reduce');
      await slide({ duration: 999, keepFinalState: true }).go();
      expect(boxOf(a)[0]).to.equal(1100);
    });
  });

  describe('its end', () => {
    it('restores the objects, to a kept state where there is one', async () => {
      await slide({ keepFinalState: true }).go();
      await slide().go();
      expect(boxOf(a)[0]).to.equal(1100);
      Transit.restore(a);
      expect([boxOf(a)[0], a.getAnimations().length]).to.deep.equal([100, 0]);
    });

    it('starts the chained transits, each from the kept state', async () => {
      const [first, second, dropped] = [1, 2, 3].map(() => slide({ keepFinalState: true }));
      first.addChainedTransit(second);
      first.addChainedTransit(dropped);
      first.removeChainedTransit(dropped);
      expect(first.chainedTransits).to.deep.equal([second]);
      first.go();
      await second.finished;
      expect([boxOf(a)[0], a.getAnimations().length]).to.deep.equal([2100, 1]);
    });

    it('keeps of a flip only which side shows', async () => {
      const transit = make({ objects: [a, b], keepFinalState: true });
      transit.addFlip('y');
      await transit.go();
      expect([styleOf(a).visibility, styleOf(a).transform]).to.deep.equal(['hidden', 'none']);
    });

    it('comes when the last object leaves the page, for its chain too', async () => {
      const [transit, next] = [slide({ objects: [a, b], duration: 999, keepFinalState: true }), slide()];
      transit.addChainedTransit(next);
      transit.go();
      b.remove();
      await frame();
      expect(transit.objects).to.deep.equal([a]);
      page.remove();
      expect(await Promise.all([transit.finished, next.finished])).to.deep.equal([false, false]);
      document.body.append(page);
      expect(document.getAnimations()).to.deep.equal([]);
    });

    it('comes when the last effect is removed, and is final', async () => {
      const transit = make({ duration: 999 });
      transit.removeEffect(transit.addZoom(1, 2));
      expect(await transit.finished).to.equal(false);
      expect(() => transit.go()).to.throw('has ended');
    });
  });

  it('blocks clicks and keys but Tab, unless events are enabled', async () => {
    let clicks = 0;
    a.onclick = () => clicks++;
    a.focus();
    const transit = hold(slide(), 0);
    await sendKeys({ press: 'Enter' });
    await sendMouse({ type: 'click', position: [150, 125] });
    await sendKeys({ press: 'Tab' });
    expect([clicks, document.activeElement]).to.deep.equal([0, b]);
    transit.eventsEnabled = true;
    await sendMouse({ type: 'click', position: [150, 125] });
    expect(clicks).to.equal(1);
  });

  it('turns smoothing off while it runs', () => {
    const transit = hold(slide({ smooth: false, keepFinalState: true }), 0.5);
    expect(styleOf(a).imageRendering).to.equal('pixelated');
    transit.delete();
    expect(styleOf(a).imageRendering).to.equal('auto');
  });

  it('names bad arguments', () => {
    expect(() => make({ durration: 1 })).to.throw('"durration" is not a transit setting');
    expect(() => make({ tweenMode: 'ease' })).to.throw('Use one of: linear');
    expect(() => make({ objects: [null] })).to.throw('null is none');
    expect(() => make().addTranslation(0, 0, 5, 5)).to.throw('addTranslation takes finite numbers');
  });
});
