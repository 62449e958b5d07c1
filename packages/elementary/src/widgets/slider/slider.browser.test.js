import { expect } from 'chai';
import './index.ts';
import {
  click,
  drag,
  middleOf,
  mouseDown,
  mouseUp,
  moveTo,
  pointIn,
  press,
} from '../../../test/browser/support/browser.js';
import { add, deepText, drawn, looks, record, show } from '../../../test/browser/support/page.js';
import { compile, PANEL, use } from '../../../test/browser/support/themes.js';

const [BAR, FIRST, SECOND] = ['elm.swallow.bar', 'elm.dragable.slider', 'elm.dragable2.slider'];

describe('a slider’s value', () => {
  const ATTRIBUTES = [
    '', 'value="abc"', 'value="250"', 'value="-3"', 'value=" 7"', 'value="1e1"', 'value="0x10"', 'value="12.5" step="any"',
    'min="10" max="5"', 'min="x" max="y" step="z"', 'min="0" step="-2"', 'min="0" max="10" step="4"', 'min="1" step="7" value="99"',
    'min="0" max="1" step="0.1"', 'min="-1" max="1" step="0.1" value="0"', 'value="3" step="5"',
  ]; // prettier-ignore
  const VALUES = [0.3, 0.25, 8.6, 10, -1e9, 1e9, '7', '', 'abc', NaN, Infinity, null, undefined];

  for (const attributes of ATTRIBUTES) {
    it(`is that of <input type="range" ${attributes}>`, () => {
      const [slider, input] = add(`<elm-slider ${attributes}></elm-slider><input type="range" ${attributes}>`).children;
      expect(slider.value).to.equal(Number(input.value));
      for (const value of VALUES) {
        slider.value = input.value = value;
        expect(slider.value, `${value}`).to.equal(Number(input.value));
      }
    });
  }

  it('may be set before the limit that allows it, and is cut by a limit that comes later', async () => {
    const [slider] = await show('<elm-slider></elm-slider>');
    Object.assign(slider, { value: 150, max: 200 });
    expect(slider.value).to.equal(150);
    slider.max = 120;
    expect([slider.value, slider.edje.part(FIRST).drag.x]).to.eql([120, 1]);
  });
});

