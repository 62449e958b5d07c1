// BOX and TABLE parts.
import type { ContainerDescription, Description, Pair } from '@elementary-dom/model';
import type { Arrange, Track } from '../containers/arrangement.ts';
import { BOX_LAYOUTS } from '../containers/box.ts';
import { createItems } from '../containers/items.ts';
import { arrangeTable } from '../containers/table.ts';
import { hooks, type PartKind } from '../core/hooks.ts';
import type { LivePart } from '../core/live-part.ts';
import { warn } from '../core/report.ts';
import { mixEach } from '../layout/blend.ts';
import { AXES, mixWhole, whole } from '../layout/frame.ts';
import { layOutChild } from '../parts/nested.ts';

/** The size at which each container was last laid out. While a minimum is sought, wrapped children stay as they are. */
const lastRooms = new WeakMap<LivePart, Pair>();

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

const container: PartKind = {
  create: createItems,

  measure(part, _state, { length, min }) {
    const counts = part.state.container.min;
    if (!counts.includes(true) || part.items!.length === 0) return;
    const room: Pair = part.instance.measuring ? (lastRooms.get(part) ?? [0, 0]) : [whole(length[0]), whole(length[1])];
    const tracks = arrange(part, part.state, room);
    for (const axis of AXES) if (counts[axis]) min[axis] = Math.max(min[axis], tracks[axis].min);
  },

  finish(part, { x, y, width, height }) {
    const room: Pair = [Math.max(0, width), Math.max(0, height)];
    lastRooms.set(part, room);
    if (part.items!.length === 0) return;
    // A BOX's children glide from one state's layout to the other's.
    const target = part.model.type === 'BOX' && part.position !== 0 ? part.to : undefined;
    const from = arrange(part, target ? part.from : part.state, room);
    const to = target ? arrange(part, target, room) : from;
    part.items!.forEach((item, index) => {
      const [across, down] = AXES.map((axis) =>
        mixEach(from[axis].spans[index]!, to[axis].spans[index]!, part.position, mixWhole),
      ) as [Pair, Pair];
      item.box = { x: x + across[0], y: y + down[0], width: across[1], height: down[1] };
      if (item.instance) layOutChild(item.instance, item.box);
    });
  },
};

hooks.kinds.BOX = hooks.kinds.TABLE = container;
