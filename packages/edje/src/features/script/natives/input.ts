import { native } from '@elementary-dom/embryo/vm';
import type { Pair } from '@elementary-dom/model';
import { getDragValue, setDragShare, setDragValue } from '../../../core/drag.ts';
import type { LivePart } from '../../../core/live-part.ts';
import { finite, partNative, store } from '../../define-native.ts';
import type { EdjeNatives } from '../runtime/script.ts';
import { mouseIn } from './mouse.ts';

const POINTER_MODES = ['autograb', 'nograb', 'nograb-norepeat'] as const;

function dragAccessors(
  name: string,
  get: (part: LivePart) => Pair,
  set: (part: LivePart, to: Pair) => void,
): EdjeNatives {
  return {
    [`get_${name}`]: partNative('rr', (part, x, y) => store('float', [x, y], part.drag ? get(part) : [])),
    [`set_${name}`]: partNative('ff', (part, x, y) => part.drag && set(part, [finite(x), finite(y)])),
  };
}

const shareAccessors = (what: 'size' | 'step' | 'page'): EdjeNatives =>
  dragAccessors(
    `drag_${what}`,
    (part) => part.drag![what],
    (part, share) => setDragShare(part, what, share),
  );

function eventAccessors(
  name: string,
  field: 'mouseEvents' | 'repeatEvents' | 'ignoreFlags' | 'maskFlags',
): EdjeNatives {
  return {
    [`get_${name}`]: partNative('', ({ model }) => model[field]),
    [`set_${name}`]: partNative('i', (part, value) => {
      part.model = { ...part.model, [field]: typeof part.model[field] === 'boolean' ? value !== 0 : value };
      part.instance.relayout();
    }),
  };
}

/** These natives deal with dragables and the pointer. */
export const INPUT_NATIVES: EdjeNatives = {
  ...dragAccessors('drag', getDragValue, setDragValue),
  ...shareAccessors('size'),
  ...shareAccessors('step'),
  ...shareAccessors('page'),
  get_drag_dir: partNative('', ({ model: { dragable } }) => +!!dragable.direction[0] + 2 * +!!dragable.direction[1]),

  ...eventAccessors('mouse_events', 'mouseEvents'),
  ...eventAccessors('repeat_events', 'repeatEvents'),
  ...eventAccessors('ignore_flags', 'ignoreFlags'),
  ...eventAccessors('mask_flags', 'maskFlags'),
  set_pointer_mode: partNative('i', (part, mode) => {
    part.model = { ...part.model, pointerMode: POINTER_MODES[mode] ?? 'autograb' };
  }),
  get_mouse: native('rr', ({ instance }, x, y) => store('int', [x, y], mouseIn(instance))),
  get_mouse_buttons: native('', ({ instance }) => instance.root.pointer?.buttonMask),
};
