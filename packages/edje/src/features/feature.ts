import { hooks, type Hooks } from '../core/hooks.ts';
import { fillers, painters, paintHooks, type PaintHooks } from '../dom/painters.ts';

type Tables = 'partTypes' | 'actions' | 'curves';

/** A feature is a plain value. Importing one changes nothing until it is given to `install`. */
export interface Feature extends Partial<Pick<Hooks, Tables>> {
  name: string;
  /** These features are installed before this one. */
  needs?: Feature[];
  hooks?: Partial<Omit<Hooks, Tables>>;
  painters?: typeof painters;
  fillers?: typeof fillers;
  paintHooks?: PaintHooks;
  /** Runs once, after the rest is in place. This is where a feature starts to listen to the page. */
  start?(): void;
}

const installed = new Set<Feature>();

/** Adds features to the engine, for the objects that are opened from then on. A second time does nothing. */
export function install(...features: Feature[]): void {
  for (const feature of features) {
    if (installed.has(feature)) continue;
    installed.add(feature);
    install(...(feature.needs ?? []));
    Object.assign(hooks, feature.hooks);
    Object.assign(hooks.partTypes, feature.partTypes);
    Object.assign(hooks.actions, feature.actions);
    Object.assign(hooks.curves, feature.curves);
    Object.assign(painters, feature.painters);
    Object.assign(fillers, feature.fillers);
    Object.assign(paintHooks, feature.paintHooks);
    feature.start?.();
  }
}
