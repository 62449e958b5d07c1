// Turns the table in cases.js into the cases that a theme gives.
import { WIDGETS } from './cases.js';

/** Every variant of every widget. The probe knows a variant by its place in this list. */
export const VARIANTS = Object.entries(WIDGETS).flatMap(([widget, { variants, ...common }]) =>
  Object.entries(variants).map(([variant, own]) => ({
    widget,
    variant,
    create: `elm_${widget.replaceAll('-', '_')}_add(win)`,
    size: [0, 0],
    ...common,
    ...own,
    c: [common.c, own.c].join(' '),
    attributes: [common.attributes, own.attributes].join(' '),
  })),
);

/** A style with a further "/" in its name belongs to the inside of another widget. */
function stylesOf({ styles: prefix }, groupNames) {
  if (!prefix) return ['default'];
  const styles = groupNames.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  return styles.filter((style) => !style.includes('/'));
}

/** Gives a case for each variant in each style that the theme has, with a name such as "check toggle disabled". */
export const casesFor = (groupNames) =>
  VARIANTS.flatMap((variant, number) =>
    stylesOf(variant, groupNames).map((style) => ({
      ...variant,
      number,
      style,
      name: `${variant.widget} ${style} ${variant.variant}`,
    })),
  ).sort((a, b) => (a.name < b.name ? -1 : 1));
