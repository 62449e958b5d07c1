import type { Description } from '@elementary-dom/model';
import { createContent } from '../../core/content.ts';
import type { LivePart } from '../../core/live-part.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import { emit } from '../../core/signals.ts';
import { callSafely, warn } from '../../util/report.ts';
import { countParts } from '../nested/children.ts';
import { externalTypes, type ExternalContent } from './external-types.ts';

/** An EXTERNAL's content counts as this many parts, against the limit for one object. */
const EXTERNAL_WEIGHT = 50;

const externals = new WeakMap<LivePart, { content: ExternalContent; applied?: Description }>();

/** Gives the content its state's parameters, once: what the user has changed since then stays. */
function applyParameters(part: LivePart): void {
  const external = externals.get(part);
  if (!external || external.applied === part.state) return;
  external.applied = part.state;
  for (const { name, value } of part.state.parameters) {
    callSafely(() => {
      if (external.content.setParameter(name, value)) return;
      warn('parameter', `The EXTERNAL type "${part.model.source}" has no parameter "${name}".`);
    });
  }
}

export const externalBehavior: PartBehavior = {
  create(part) {
    const { instance, model } = part;
    const type = externalTypes.get(model.source)?.create;
    if (!type) {
      const fix = 'Call registerExternalType before opening it.';
      return warn('external', `Group "${instance.plan.name}" needs the EXTERNAL type "${model.source}". ${fix}`);
    }
    countParts(instance, EXTERNAL_WEIGHT);
    callSafely(() => {
      const created = type((emission) => emit(instance, emission, model.name), instance.file, model.name);
      externals.set(part, { content: created });
      part.content = createContent({ element: created.element, measured: true });
    });
    applyParameters(part);
  },
  stateChanged: applyParameters,
  receiveSignal(part, emission, source) {
    externals.get(part)?.content.onSignal?.(emission, source);
    return externals.has(part);
  },
  api: (part, name) => (name === 'external' ? externals.get(part)?.content : undefined),
  destroy: (part) => callSafely(() => externals.get(part)?.content.destroy?.()),
};
