import type { ClassTables } from './classes.ts';
import type { EdjeEvents, Instance } from './instance.ts';

export interface Perspective {
  /** This is the vanishing point, in the object's coordinates. */
  x: number;
  y: number;
  /** This is the depth at which things keep their size. */
  z: number;
  focal: number;
}

export interface PageSettings {
  scale: number;
  frozen: number;
  /**
   * While this is unset it counts as 0, as in bare Edje. Loading any widget makes it 1, as starting Elementary does.
   */
  durationFactor?: number;
  language: string;
  muted: boolean;
  passwordShowLast: number;
  /** This counts the calls of `invalidateAll`. Text that was measured before the last one may have had another font. */
  revision: number;
  /** Stops the sounds that are playing. */
  silence?: () => void;
  runPlugin?: (plugin: EdjeEvents['plugin']) => void;
  classes?: ClassTables;
  perspective?: Perspective;
}

/** These settings hold for every object on the page. `edjeSettings` is their public side. */
export const pageSettings: PageSettings = {
  scale: 1,
  frozen: 0,
  language: '',
  muted: false,
  passwordShowLast: 0,
  revision: 0,
};

/**
 * A weak reference keeps its target until the running task ends. So it points at this record, which closing empties.
 */
export interface Registration {
  root: Instance | undefined;
}

// The references are weak, so that an object which nobody destroyed is still collected.
const roots = new Set<WeakRef<Registration>>();
let sweepAt = 64;

/** Gives every root instance that is alive. */
export function liveRoots(): Instance[] {
  const alive: Instance[] = [];
  for (const reference of roots) {
    const root = reference.deref()?.root;
    if (root) alive.push(root);
    else roots.delete(reference);
  }
  return alive;
}

export function trackRoot(root: Instance): void {
  if (roots.size > sweepAt) sweepAt = liveRoots().length * 2 + 64;
  roots.add(new WeakRef((root.registration = { root })));
}

/** Lays everything out again, as after a late font or a change to `pageSettings`. */
export function invalidateAll(): void {
  pageSettings.revision++;
  for (const root of liveRoots()) root.invalidateTree();
}