describe('elm-slider', () => {
  const KEYS = ['ArrowRight', 'ArrowLeft', 'ArrowUp', 'ArrowDown', 'PageUp', 'Home', 'End'];
  const CASES = [
    ['', 'x', 0.3, [31, 30, 31, 30, 40, 0, 100]],
    ['inverted', 'x', 0.7, [29, 30, 31, 30, 40, 0, 100]],
    ['inverted dir="rtl"', 'x', 0.3, [31, 30, 31, 30, 40, 0, 100]],
    ['vertical', 'y', 0.3, [31, 30, 29, 30, 40, 0, 100]],
    ['vertical inverted', 'y', 0.7, [31, 30, 31, 30, 40, 0, 100]],
  ];
  for (const [attributes, axis, place, values] of CASES) {
    it(`places its thumb and follows the keys with "${attributes}"`, async () => {
      const [slider] = await show(`<elm-slider value="30" ${attributes}></elm-slider>`);
      expect(slider.edje.part(FIRST).drag[axis]).to.be.closeTo(place, 1e-9);
      const seen = [];
      slider.onchange = () => seen.push(slider.value);
      slider.focus();
      await press(...KEYS);
      expect(seen).to.eql(values);
    });
  }

  it('goes to a press on its bar, follows the pointer from there, and ends on a step', async () => {
    const [slider] = await show('<elm-slider step="25" span="200"></elm-slider>');
    expect(slider.edje.part(BAR).geometry.width).to.equal(200);
    const events = record(slider, 'input', 'change');
    await drag(pointIn(slider, BAR, 0.03), pointIn(slider, BAR, 0.7));
    expect([slider.value, events]).to.eql([75, ['input', 'input', 'change']]);
    await drag(pointIn(slider, FIRST), pointIn(slider, BAR, 0.33));
    expect([slider.value, slider.edje.part(FIRST).drag.x]).to.eql([25, 0.25]);
  });

  it('takes the wheel, but not one that zooms the page', async () => {
    const [slider] = await show('<elm-slider></elm-slider>');
    slider.focus();
    const turn = (more) => slider.dispatchEvent(new WheelEvent('wheel', { deltaY: -100, cancelable: true, ...more }));
    expect([turn(), turn({ ctrlKey: true }), slider.value]).to.eql([false, true, 51]);
  });

  it('lines up with the sliders around it, by the widths that the page gives their labels and values', async () => {
    const sliders = await show(
      `<form style="display: grid; width: 400px; --edje-slider-label-width: 6em; --edje-slider-units-width: 5em">
      <elm-slider unit-format="%d ms">Attack</elm-slider><elm-slider max="9" unit-format="%d" label="Q"></elm-slider></form>`,
      'elm-slider',
    );
    const [one, other] = sliders.map(({ shadowRoot }) =>
      shadowRoot.querySelector('[part~=track]').getBoundingClientRect(),
    );
    expect([one.left, one.right]).to.eql([other.left, other.right]);
  });

  it('goes on following the pointer under a new theme, and fires change when that is let go', async () => {
    await use('Extension', PANEL);
    const [slider] = await show('<elm-slider step="25" span="200"></elm-slider>');
    const changes = record(slider, 'change');
    await moveTo(pointIn(slider, FIRST));
    await mouseDown();
    await moveTo(pointIn(slider, BAR, 0.72));
    slider.themeStyle = 'fader';
    await drawn(slider);
    await moveTo(pointIn(slider, BAR, 0.03));
    expect([slider.value, changes]).to.eql([0, []]);
    await mouseUp();
    expect(changes).to.eql(['change']);
  });

  it('shows its units, and its indicator while it is dragged', async () => {
    const [slider] = await show('<elm-slider unit-format="%05.1f%%" indicator-format="<%d>"></elm-slider>');
    expect(deepText(slider)).to.equal('050.0%');
    await moveTo(pointIn(slider, FIRST));
    await mouseDown();
    await drawn(slider);
    const shows = () => looks(slider).some((part) => part.startsWith('elm.indicator'));
    expect([shows(), deepText(slider)]).to.eql([true, '050.0%<50>']);
    await mouseUp();
    await drawn(slider);
    expect(shows()).to.equal(false);
  });

  it('opens a popup group for the indicator where the group has a part for one', async () => {
    const source = `collections {
      group { "elm/slider/horizontal/popping"; parts {
        rect { "elm.dragable.slider"; dragable.x: 1 1 0; desc { "default"; min: 100 20; } } swallow { "elm.track.slider"; nomouse; } } }
      group { "elm/slider/horizontal/popup/popping"; parts { text { "elm.indicator"; desc { "default"; text { font: "Sans"; size: 9; } } } } } }`;
    await use('Extension', await compile(source));
    const [slider] = await show('<elm-slider style="popping" indicator="focus"></elm-slider>');
    expect(deepText(slider)).to.equal('');
    slider.indicatorFormatter = (value) => `${value} m`;
    slider.focus();
    await drawn(slider);
    expect(deepText(slider)).to.equal('50 m');
  });

  it('follows a script that moves its dragable, with no event where no user did that', async () => {
    const source = `collections { group { "elm/slider/horizontal/scripted";
      parts { rect { "elm.dragable.slider"; dragable.x: 1 1 0; } }
      programs { program { signal: "jump"; source: "elm"; script { set_drag(PART:"elm.dragable.slider", 0.8, 0.0); } } } } }`;
    await use('Extension', await compile(source));
    const [slider] = await show('<elm-slider style="scripted"></elm-slider>');
    const events = record(slider, 'input', 'change');
    slider.emit('jump');
    await drawn(slider);
    expect([slider.value, events]).to.eql([80, []]);
  });
});

