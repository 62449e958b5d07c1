import type { Machine } from '@elementary-dom/embryo/vm';
import type { Instance } from '../../../core/instance.ts';
import { readText, setText } from '../../../core/text.ts';
import { solved } from '../../../layout/update.ts';
import { focusPart } from '../../../programs/run.ts';
import { partNative, store } from '../../define-native.ts';
import type { EdjeNatives } from '../runtime/script.ts';

/** Laying a part out takes about as long as this many instructions. */
const LAYOUT_STEPS = 200;

function chargeForLayout(instance: Instance, machine: Machine): void {
  instance.root.walk(({ dirty, parts }) => machine.spend(dirty ? parts.length * LAYOUT_STEPS : 1));
}

export const PART_NATIVES: EdjeNatives = {
  get_geometry: partNative('rrrr', (part, left, top, across, down, machine) => {
    chargeForLayout(part.instance, machine);
    const { x, y, width, height } = solved(part);
    store('int', [left, top, across, down], [x, y, width, height]);
  }),
  set_text: partNative('s', (part, text) => {
    if (part.model.type.startsWith('TEXT')) setText(part, text);
  }),
  get_text: partNative('ri', (part, target, size) =>
    target.setText(part.model.type.startsWith('TEXT') ? readText(part) : '', size),
  ),
  swallow_has_content: partNative('', ({ model, content }) => model.type === 'SWALLOW' && !!content),
  // A page has one seat, so its name is not read.
  set_focus: partNative('*', (part) => focusPart(part.instance, part)),
  unset_focus: ({ instance }) => (focusPart(instance, undefined), 0),
};
