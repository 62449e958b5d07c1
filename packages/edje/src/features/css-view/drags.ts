// A drag is a custom property, and writing one has the browser style its element and all inside that again. The group's
// own element is the dearest of all, since it resolves every colour. So drags go on a box further in, where they can.
import { nodeClass, type CssGroup } from '../../core/css-group.ts';

const READS_DRAG = /var\(--edje--[xywh]\d/;

const holders = new WeakMap<CssGroup, string | undefined>();

function findHolder({ id, css, nodes }: CssGroup): string | undefined {
  const subject = new RegExp(`\\.${id}-(\\d+)[^{]*\\{`);
  const outermost = new Set<number>();
  for (const rule of css.split('}').filter((each) => READS_DRAG.test(each))) {
    let node = Number(subject.exec(rule)?.[1] ?? -1);
    while (node >= 0 && nodes[node]![1] >= 0) node = nodes[node]![1];
    outermost.add(node);
  }
  const [node = -1] = outermost;
  const role = nodes[node]?.[0];
  return outermost.size === 1 && (role === 'box' || role === 'wrapper') ? nodeClass(id, node) : undefined;
}

/** Gives the class of the one child of the group's element that holds all that reads a drag, if there is such a child. */
export function dragHolderClass(group: CssGroup): string | undefined {
  if (!holders.has(group)) holders.set(group, findHolder(group));
  return holders.get(group);
}
