// EXTERNAL parts: content that the page has registered a type for.
import type { Description } from '@elementary-dom/model';
import { createGuest } from '../core/guest.ts';
import { hooks } from '../core/hooks.ts';
import type { LivePart } from '../core/live-part.ts';
import { callSafely, warn } from '../core/report.ts';
import { externalTypes, type ExternalContent } from '../parts/external-types.ts';
import { countParts } from '../parts/nested.ts';
import { emit } from '../programs/signals.ts';

/** Its content counts as this many parts, against the limit for one object. */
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

hooks.kinds.EXTERNAL = {
  create(part) {
    const { instance, model } = part;
    const type = externalTypes.get(model.source);
    if (!type) {
      const fix = 'Call registerExternalType before opening it.';
      return warn('external', `Group "${instance.plan.name}" needs the EXTERNAL type "${model.source}". ${fix}`);
    }
    countParts(instance, EXTERNAL_WEIGHT);
    callSafely(() => {
      const content = type((emission) => emit(instance, emission, model.name), instance.file, model.name);
      externals.set(part, { content });
      part.guest = createGuest({ element: content.element, measured: true });
    });
    applyParameters(part);
  },
  stateChanged: applyParameters,
  face: (part, name) => (name === 'external' ? externals.get(part)?.content : undefined),
  destroy: (part) => callSafely(() => externals.get(part)?.content.destroy?.()),
};
