// Reads the browser's real boxes of a group that CSS lays out. It runs in the page.

/** Gives the size that the browser finds for the group when nothing constrains it. */
function naturalSize({ element }) {
  const { cssText } = element.style;
  Object.assign(element.style, { width: 'max-content', height: 'auto', minHeight: '0', contain: 'none' });
  const size = [element.offsetWidth, element.offsetHeight];
  element.style.cssText = cssText;
  return size;
}

/** A text's element is its line, inside the part's box. */
function realBox({ element }, { name, type }) {
  const own = element.querySelector(`[part~="${CSS.escape(name)}"]`);
  const box = (type.startsWith('TEXT') ? own?.parentElement : own)?.getBoundingClientRect();
  const origin = element.getBoundingClientRect();
  return box && [box.left - origin.x, box.top - origin.y, box.right - origin.x, box.bottom - origin.y].map(Math.round);
}

/** Says where the browser's layout is over a pixel from the solver's. A group on the script path has nothing to say. */
export function layoutFault(edje, minSize) {
  if (getComputedStyle(edje.element).display !== 'grid') return undefined;
  const least = [minSize.width, minSize.height].map((length, axis) =>
    Math.max(length, Object.values(edje.declaredMin)[axis]),
  );
  const natural = naturalSize(edje);
  if (natural.some((length, axis) => Math.abs(length - least[axis]) > 1))
    return `natural size: solver ${least}, CSS ${natural}`;
  // The two are held to agree only where the group has the room that it asks for.
  if (edje.size.width < least[0] || edje.size.height < least[1]) return undefined;
  for (const part of edje.parts) {
    const { x, y, width, height } = part.geometry;
    const [solved, real] = [[x, y, x + width, y + height], realBox(edje, part)];
    if (real?.some((edge, at) => Math.abs(edge - solved[at]) > 1))
      return `part "${part.name}" edges: solver ${solved}, CSS ${real}`;
  }
  return undefined;
}
