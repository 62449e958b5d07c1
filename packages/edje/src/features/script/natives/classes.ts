import { native, type Machine } from '@elementary-dom/embryo/vm';
import type { Color } from '@elementary-dom/model';
import { findClass, findColorClass, setClass } from '../../../core/classes.ts';
import { clamp } from '../../../util/numbers.ts';
import { finite, store } from '../../define-native.ts';
import type { EdjeNatives, Script } from '../runtime/script.ts';

const NAME_BYTES = 32;
const COPY_STEPS = 20;

/** Charges a script for a colour class. The engine keeps the names of its ancestors, and those of each of theirs. */
export function reserveColorClass({ variables }: Script, name: string): void {
  variables.reserve(`lineage ${name}`, (name.length + NAME_BYTES) * name.split('/').length ** 2);
}

/** Every group inside the object keeps its own copy of a class. */
function chargeForClass({ instance, variables }: Script, key: string, machine: Machine): void {
  let groups = 0;
  instance.walk(() => groups++);
  machine.spend(groups * COPY_STEPS);
  variables.reserve(key, groups * NAME_BYTES);
}

export const CLASS_NATIVES: EdjeNatives = {
  get_color_class: native('srrrr', (script, name, red, green, blue, alpha) => {
    reserveColorClass(script, name);
    const found = findColorClass(script.instance, name);
    if (found) store('int', [red, green, blue, alpha], found.color);
  }),
  set_color_class: native('siiii', (script, name, red, green, blue, alpha, machine) => {
    const color = [red, green, blue, alpha].map((channel) => clamp(channel, 0, 255)) as Color;
    chargeForClass(script, `color ${name}`, machine);
    setClass(script.instance, 'colorClasses', name, { color, color2: color, color3: color });
  }),
  get_text_class: native('srr', ({ instance }, name, font, size) => {
    const found = findClass(instance, 'textClasses', name);
    if (!found) return;
    font.setText(found.font);
    size.float = found.size;
  }),
  set_text_class: native('ssf', (script, name, font, size, machine) => {
    chargeForClass(script, `text ${name} ${font}`, machine);
    setClass(script.instance, 'textClasses', name, { font, size: Math.trunc(finite(size)) });
  }),
};
