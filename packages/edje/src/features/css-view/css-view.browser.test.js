import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  addHost,
  afterTest,
  compile,
  draw,
  expectPixels,
  frame,
  spy,
  until,
} from '../../../test/browser/support/drawing.js';
import { generateGroup, seededRandom } from '../../../test/browser/support/generated-groups.js';
import { edjeSettings } from '../../api/settings.ts';
import { hooks } from '../../core/hooks.ts';
import { EdjeObject, isLaidOutByCss, renderGroup } from '../../toolkit.ts';

const SEEDS = 50;

const elementOf = (edje, name) => edje.element.querySelector(`[part~="${name}"]`);

/** Gives the edges of a part's real box, as the browser snaps them to pixels. A text's element is inside its box. */
function edgesOf(edje, { name, type }) {
  const element = elementOf(edje, name);
  const origin = edje.element.getBoundingClientRect();
  const { left, top, right, bottom } = (type === 'TEXT' ? element.parentElement : element).getBoundingClientRect();
  return [left - origin.x, top - origin.y, right - origin.x, bottom - origin.y].map(Math.round);
}

function differences(edje) {
  // The solver cuts a place towards 0 and CSS downwards, which differs by a pixel above and left of the group.
  const allowed = edje.parts.some(({ geometry: { x, y } }) => x < 0 || y < 0) && !edje.data('web.em') ? 2 : 1;
  const isEmpty = (part) => part.type === 'SWALLOW' && !part.content;
  return edje.parts.flatMap((part) => {
    if (isEmpty(part)) return [];
    const { x, y, width, height } = part.geometry;
    const [solved, real] = [[x, y, x + width, y + height], edgesOf(edje, part)];
    return real.some((edge, at) => Math.abs(edge - solved[at]) > allowed)
      ? `${part.name} is at ${real}, not ${solved}`
      : [];
  });
}

/** Gives the ways in which a mounted group differs from the solver, at its natural size and at three larger ones. */
function differencesAtAnySize(edje, host, random) {
  Object.assign(host.style, { width: 'max-content', height: '', fontSize: `${[16, 13, 24][random(0, 2)]}px` });
  edje.processSignals();
  const least = edje.minSize();
  const natural = [host.offsetWidth, host.offsetHeight];
  const found = [];
  if (Math.abs(natural[0] - least.width) > 1 || Math.abs(natural[1] - least.height) > 1) {
    found.push(`its natural size is ${natural}, not ${Object.values(least)}`);
  }
  for (const spare of [1, random(5, 40), random(100, 300)]) {
    Object.assign(host.style, { width: `${natural[0] + spare}px`, height: `${natural[1] + spare}px` });
    found.push(...differences(edje));
  }
  return found;
}

describe('a generated group', function () {
  this.timeout(240_000);

  /** Plays six rounds on each group that CSS lays out. Gives the value of `display` that each had at first. */
  async function compareWithSolver(isRow) {
    spy(console, 'warn');
    const [faults, displays] = [[], []];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { source, changing } = generateGroup(seed, isRow);
      const edje = new EdjeObject(await compile(source), 'g');
      if (!isLaidOutByCss(edje)) continue;
      const random = seededRandom(seed + SEEDS);
      const host = addHost('display: flex');
      edje.mount(host, { fit: true });
      for (let round = 0; round < 6; round++) {
        for (const part of edje.parts) {
          const min = { width: random(2, 40), height: random(2, 40) };
          const isFilled = !isRow || round > 3;
          if (part.type === 'SWALLOW' && isFilled) part.swallow(document.createElement('div'), { min });
          if (part.drag) part.drag = { x: random(0, 8) / 8, y: random(0, 8) / 8 };
        }
        if (!isRow || round > 2) for (const name of changing) edje.emit(random(0, 1) ? 'other' : 'default', name);
        Object.assign(edje, { scale: [1, 1, 1.5, 2][random(0, 3)], mirrored: round % 3 === 2 });
        const [fault] = differencesAtAnySize(edje, host, random);
        if (fault) faults.push(`seed ${seed}, round ${round}, scale ${edje.scale}: ${fault}`);
        if (round === 0) displays.push(getComputedStyle(edje.element).display);
      }
      edje.destroy();
    }
    expect(faults).to.eql([]);
    return displays;
  }

  it('has the boxes and the minimum size that the solver gives, at any size, scale, direction and state', async () => {
    expect(await compareWithSolver(false)).to.have.lengthOf.above(SEEDS * 0.6);
  });

  it('has them as a flex row too, and when a state or some content then makes it a grid', async () => {
    const displays = await compareWithSolver(true);
    expect(displays.filter((display) => display === 'flex')).to.have.lengthOf.above(SEEDS * 0.3);
  });
});

