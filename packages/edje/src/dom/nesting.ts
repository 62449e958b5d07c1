import type { Plan } from '../core/plan.ts';

const parentLists = new WeakMap<Plan, (number | undefined)[]>();

function findParents({ group }: Plan): (number | undefined)[] {
  const open: { index: number; left: number }[] = [];
  return group.parts.map(({ nestedChildren }, index) => {
    while (open.at(-1)?.left === 0) open.pop();
    const parent = open.at(-1);
    if (parent) parent.left--;
    open.push({ index, left: nestedChildren });
    return parent?.index;
  });
}

/** Gives the indexes of the parts that one is nested in, outermost first. */
export function ancestorsOf(plan: Plan, index: number): number[] {
  let parents = parentLists.get(plan);
  if (!parents) parentLists.set(plan, (parents = findParents(plan)));
  const ancestors = [];
  for (let at = parents[index]; at !== undefined; at = parents[at]) ancestors.unshift(at);
  return ancestors;
}
