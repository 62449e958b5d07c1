import { native, type Native } from '@elementary-dom/embryo/vm';
import { EdjeLoadError, NONE } from '@elementary-dom/model';
import type { Instance } from '../../../core/instance.ts';
import { finite, itemAt, store } from '../../define-native.ts';
import type { EdjeNatives, Script } from '../runtime/script.ts';
import { swallowGroup } from './swallow.ts';

/** This is what EFL reports for a group with no `max`. */
const UNBOUNDED = 100_000;
/** Opening a group takes as long as this many instructions. */
const OPEN_STEPS = 20_000;

const idIn = (list: (instance: Instance) => { name: string }[]): Native<Script> =>
  native('s', ({ instance }, wanted, machine) => {
    machine.spend(list(instance).length);
    return list(instance).findIndex(({ name }) => name === wanted);
  });

const setBound = (bound: 'min' | 'max'): Native<Script> =>
  native('ff', ({ instance }, width, height) => {
    const size = [width, height].map((length) => Math.max(0, Math.trunc(finite(length))));
    instance.group = { ...instance.group, [bound]: size };
    instance.invalidate();
  });

/** These natives deal with the group as a whole. */
export const GROUP_NATIVES: EdjeNatives = {
  get_part_id: native('s', ({ instance }, name) => instance.plan.partIndexes.get(name) ?? NONE),
  get_program_id: idIn(({ group }) => group.programs),
  get_image_id: idIn(({ file }) => file.images),
  get_min_size: native('rr', ({ instance }, width, height) => store('int', [width, height], instance.group.min)),
  get_max_size: native('rr', ({ instance: { group } }, width, height) =>
    store('int', [width, height], [group.max[0] || UNBOUNDED, group.max[1] || UNBOUNDED]),
  ),
  set_min_size: setBound('min'),
  set_max_size: setBound('max'),
  part_swallow: native('is', (script, id, name, machine) => {
    const part = itemAt(script.instance.parts, id);
    machine.spend(OPEN_STEPS);
    if (part?.model.type !== 'SWALLOW') return script.warn('calls part_swallow on a part that is no SWALLOW');
    try {
      swallowGroup(part, name);
    } catch (error) {
      if (!(error instanceof EdjeLoadError)) throw error;
      script.warn(`cannot swallow "${name}": ${error.message}`);
    }
  }),
};
