import type { Pair } from '@elementary-dom/model';
import type { Instance } from '../../../core/instance.ts';
import { localPoint } from '../../../input/pointer.ts';

/** This keeps where the pointer last was, for each document in which a script has asked. */
const positions = new WeakMap<Document, Pair | undefined>();

function positionIn(document: Document): Pair | undefined {
  if (!positions.has(document)) {
    positions.set(document, undefined);
    const follow = ({ clientX, clientY }: PointerEvent): unknown => positions.set(document, [clientX, clientY]);
    document.addEventListener('pointermove', follow, { capture: true, passive: true });
  }
  return positions.get(document);
}

/** Gives the pointer in a group's coordinates. As in EFL, it is followed outside the object too. */
export function mouseIn(instance: Instance): Pair {
  const { pointer, view, width, height } = instance.root;
  const onPage = view && positionIn(view.element.ownerDocument);
  if (!onPage || pointer?.point) return pointer?.pointIn(instance) ?? [0, 0];
  const box = view.element.getBoundingClientRect();
  const x = (onPage[0] - box.x) * (box.width ? width / box.width : 1);
  const y = (onPage[1] - box.y) * (box.height ? height / box.height : 1);
  return localPoint(instance, [Math.floor(x), Math.floor(y)]);
}
