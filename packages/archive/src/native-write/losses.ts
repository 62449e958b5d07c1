import type { Description, EdjeFile, Image } from '@elementary-dom/model';
import type { NamedGroup } from './group.ts';

const MOST_NAMES_LISTED = 3;

function listOf(names: string[]): string {
  const listed = names.slice(0, MOST_NAMES_LISTED).map((name) => `"${name}"`);
  const others = names.length - listed.length;
  return listed.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

const inState =
  (test: (description: Description) => boolean) =>
  ({ parts }: NamedGroup): boolean =>
    parts.some(({ descriptions }) => descriptions.some(test));

const GROUP_LOSSES: [what: string, isIn: (group: NamedGroup) => boolean][] = [
  ['"css" blocks are left out, as native EFL has none', inState(({ css }) => Object.keys(css).length > 0)],
  ['"text.fit_size_array" is left out, as edje_cc leaves it out too', inState(({ text }) => text.fitSizes.length > 0)],
  [
    'VECTOR parts stay empty, as only edje_cc converts SVG for native EFL',
    ({ parts }) => parts.some(({ type }) => type === 'VECTOR'),
  ],
  [
    'RUN_PLUGIN does nothing, as native EFL has no such action',
    ({ programs }) => programs.some(({ action }) => action === 'RUN_PLUGIN'),
  ],
  [
    'The samples of PLAY_VIBRATION are left out',
    ({ programs }) => programs.some(({ action }) => action === 'PLAY_VIBRATION'),
  ],
];

/** Names what an .edj loses of the theme's groups and fonts, with one warning for each kind of loss. */
export function lossesOf({ fonts }: EdjeFile, groups: readonly NamedGroup[]): string[] {
  const inGroups = GROUP_LOSSES.flatMap(([what, isIn]) => {
    const names = groups.filter(isIn).map(({ name }) => name);
    return names.length > 0 ? `${what}: in ${listOf(names)}` : [];
  });
  const inFonts = fonts
    .filter(({ asset }) => asset.type === 'font/woff2')
    .map(({ file }) => `"${file}" is a WOFF2 font, which not every native EFL can read. Use a TTF or OTF`);
  return [...inGroups, ...inFonts];
}

/** The warning for an image that the theme carries, and that the .edj only names. */
export function lostImage({ name, asset }: Image): string {
  const format = asset!.type.replace(/^image\/|\+xml$/g, '').toUpperCase();
  return `"${name}" is left out: ${format} images cannot be written to an .edj. Use a PNG or JPEG`;
}
