// The .edjz writer refuses what passes these limits too, but it cannot tell at which line.
import { MAX_JSON_BYTES, MAX_STORED_ITEMS, MAX_ZIP_ENTRIES, type Group, type Sparse } from '@elementary-dom/model';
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
