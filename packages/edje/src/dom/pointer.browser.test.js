import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  addHost,
  click,
  devTools,
  drag,
  draw,
  frame,
  itWithDevTools,
  moveTo,
  touch,
  until,
} from '../../test/browser/support/drawing.js';

const BUTTON = 'rect { "a"; desc { color: 0 0 0 0; } }';
const SLIDER = `rect { "track"; desc { } }
  rect { "knob"; dragable { x: 1 1 0; confine: "track"; } desc { min: 20 50; max: 20 50; color: 0 0 0 0; } }`;

function record(edje, glob = 'mouse,[dcuw]*') {
  const heard = [];
  edje.onSignal(glob, '*', (emission, source) => heard.push(`${emission} ${source}`));
  return heard;
}

afterEach(() => resetMouse());

describe('the mouse', () => {
  it('clicks a part, and double-clicks only within a moment', async () => {
    const { edje, clock } = await draw(BUTTON, { manual: true });
    const heard = record(edje, 'mouse,[dc]*');
    for (const wait of [0.1, 1, 0]) {
      await click([50, 25]);
      clock.advance(wait);
    }
    const presses = ['mouse,down,1 a', 'mouse,down,1,double a', 'mouse,down,1 a'];
    expect(heard).to.eql(presses.flatMap((press) => [press, 'mouse,clicked,1 a']));
  });

  it('is followed outside while pressed, where its release is no click', async () => {
    const { edje } = await draw(BUTTON);
    const heard = record(edje, 'mouse,[diouc]*');
    await drag([50, 25], [300, 200]);
    await frame();
    expect(heard).to.eql(['mouse,in a', 'mouse,down,1 a', 'mouse,up,1 a', 'mouse,out a']);
  });

  // WebKit's driver never lets go of that button.
  itWithDevTools("counts the middle button as Edje's second", async () => {
    const { edje } = await draw(BUTTON);
    const heard = record(edje, 'mouse,clicked,*');
    await sendMouse({ type: 'click', position: [50, 25], button: 'middle' });
    await frame();
    expect(heard).to.eql(['mouse,clicked,2 a']);
  });

  it("reaches a clear part outside the group, with that part's cursor", async () => {
    const { edje } = await draw('rect { "a"; desc { color: 0 0 0 0; rel2.relative: 2 1; } }');
    const heard = record(edje, 'mouse,clicked,*');
    edje.part('a').cursor = 'help';
    await click([150, 25]);
    await frame();
    expect(heard).to.eql(['mouse,clicked,1 a']);
    expect(getComputedStyle(document.elementFromPoint(150, 25)).cursor).to.equal('help');
  });

  it('reaches a swallowed element through a part that repeats events, and through no other', async () => {
    const { edje } = await draw(`swallow { "s"; desc { } } rect { "glass"; repeat; desc { } }
      rect { "shield"; desc { color: 0 0 0 0; rel1.relative: 0.5 0; } }`);
    const heard = record(edje, 'mouse,clicked,*');
    const content = Object.assign(document.createElement('div'), { onclick: () => heard.push('content') });
    edje.part('s').swallow(content);
    await click([25, 25]);
    await click([75, 25]);
    await frame();
    expect(heard).to.have.members(['mouse,clicked,1 glass', 'mouse,clicked,1 s', 'content', 'mouse,clicked,1 shield']);
  });

  it('misses the clear pixels of a precise image', async () => {
    const parts = 'image { "i"; precise; desc { image.normal: "disc.png"; } }';
    const { edje } = await draw(parts, { head: 'images { image: "disc.png" COMP; }' });
    const heard = record(edje, 'mouse,clicked,*');
    await click([2, 2]);
    await click([50, 25]);
    await frame();
    expect(heard).to.eql(['mouse,clicked,1 i']);
  });

  for (const [name, style, from, to] of [
    ['scaled', 'scale: 2; transform-origin: 0 0', [20, 50], [100, 50]],
    ['zoomed', 'zoom: 2', [20, 50], [100, 50]],
    ['turned', 'transform: translateX(50px) rotate(90deg); transform-origin: 0 0', [25, 10], [25, 50]],
    ['scrolled', 'overflow: auto; height: 90px; width: 200px', [10, 15], [50, 15]],
  ]) {
    it(`drags true inside a ${name} ancestor`, async () => {
      const ancestor = addHost(style);
      const { edje } = await draw(SLIDER, { host: addHost(undefined, ancestor) });
      addHost('width: 1px; height: 500px', ancestor);
      ancestor.scrollTop = 10;
      await drag(from, to);
      expect(edje.part('knob').drag.x).to.equal(0.5);
      expect(edje.pointerPosition).to.eql({ x: 50, y: 25 });
    });
  }

  itWithDevTools('turns its wheel on a part', async () => {
    const { edje } = await draw(BUTTON);
    const heard = record(edje);
    await moveTo([50, 25]);
    await devTools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 50, y: 25, deltaX: 0, deltaY: -120 });
    await until(() => heard.length);
    expect(heard).to.eql(['mouse,wheel,0,-1 a']);
  });
});

describe('a finger', () => {
  it('is kept from scrolling on dragables alone', async () => {
    await draw(SLIDER);
    const actionAt = (x) => getComputedStyle(document.elementFromPoint(x, 25)).touchAction;
    expect([actionAt(10), actionAt(60)]).to.eql(['none', 'auto']);
  });

  itWithDevTools('drags, and when cancelled ends the drag with no click', async () => {
    const { edje } = await draw(SLIDER);
    const heard = record(edje, '*[,][sc][tl]*');
    await touch('touchStart', [10, 25]);
    await touch('touchMove', [50, 25]);
    await touch('touchCancel');
    await until(() => heard.length >= 2);
    expect(heard).to.eql(['drag,start knob', 'drag,stop knob']);
    expect(edje.part('knob').drag.x).to.equal(0.5);
  });
});
