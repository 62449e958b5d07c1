// Plays the steps of the conformance suites on the engine, with no DOM.
import { instanceOf } from '../../src/api/edje-object.ts';
import { hooks } from '../../src/core/hooks.ts';
import { setShown } from '../../src/lifecycle/lifecycle.ts';
import { EdjeObject, ManualClock } from '../../src/index.ts';
import { Pointer } from '../../src/input/pointer.ts';

const FRAME = 0.017;
/** Signals that say nothing of a theme, or that come a varying number of times. */
const HOUSEKEEPING =
  /^(load|show|hide|move|resize|mouse,move|drag,set)$|^(edje|seat|focus|size|mouse,pressed),|,seat\d+$/;

/** Measures as the font of plain boxes that native's side is recorded with. */
export function useBoxFont() {
  hooks.measureText = (text, _font, size) => ({ width: [...text].length * size, ascent: size, descent: 0 });
}

/** Opens a group as if it were on a page, with a clock and a pointer to drive it. */
export function open(file, group, [width, height] = [100, 100]) {
  const clock = new ManualClock();
  const edje = new EdjeObject(file, group, { clock });
  const heard = [];
  edje.onSignal('*', '*', (emission, source) => heard.push([emission, source]));
  edje.resize(width, height);
  setShown(instanceOf(edje), true);
  clock.advance(0);
  return { edje, clock, heard, pointer: new Pointer(instanceOf(edje)) };
}

export const signalsOf = (heard) =>
  [...new Set(heard.filter(([emission]) => !HOUSEKEEPING.test(emission)).map((pair) => pair.join(' from ')))].sort();

function describePart({ state, geometry, visible, color: [red, green, blue, alpha], drag, text }) {
  return {
    state: [state.name, state.value],
    geometry: Object.values(geometry),
    visible,
    color: [...[red, green, blue].map((channel) => Math.round((channel * alpha) / 255)), alpha],
    drag: [drag?.x ?? 0, drag?.y ?? 0],
    text: text ?? '',
  };
}

/** Gives one look for each "look" and "measure" step, and the type of each part. */
export function play(file, { group, size, steps }) {
  const { edje, clock, heard, pointer } = open(file, group, size);
  const content = (width, height) => [{}, { min: { width, height } }];
  const look = () => ({
    parts: Object.fromEntries(edje.parts.map((part) => [part.name, describePart(part)])),
    signals: heard.splice(0),
  });
  const actions = {
    resize: (width, height) => edje.resize(width, height),
    scale: (factor) => (edje.scale = factor),
    mirror: (on) => (edje.mirrored = Boolean(on)),
    signal: (emission, source) => edje.emit(emission, source),
    text: (part, text) => (edje.part(part).text = text),
    drag: (part, x, y) => (edje.part(part).drag = { x, y }),
    swallow: (part, ...min) => edje.part(part).swallow(...content(...min)),
    append: (part, ...min) => edje.part(part).append(...content(...min)),
    move: (x, y) => pointer.move(x, y),
    down: () => pointer.down(1),
    up: () => pointer.up(1),
    wait(seconds) {
      for (let left = seconds; left > 1e-9; left -= FRAME) clock.advance(Math.min(FRAME, left));
    },
  };
  const looks = [];
  for (const [kind, ...args] of steps) {
    if (kind === 'look') looks.push(look());
    else if (kind === 'measure') looks.push({ ...look(), minSize: Object.values(edje.minSize()) });
    else {
      actions[kind](...args);
      clock.advance(0);
    }
  }
  edje.destroy();
  return { looks, types: edje.parts.map(({ name, type }) => [name, type]) };
}
