import type { ContainerDescription, Description, Pair } from '@elementary-dom/model';
import { remember } from '../../core/layout.ts';
import type { LivePart } from '../../core/live-part.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import { AXES, mixEach, mixInt, perAxis, toInt } from '../../util/numbers.ts';
import { warn } from '../../util/report.ts';
import { layOutChild } from '../nested/children.ts';
import type { Arrange, Track } from './arrangement.ts';
import { BOX_LAYOUTS } from './box.ts';
import { createItems } from './items.ts';
import { arrangeTable } from './table.ts';

function boxLayout({ instance }: LivePart, { layout, fallbackLayout }: ContainerDescription): Arrange {
  const found = BOX_LAYOUTS.get(layout || 'horizontal') ?? BOX_LAYOUTS.get(fallbackLayout);
  if (!found) {
    warn('unsupported', `Group "${instance.plan.name}" asks for the box layout "${layout}"; "horizontal" stands in.`);
  }
  return found ?? BOX_LAYOUTS.get('horizontal')!;
}

function arrange(part: LivePart, { container }: Description, room: Pair): Pair<Track> {
  return (part.model.type === 'BOX' ? boxLayout(part, container) : arrangeTable)(part.items!, container, room);
}

export const containerBehavior: PartBehavior = {
  create: createItems,

  measure({ measuring, histories }, part, _state, { length, min }) {
    const counts = part.state.container.min;
    if (!counts.includes(true) || part.items!.length === 0) return;
    // While the minimum size is sought, children that wrap stay as they were last laid out.
    const room: Pair = measuring
      ? (histories[part.index]?.contentSize ?? [0, 0])
      : [toInt(length[0]), toInt(length[1])];
    const tracks = arrange(part, part.state, room);
    for (const axis of AXES) if (counts[axis]) min[axis] = Math.max(min[axis], tracks[axis].min);
  },

  finish(pass, part, solved) {
    const { x, y, width, height } = solved;
    const room: Pair = [Math.max(0, width), Math.max(0, height)];
    remember(pass, part, { contentSize: room });
    if (part.items!.length === 0) return;
    // In a transition, a BOX's children move from their places in one state to those in the other.
    const target = part.model.type === 'BOX' && part.position !== 0 ? part.to : undefined;
    const from = arrange(part, target ? part.from : part.state, room);
    const to = target ? arrange(part, target, room) : from;
    solved.itemBoxes = part.items!.map((_item, index) => {
      const [across, down] = perAxis((axis) =>
        mixEach(from[axis].spans[index]!, to[axis].spans[index]!, part.position, mixInt),
      );
      return { x: x + across[0], y: y + down[0], width: across[1], height: down[1] };
    });
  },

  layoutChanged({ items, solved }) {
    items!.forEach((item, index) => {
      item.box = solved.itemBoxes![index]!;
      if (item.instance) layOutChild(item.instance, item.box);
    });
  },
};
