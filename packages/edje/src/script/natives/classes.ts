import { type Machine, native } from '@elementary-dom/embryo/vm';
import type { Color } from '@elementary-dom/model';
import { findClass, findColorClass, setClass } from '../../core/classes.ts';
import { clamp } from '../../layout/frame.ts';
import type { Script } from '../script.ts';
import { type EdjeNatives, finite, store } from './define.ts';

/** Every group inside the object gets its own copy of a class, and keeps it. */
function chargeForClass(
  { instance, variables }: Script,
  table: 'colorClasses' | 'textClasses',
  name: string,
  extra: string,
  machine: Machine,
): void {
  instance.walk(({ classes }) => {
    machine.spend(20);
    if (!classes || !Object.hasOwn(classes[table], name)) variables.reserve(name + extra);
  });
}

export const CLASS_NATIVES: EdjeNatives = {
  get_color_class: native('srrrr', ({ instance }, name, red, green, blue, alpha) => {
    const found = findColorClass(instance, name);
    if (found) store('int', [red, green, blue, alpha], found.color);
  }),
  set_color_class: native('siiii', (script, name, red, green, blue, alpha, machine) => {
    const color = [red, green, blue, alpha].map((channel) => clamp(channel, 0, 255)) as Color;
    chargeForClass(script, 'colorClasses', name, '', machine);
    setClass(script.instance, 'colorClasses', name, { color, color2: color, color3: color });
  }),
  get_text_class: native('srr', ({ instance }, name, font, size) => {
    const found = findClass(instance, 'textClasses', name);
    if (!found) return;
    font.setText(found.font);
    size.float = found.size;
  }),
  set_text_class: native('ssf', (script, name, font, size, machine) => {
    chargeForClass(script, 'textClasses', name, font, machine);
    setClass(script.instance, 'textClasses', name, { font, size: Math.trunc(finite(size)) });
  }),
};
