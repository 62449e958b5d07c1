import type { Layers, Theme } from './theme.ts';

/** What the end user has chosen is theirs, so it stays. A load that is on its way goes into the layers that are dropped. */
function replaceLayers(theme: Theme, layers: Omit<Layers, 'chosen'>): void {
  for (let other = layers.reference; other; other = other.layers.reference) {
    if (other === theme) throw new RangeError('A theme cannot refer to itself, directly or through another.');
  }
  theme.layers = { ...layers, chosen: theme.layers.chosen };
  theme.flush();
}

/** Gives `to` the files of `from`, and its reference, in place of its own. Later changes to either leave the other alone. */
export function copyTheme(from: Theme, to: Theme): void {
  const { added, base, reference } = from.layers;
  if (from !== to) replaceLayers(to, { added: [...added], base, reference });
}

/**
 * Empties `theme`, and has it look in `reference` for whatever the files that it is given afterwards lack. It follows
 * later changes to `reference`. With `undefined`, it stands on the built-in theme again.
 */
export function setThemeReference(theme: Theme, reference: Theme | undefined): void {
  if (reference !== themeReference(theme)) replaceLayers(theme, { added: [], base: [], reference });
}

export const themeReference = (theme: Theme): Theme | undefined => theme.layers.reference;
