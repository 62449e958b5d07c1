// This file says what a group's markup holds in its present state. It needs no DOM, so a server can use it too.
import type { Description } from '@elementary-dom/model';
import { findClass } from '../../core/classes.ts';
import type { Content } from '../../core/content.ts';
import {
  colorProperty,
  dragProperty,
  dragSizeProperty,
  DURATION_PROPERTY,
  FILLING_CLASS,
} from '../../core/css-group.ts';
import {
  MIRRORED_CLASS,
  programClass,
  SCALE_PROPERTY,
  stateBit,
  stateClass,
  type CssGroup,
} from '../../core/css-group.ts';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { pageSettings } from '../../core/page-settings.ts';
import type { RunningTransition } from '../../core/playback.ts';
import { shownText } from '../../core/text.ts';
import { classColor } from '../../dom/color.ts';
import type { Style } from '../../dom/styled-element.ts';
import { lengthOf, startOf } from '../../util/geometry.ts';
import { AXES, type Axis } from '../../util/numbers.ts';

const indexOf = ({ model }: LivePart, state: Description): number => model.descriptions.indexOf(state);

/** Gives the classes of the group's element. The parts of a transition that is `waiting` stay where it starts. */
export function rootClasses(
  instance: Instance,
  { id }: CssGroup,
  fits: boolean,
  waiting?: RunningTransition[],
): string {
  let classes = id;
  for (const part of instance.parts) {
    const state = indexOf(part, (!waiting?.includes(part.transition!) && part.to) || part.from);
    if (state > 0) classes += ` ${stateClass(part.index, state)}`;
  }
  for (const running of instance.playback?.running ?? []) {
    if (running.isPlayed && !waiting?.includes(running))
      classes += ` ${programClass(instance.group.programs.indexOf(running.program))}`;
  }
  return classes + (instance.mirrored ? ` ${MIRRORED_CLASS}` : '') + (fits ? '' : ` ${FILLING_CLASS}`);
}

/** Gives where a dragable is, counted from the start of the line. */
function dragValue(part: LivePart, axis: Axis): number {
  const { instance, model, solved } = part;
  const { resting, pulled } = part.drag!;
  const track = instance.parts[model.dragable.confine];
  let value = resting[axis] + pulled[axis];
  if (track && pulled[axis]) {
    const room = lengthOf(track.solved, axis) - lengthOf(solved, axis);
    value = room && (startOf(solved, axis) - startOf(track.solved, axis)) / room;
  }
  return axis || !instance.mirrored ? value : Number(!!track) - value;
}

const propertiesRead = new WeakMap<CssGroup, Set<string>>();

/** Gives the custom properties of the group's element that differ from the sheet's. With `drags`, the drags go there. */
export function rootStyle(instance: Instance, group: CssGroup, drags?: Style): Style {
  if (!propertiesRead.has(group)) propertiesRead.set(group, new Set(group.css.match(/--edje--\w+(?=\))/g)));
  const read = propertiesRead.get(group)!;
  const style: Style = {};
  const set = (name: string, value: number, usual: number, into = style): unknown =>
    value !== usual && read.has(name) && (into[name] = `${value}`);
  const { baseScale } = instance.file;
  set(SCALE_PROPERTY, (instance.scale || pageSettings.scale) / baseScale, 1 / baseScale);
  set(DURATION_PROPERTY, pageSettings.durationFactor ?? 0, 1);
  for (const part of instance.parts) {
    for (const axis of part.drag ? AXES : []) {
      // The browser works with fewer digits, and a value that was read off a pixel must come back to that pixel.
      set(dragProperty(part.index, axis), Math.round(dragValue(part, axis) * 1e6) / 1e6, 0, drags);
      set(dragSizeProperty(part.index, axis), part.drag!.size[axis], 0, drags);
    }
  }
  if (instance.classes ?? pageSettings.classes) {
    group.colors.forEach(([name, key], place) => (style[colorProperty(place)] = classColor(instance, name, key)));
  }
  return style;
}

const isFilled = (part: LivePart): boolean =>
  part.slot !== undefined ||
  !!part.content?.element ||
  !!part.items?.length ||
  (part.content
    ? part.content.min.some((length) => length > 1)
    : part.model.type.startsWith('TEXT') && !!shownText(part));

/** Tells, for each node of the template, whether it is needed now. */
export function neededNodes({ parts }: Instance, { nodes }: CssGroup): boolean[] {
  const needed = nodes.map(() => false);
  nodes.forEach(([role, parent, index, always, filled], node) => {
    const part = parts[index];
    if (!always && !filled && !part?.overlays?.length) return;
    const states = part ? stateBit(indexOf(part, part.from)) | stateBit(indexOf(part, part.to ?? part.from)) : -1;
    const isCovered = part?.overlays?.length && role !== 'tint';
    if (!(always & states || (filled & states && isFilled(part!)) || isCovered)) return;
    needed[node] = true;
    for (let at = parent; at >= 0; at = nodes[at]![1]) needed[at] = true;
  });
  return needed;
}

/** Gives the node whose box is the part's, or -1 for a part that has no element. */
export const boxNodeOf = ({ nodes }: CssGroup, part: number): number =>
  nodes.findIndex(([role, , index]) => index === part && role !== 'wrapper' && role !== 'tint');

/** A `max` hint changes nothing where the theme keeps the part as small in every state, as it does a toolbar's icon. */
function lowersMax({ model, scale }: LivePart, content: Content): boolean {
  const isLowered = ({ max, sizeClass }: Description, axis: Axis): boolean =>
    !!sizeClass || max[axis] <= 0 || Math.round(max[axis] * scale) > content.max[axis];
  return AXES.some((axis) => content.max[axis] > 0 && model.descriptions.some((state) => isLowered(state, axis)));
}

/** Tells whether the page has asked for something that the sheet was made without. */
export function needsSolver(instance: Instance, { foldedClasses }: CssGroup): boolean {
  const isOverridden = (name: string): boolean =>
    findClass(instance, 'sizeClasses', name) !==
      findClass({ file: instance.file, isBare: true }, 'sizeClasses', name) ||
    classColor(instance, name) !== classColor({ file: instance.file, isBare: true }, name);
  if ((instance.classes ?? pageSettings.classes) && foldedClasses?.some(isOverridden)) return true;
  return instance.parts.some((part) => part.content && (part.content.aspect[0] > 0 || lowersMax(part, part.content)));
}
