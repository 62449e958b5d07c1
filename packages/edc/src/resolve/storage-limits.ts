// The .edjz writer refuses what passes these limits too, but it cannot tell at which line.
import {
  EdjeLoadError,
  MAX_JSON_BYTES,
  MAX_STORED_ITEMS,
  MAX_ZIP_ENTRIES,
  type EdjeFile,
  type Group,
  type Sparse,
} from '@elementary-dom/model';
import { validateHeader } from '@elementary-dom/model/validate';
import type { Report } from '../diagnostics/report.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import type { Token } from '../source/token.ts';

/** Refuses a group that is too large to store. It returns whether the group is large enough to have too many items. */
export function checkGroupSize(group: Sparse<Group>, at: Token, report: Report): boolean {
  const json = JSON.stringify(group);
  // A character takes at most three bytes of UTF-8 for each of its code units, and an item at least two characters.
  if (json.length * 3 > MAX_JSON_BYTES) {
    report.limit(at, new TextEncoder().encode(json).length, MAX_JSON_BYTES, 'bytes in one stored group');
  }
  return json.length > MAX_STORED_ITEMS * 2;
}

/** Refuses a theme that needs more entries than a zip holds, at the declaration that is one too many. */
export function checkEntryCount({ groups, images, fonts, samples, report }: ThemeDraft, sourceCount: number): void {
  const stored = [...groups.values()].filter(({ inheritOnly }) => !inheritOnly).map(({ at }) => at);
  const files = [...images.values(), ...fonts.values(), ...samples.values()].map(({ file }) => file);
  // The manifest is an entry too.
  let count = sourceCount + 1;
  for (const { at } of [...stored, ...files]) report.limit(at, ++count, MAX_ZIP_ENTRIES, 'groups, assets and sources');
}

/** Gives where the last entry of a field of the header was declared. */
function lastPlaceOf(field: keyof EdjeFile, theme: ThemeDraft): Token | undefined {
  const declarations: Partial<Record<keyof EdjeFile, { at: Token }[]>> = {
    groups: [...theme.groups.values()].map(({ at }) => at),
    groupAliases: [...theme.aliases.values()].map(({ name }) => name),
    images: [...theme.images.values()].map(({ file }) => file),
    imageSets: theme.imageSets.map(({ at }) => at),
    fonts: [...theme.fonts.values()].map(({ file }) => file),
    samples: [...theme.samples.values()].map(({ file }) => file),
    data: theme.dataFiles.map(({ file }) => file),
    translations: theme.catalogues.map(({ file }) => file),
  };
  return declarations[field]?.at(-1)?.at ?? theme.lastDeclared[field];
}

/** Refuses a header that is too large to store. No one line causes that, so it names the last entry of its largest field. */
export function checkHeaderSize(theme: ThemeDraft): void {
  const { model, report } = theme;
  const groups = Object.fromEntries(Object.keys(model.groups).map((name, at) => [name, `groups/${at}.json`]));
  const stored = (value: unknown): string =>
    JSON.stringify(value, (_key, each) => (each?.bytes instanceof Uint8Array ? { type: each.type, entry: '' } : each));
  const header = { ...model, groups, sources: [] };
  const json = stored(header);
  if (json.length <= MAX_STORED_ITEMS * 2) return;
  const sizes = Object.entries(header).map(([field, value]) => ({ field, size: stored(value).length }));
  const { field } = sizes.reduce((largest, each) => (each.size > largest.size ? each : largest));
  const at = lastPlaceOf(field as keyof EdjeFile, theme);
  report.limit(
    at,
    new TextEncoder().encode(json).length,
    MAX_JSON_BYTES,
    `bytes outside the groups, most of them in "${field}"`,
  );
  try {
    validateHeader(JSON.parse(json));
  } catch (error) {
    if (!(error instanceof EdjeLoadError)) throw error;
    report.error(at, error.message, undefined, error.code);
  }
}