describe('a range', () => {
  it('moves the nearer thumb for a press on the bar, and neither past the other', async () => {
    const [slider] = await show('<elm-slider range value="20" value-end="60" step="10" span="300"></elm-slider>');
    const ends = () => [slider.value, slider.valueEnd];
    await click(pointIn(slider, BAR, 0.78));
    expect(ends()).to.eql([20, 80]);
    await press('ArrowLeft');
    expect(ends()).to.eql([20, 70]);
    await drag(pointIn(slider, FIRST), pointIn(slider, BAR, 1));
    expect([...ends(), slider.edje.part(FIRST).drag.x, slider.edje.part(SECOND).drag.x]).to.eql([70, 70, 0.7, 0.7]);
    await press('Home', 'Tab', 'End');
    expect(ends()).to.eql([0, 100]);
    slider.range = false;
    await drawn(slider);
    expect([...slider.shadowRoot.querySelectorAll('[role]')].map(({ role }) => role)).to.eql(['slider']);
    expect(document.activeElement).to.equal(slider);
  });

  it('shows a dragged thumb stopped at the other, and lets it come back', async () => {
    const [slider] = await show('<elm-slider range value="20" value-end="60" step="10" span="300"></elm-slider>');
    const placeOf = (part) => pointIn(slider, part)[0];
    await moveTo(pointIn(slider, FIRST));
    await mouseDown();
    for (const share of [0.8, 0.9]) {
      await moveTo(pointIn(slider, BAR, share));
      expect([slider.value, placeOf(FIRST)]).to.eql([60, placeOf(SECOND)]);
    }
    await moveTo(pointIn(slider, BAR, 0.4));
    await mouseUp();
    expect([slider.value, slider.valueEnd]).to.eql([40, 60]);
  });

  it('parts two equal thumbs either way', async () => {
    const [slider] = await show('<elm-slider range step="10" span="300"></elm-slider>');
    for (const [value, share, ends] of [
      [50, 0.22, [20, 50]],
      [50, 0.78, [50, 80]],
      [100, 0.5, [50, 100]],
    ]) {
      Object.assign(slider, { value, valueEnd: value });
      await drawn(slider);
      await drag(pointIn(slider, SECOND), pointIn(slider, BAR, share));
      expect([slider.value, slider.valueEnd]).to.eql(ends);
    }
  });

  it('fills between its thumbs when mirrored, where a script picks the ends of the fill by their places', async () => {
    const thumb = (name) =>
      `rect { "${name}"; dragable { x: 1 1 0; confine: "bar"; } desc { min: 9 9; max: 9 9; fixed: 1 1; } }`;
    const from = (one, other) =>
      `rel1 { to_x: "${one}"; relative: 0.5 0; } rel2 { to_x: "${other}"; relative: 0.5 1; }`;
    const source = `collections { group { "elm/slider/range/horizontal/picking";
      parts { spacer { "bar"; desc { min: 109 9; } } ${thumb(FIRST)} ${thumb(SECOND)}
        rect { "fill"; desc { "default"; fixed: 1 1; ${from(FIRST, SECOND)} } desc { "back"; fixed: 1 1; ${from(SECOND, FIRST)} } } }
      programs { program { signal: "elm,slider,range,enable"; source: "elm"; script { new first, second, rest;
        get_geometry(PART:"${FIRST}", first, rest, rest, rest); get_geometry(PART:"${SECOND}", second, rest, rest, rest);
        if (second < first) set_state(PART:"fill", "back", 0.0); else set_state(PART:"fill", "default", 0.0); } } } } }`;
    await use('Extension', await compile(source));
    const html = (more) =>
      `<elm-slider range style="picking" dir="rtl" value="20" value-end="60" ${more}></elm-slider>`;
    for (const slider of await show(html('') + html('inverted'))) {
      expect(slider.edje.part('fill').geometry.width).to.be.closeTo(40, 2);
      expect([slider.value, slider.valueEnd]).to.eql([20, 60]);
    }
  });

  it('gives a thumb the focus when its form reports it as invalid', async () => {
    const [slider] = await show('<form><elm-slider range></elm-slider></form>', 'elm-slider');
    slider.setCustomValidity('Too wide');
    slider.form.reportValidity();
    await drawn(slider);
    expect([slider.shadowRoot.activeElement.role, slider.matches(':state(user-invalid)')]).to.eql(['slider', true]);
  });
});

describe('the knob', () => {
  it('is raised by a drag upwards, turned by `value`, and worked by the keyboard', async () => {
    await use('Extension', '/dist/themes/knob.edjz');
    const [knob] = await show('<elm-slider style="knob" value="0"></elm-slider>');
    const frame = () => Number(knob.edje.part('knob').state.name) || 0;
    const events = record(knob, 'input', 'change');
    const [x, y] = middleOf(knob);
    await drag([x, y], [x, y - 10], [x, y - 20]);
    expect(knob.value).to.be.within(20, 40);
    expect(events).to.eql(['input', 'input', 'change']);
    knob.value = 100;
    await drawn(knob);
    expect(frame()).to.equal(60);
    await press('PageDown', 'ArrowDown');
    expect([knob.value, frame() < 60, events.length]).to.eql([89, true, 7]);
  });
});
