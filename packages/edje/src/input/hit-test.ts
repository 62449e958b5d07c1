import type { Content } from '../core/content.ts';
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { contains, type Rect } from '../util/geometry.ts';

/** A TEXT part hears the pointer only over its text. */
const sensitiveBox = ({ solved }: LivePart): Rect => solved.line ?? solved;

/** Tells whether a point of its group is over the part, whatever lies above it. */
export const covers = (part: LivePart, x: number, y: number): boolean =>
  part.solved.map ? !!hooks.unmap?.(part, x, y) : contains(sensitiveBox(part), x, y);

function survivesClippers({ instance: { parts }, solved }: LivePart, x: number, y: number): boolean {
  let clipper = parts[solved.clipTo];
  // The steps are counted, since clippers may clip one another in a circle.
  for (let left = parts.length; clipper && left > 0; left--) {
    if (!clipper.solved.visible || !contains(clipper.solved, x, y)) return false;
    clipper = parts[clipper.solved.clipTo];
  }
  return true;
}

const MISS = 0;
/** The part hears the pointer, and passes it on to what lies below. */
const THROUGH = 1;
const STOP = 2;
type Hit = typeof MISS | typeof THROUGH | typeof STOP;

/** A SWALLOW that holds only hints hears the pointer, like a clear rectangle. A container's spacer does not. */
function hitContent({ instance, element, position }: Content, box: Rect, x: number, y: number, hits: LivePart[]): Hit {
  if (instance) return hitInstance(instance, x - box.x, y - box.y, hits);
  return (element || !position) && contains(box, x, y) ? STOP : MISS;
}

function hitPart(part: LivePart, x: number, y: number, hits: LivePart[]): Hit {
  const { solved, content, items, model } = part;
  if (content) return hitContent(content, solved, x, y, hits);
  if (items) {
    let result: Hit = MISS;
    for (const item of items.toReversed()) {
      if (item.box && result !== STOP) result = Math.max(result, hitContent(item, item.box, x, y, hits)) as Hit;
    }
    return result;
  }
  if (/SPACER|SWALLOW|EXTERNAL/.test(model.type) || !contains(sensitiveBox(part), x, y)) return MISS;
  return model.preciseIsInside && hooks.isOpaqueAt?.(part, x, y) === false ? MISS : STOP;
}

function hitInstance(instance: Instance, x: number, y: number, hits: LivePart[]): Hit {
  let result: Hit = MISS;
  for (const part of instance.parts.toReversed()) {
    const { solved } = part;
    if (!part.model.mouseEvents || !solved.visible || solved.noRender || instance.plan.clippers.has(part.index))
      continue;
    const point = solved.map ? hooks.unmap?.(part, x, y) : [x, y];
    const hit = point && survivesClippers(part, x, y) ? hitPart(part, point[0]!, point[1]!, hits) : MISS;
    if (hit === MISS) continue;
    hits.push(part);
    if (hit === STOP && !part.model.repeatEvents) return STOP;
    result = THROUGH;
  }
  return result;
}

/**
 * Gives the parts that hear the pointer at a point, top first. A part inside a group comes before the part that holds
 * it.
 */
export function hitTest(root: Instance, x: number, y: number): LivePart[] {
  const hits: LivePart[] = [];
  hitInstance(root, x, y, hits);
  return hits;
}
