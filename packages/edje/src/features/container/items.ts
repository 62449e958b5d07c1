import type { PackItem, Pair } from '@elementary-dom/model';
import { createContent, type Content } from '../../core/content.ts';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { minSize } from '../../layout/update.ts';
import { countParts, openChild } from '../nested/children.ts';

const isGiven = ([width, height]: Pair): boolean => width > 0 || height > 0;

const minOf = ({ min }: PackItem, child: Instance | undefined): Pair =>
  !child || isGiven(min) ? min : isGiven(child.group.min) ? child.group.min : minSize(child);

function createItem(part: LivePart, item: PackItem, position: Pair): Content {
  countParts(part.instance, 1);
  const instance = item.source ? openChild(part, item.source) : undefined;
  const { max, aspect, aspectMode, align, weight, padding, span, spread } = item;
  const name = spread[1] <= 1 ? item.name : item.name ? `${item.name}{${position}}` : `${position}`;
  const min = minOf(item, instance);
  return createContent({ instance, name, min, max, aspect, aspectMode, align, weight, padding, position, span });
}

/** Makes the children that the theme gives a BOX or TABLE, with a copy for each cell of an item's `spread`. */
export function createItems(part: LivePart): void {
  const items: Content[] = (part.items = []);
  for (const item of part.model.items) {
    const [column, row] = item.position;
    for (let down = 0; down < Math.max(1, item.spread[1]); down++) {
      for (let across = 0; across < Math.max(1, item.spread[0]); across++) {
        items.push(createItem(part, item, [column + across, row + down]));
      }
    }
  }
}