const LABEL = `text { "t"; nomouse; desc { rel1.offset: 10 5; rel2.offset: -11 -6; color: 255 255 255 255;
  text { font: "Sans"; size: 10; min: 1 1; ellipsis: -1; } FONT } }`;
const PAGE_LABEL = LABEL.replace('FONT', 'css { font: "inherit"; white-space: "normal"; }');
const MOVER = `rect { "r"; desc { max: 20 20; align: 0 0; } desc { "on"; inherit: "default"; align: 1 0; } }`;
const move = (
  seconds,
) => `program { signal: "go"; action: STATE_SET "on"; transition: LINEAR ${seconds} CURRENT; target: "r"; after: "tell"; }
  program { name: "tell"; action: SIGNAL_EMIT "arrived" ""; }`;

/** Mounts parts in the shadow root of a host with these children, and shows them in the part "t". */
async function drawLabel(parts, html, options) {
  const host = addHost('display: inline-flex; font: 16px/20px sans-serif');
  host.innerHTML = html;
  const { edje } = await draw(parts, { host: host.attachShadow({ mode: 'open' }), fit: true, ...options });
  Object.assign(edje.part('t'), { slot: '', plainText: host.textContent });
  await frame();
  await edje.ready;
  return { edje, host };
}

describe('a group that CSS lays out', () => {
  it('observes nothing and solves nothing, through a resize and a transition', async () => {
    const [observed, solved] = [spy(ResizeObserver.prototype, 'observe'), spy(hooks.solver, 'solve')];
    const { edje, host } = await draw(MOVER + PAGE_LABEL, { programs: move(0.05) });
    let hasArrived = false;
    edje.onSignal('arrived', '', () => (hasArrived = true));
    host.style.width = '150px';
    edje.emit('go');
    await until(() => hasArrived && elementOf(edje, 'r').offsetLeft === 130);
    expect([observed, solved]).to.eql([[], []]);
  });

  it('keeps a size that is read straight after it is set', async () => {
    const { edje } = await draw(MOVER);
    edje.resize(70, 30);
    expect(edje.size).to.eql({ width: 70, height: 30 });
  });

  it('hands a transition to the clock while a frame time is set', async () => {
    const { edje } = await draw(MOVER, { programs: move(600) });
    const animation = () => edje.element.getAnimations({ subtree: true })[0];
    afterTest(() => (edjeSettings.frameTime = 0));
    edje.emit('go');
    await until(() => animation()?.playState === 'running');
    edjeSettings.frameTime = 0.03;
    await until(() => animation().playState === 'paused');
    const { currentTime } = animation();
    await until(() => animation().currentTime > currentTime + 100);
    edjeSettings.frameTime = 0;
    await until(() => animation().playState === 'running');
  });

  it('writes a drag on the box that holds all that follows it, and takes it back', async () => {
    const { edje } = await draw(`text { "t"; desc { rel2.relative: 0 1; align: 0 0.5; fixed: 1 0;
        text { font: "Sans"; size: 10; min: 1 1; ellipsis: -1; } } }
      swallow { "bar"; desc { rel1 { to_x: "t"; relative: 1 0; } } }
      rect { "knob"; dragable { x: 1 1 0; confine: "bar"; } desc { rel.to: "bar"; min: 10 10; max: 10 10; } }`);
    edje.part('t').text = 'Volume';
    for (const x of [0.75, 0]) {
      edje.part('knob').drag = { x, y: 0 };
      await frame();
      await edje.ready;
      const { x: solved } = edje.part('knob').geometry;
      expect(edgesOf(edje, edje.part('knob'))[0]).to.be.closeTo(solved, 1);
      expect(edje.element.style.length).to.equal(0);
      expect(elementOf(edje, 'knob').parentElement.style.length).to.equal(x ? 1 : 0);
    }
  });

  it('gives geometry in the middle of a transition that the browser plays, and holds that while it is paused', async () => {
    const { edje } = await draw(MOVER, { programs: move(20) });
    edje.emit('go');
    await until(() => edje.part('r').geometry.x >= 1);
    edje.playing = false;
    await frame();
    expect(
      elementOf(edje, 'r')
        .getAnimations()
        .map(({ playState }) => playState),
    ).to.eql(['paused']);
    expect(edje.part('r').geometry.x).to.be.within(1, 79);
    edje.animated = false;
    await frame();
    expect(elementOf(edje, 'r').offsetLeft).to.equal(80);
  });

  it('plays only some of a crowd of short transitions, and shows the end of the others at once', async () => {
    const file = await compile(`collections.group { "g"; parts { ${MOVER} } programs { ${move(0.2)} } }`);
    const crowd = Array.from({ length: 40 }, () => new EdjeObject(file, 'g'));
    for (const edje of crowd) edje.mount(addHost());
    afterTest(() => crowd.forEach((edje) => edje.destroy()));
    await frame();
    for (const edje of crowd) edje.emit('go');
    await Promise.resolve();
    expect([crowd[0], crowd.at(-1)].map((edje) => elementOf(edje, 'r').offsetLeft)).to.eql([0, 80]);
  });

  it('is drawn at the time of a manual clock', async () => {
    const { edje, clock } = await draw(MOVER, { programs: move(1), manual: true });
    edje.emit('go');
    clock.advance(0.25);
    await frame();
    expect([elementOf(edje, 'r').offsetLeft, edje.part('r').geometry.x]).to.eql([20, 20]);
  });

  it('tells a listener of each new size', async () => {
    const { edje, host } = await draw(MOVER);
    const widths = [];
    edje.onSignal('resize', '', () => widths.push(edje.size.width));
    await frame();
    host.style.width = '170px';
    await until(() => widths.at(-1) === 170);
  });

  it('wraps its label, grows with the font and gives its baseline', async () => {
    const head = 'data { item: "web.em" "16"; }';
    const { edje, host } = await drawLabel(
      PAGE_LABEL.replace('nomouse;', 'scale;').replace('color:', 'offscale; color:'),
      'one two',
      { head },
    );
    const width = Math.ceil(host.getBoundingClientRect().width - 0.01);
    expect(host.offsetHeight).to.equal(30);
    host.style.maxWidth = `${width - 5}px`;
    expect([host.offsetHeight, edje.part('t').geometry.height, edje.minSize().width]).to.eql([50, 40, width]);
    Object.assign(host.style, { maxWidth: '', font: '32px/40px sans-serif' });
    expect([host.offsetHeight, edje.part('t').geometry.x]).to.eql([60, 20]);

    const line = addHost('font: 32px/40px sans-serif; white-space: nowrap');
    line.append(document.createElement('span'), host);
    line.firstChild.textContent = 'x';
    host.style.position = 'static';
    const range = new Range();
    range.selectNodeContents(host);
    expect(range.getBoundingClientRect().top).to.be.closeTo(line.firstChild.getBoundingClientRect().top, 0.6);
  });

  it('keeps its baseline in a state that has no label', async () => {
    const parts = `rect { "r"; desc.min: 40 40; } text { "t"; desc { text.min: 1 1; css.font: "inherit"; }
      desc { "bare"; inherit: "default"; text.min: 0 0; visible: 0; } }`;
    const programs = 'program { signal: "go"; action: STATE_SET "bare"; target: "t"; }';
    const { edje, host } = await drawLabel(parts, 'one', { head: 'data { item: "web.em" "16"; }', programs });
    const line = addHost('font: 16px/100px sans-serif; white-space: nowrap');
    host.style.position = 'static';
    line.append('x', host);
    const { top } = host.getBoundingClientRect();
    edje.emit('go');
    await frame();
    expect(host.getBoundingClientRect().top).to.be.closeTo(top, 1);
  });

  it('keeps its look when it is mounted outside the page, and then put into a shadow root', async () => {
    const box = Object.assign(document.createElement('div'), { style: 'width: 100px; height: 50px' });
    await draw(MOVER, { host: box });
    addHost().attachShadow({ mode: 'open' }).append(box);
    await expectPixels([10, 10, [255, 255, 255]], [30, 10, [0, 0, 0]]);
  });

  it('goes over to the solver when content comes with an aspect', async () => {
    const { edje } = await draw('swallow { "s"; desc { } }');
    const content = document.createElement('div');
    edje.part('s').swallow(content, { min: { width: 1, height: 1 }, aspect: { width: 1, height: 1 } });
    await frame();
    expect(content.getBoundingClientRect().toJSON()).to.include({ x: 25, width: 50, height: 50 });
  });

  it('goes over to the solver when it is resized to less than its minimum', async () => {
    const { edje } = await draw('rect { "r"; desc.min: 80 40; } swallow { "s"; desc.rel.to: "r"; }');
    const content = document.createElement('div');
    edje.part('s').swallow(content, { min: { width: 1, height: 1 } });
    edje.resize(100, 20);
    await frame();
    await edje.ready;
    expect(content.getBoundingClientRect().toJSON()).to.include({ y: -10, height: 40 });
  });

  it('finishes a click during which it is resized to less than its minimum', async () => {
    const { edje } = await draw('rect { "r"; desc.min: 80 40; }');
    const clicks = [];
    edje.onSignal('mouse,clicked,1', 'r', (emission) => clicks.push(emission));
    afterTest(() => sendMouse({ type: 'move', position: [300, 300] }));
    await sendMouse({ type: 'move', position: [50, 10] });
    await sendMouse({ type: 'down' });
    edje.resize(100, 20);
    await frame();
    await edje.ready;
    await sendMouse({ type: 'up' });
    await frame();
    expect(clicks).to.eql(['mouse,clicked,1']);
  });

  it("takes over a server's markup, with the elements in it", async () => {
    const file = await compile(
      `collections.group { "g"; parts { ${MOVER} ${PAGE_LABEL} swallow { "s"; desc.fixed: 1 1; } } programs { ${move(9)} } }`,
    );
    const [sent, live] = [0, 1].map(() => {
      const edje = new EdjeObject(file, 'g');
      afterTest(() => edje.destroy());
      edje.part('t').slot = '';
      edje.instantly(() => edje.emit('go'));
      return edje;
    });
    const { html, sheets } = renderGroup(sent, { contents: { s: '<input>' } });
    const root = addHost('display: flex; width: 100px; height: 50px').attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${sheets[0].css}</style>${html}`;
    const before = [...root.querySelectorAll('*')];
    const input = root.querySelector('input');
    input.focus();
    expect(root.querySelector('[part~="r"]').offsetLeft).to.equal(80);
    live.part('s').swallow(input);
    live.mount(root, { fit: true });
    await frame();
    expect([...root.querySelectorAll('*')]).to.have.ordered.members(before);
    expect([root.activeElement, root.getAnimations()]).to.eql([input, []]);
  });
});

for (const byScript of [false, true]) {
  describe(byScript ? 'on the script path' : 'on the CSS path', () => {
    it("a text shows a slot's own nodes, and is as large as they are", async () => {
      const html = '<a href="#x">a &lt;</a><span hidden>a long hidden text</span><svg width="30" height="40"></svg>';
      const { edje, host } = await drawLabel(LABEL.replace('FONT', ''), html, { byScript });
      const link = host.firstChild.getBoundingClientRect();
      await until(() => host.offsetHeight >= 50);
      expect(host.offsetWidth).to.be.closeTo(20 + link.width + 30, 1.5);
      expect(edje.minSize().width).to.be.closeTo(host.offsetWidth, 1);
      const { x, y, height } = host.firstChild.getBoundingClientRect();
      expect(document.elementFromPoint(x + 2, y + height / 2)).to.equal(host.firstChild);
      expect([edje.part('t').text, edje.part('t').slotElement.assignedNodes().length]).to.eql([host.textContent, 3]);
    });

    it('a pale text is not darkened in print, where the shapes behind it show', async () => {
      const { host } = await drawLabel(PAGE_LABEL, 'one', { byScript });
      expect(getComputedStyle(host.firstChild.assignedSlot).printColorAdjust).to.equal('exact');
    });

    it("a text in the page's font follows that font", async () => {
      const { host } = await drawLabel(PAGE_LABEL, 'one two', { byScript });
      await until(() => host.offsetHeight === 30);
      host.style.font = '32px/40px sans-serif';
      await until(() => host.offsetHeight === 50);
    });

    it('an overlay lies on its part, whether or not that is painted', async () => {
      const { edje, host } = await draw(`${MOVER} spacer { "half"; desc.rel1.relative: 0.5 0; }`, { byScript });
      const overlays = ['r', 'half'].map((name) => {
        const element = document.createElement('div');
        return [element, edje.part(name).overlay(element)];
      });
      host.style.width = '200px';
      const places = () =>
        overlays.map(([element]) => element.getBoundingClientRect()).map(({ x, width }) => [x, width]);
      await until(() => `${places()}` === '0,20,100,100');
      for (const [, remove] of overlays) remove();
      expect(overlays.map(([element]) => element.isConnected)).to.eql([false, false]);
    });
  });
}
