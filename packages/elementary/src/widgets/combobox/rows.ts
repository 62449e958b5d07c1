import type { Markup } from '../../support/markup.ts';
import { memberSkin } from '../../theme/members.ts';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import type { Theme } from '../../theme/theme.ts';
import type { Suggestion } from './suggestions.ts';

/** In Elementary the rows are a genlist's. A theme that draws the field and has no rows for it gives its plain ones. */
export function rowGroup(theme: Theme, themeStyle: string, field: Skin): GroupAddress | undefined {
  const stem = 'elm/genlist/item/default';
  const own = theme.find(`${stem}/combobox_vertical/${themeStyle}`) ?? theme.find(`${stem}/combobox_vertical/default`);
  const plain = theme.find(`${stem}/default`);
  return own?.file !== field.file && plain?.file === field.file ? plain : (own ?? plain);
}

export interface RowState {
  index: number;
  count: number;
  isActive: boolean;
}

export function drawRow(skin: Skin, group: GroupAddress | undefined, suggestion: Suggestion, state: RowState): Markup {
  const { text, isDisabled } = suggestion;
  const { index, count, isActive } = state;
  const id = `row:${index}`;
  const row = memberSkin(skin, id, group);
  row?.text('elm.text', text);
  row?.state(index % 2, 'elm,state,odd', 'elm,state,even');
  // EFL's rows use the same parts for being selected and being disabled, so the one that must show goes last.
  if (!isDisabled) row?.state(false, 'elm,state,disabled', 'elm,state,enabled');
  row?.state(isActive, 'elm,state,selected', 'elm,state,unselected');
  row?.state(isDisabled, 'elm,state,disabled', 'elm,state,enabled');
  const attributes = {
    class: 'holder row',
    role: 'option',
    'aria-selected': `${isActive}`,
    'aria-disabled': isDisabled && 'true',
    'aria-posinset': index + 1,
    'aria-setsize': count,
  };
  return { id, tag: 'div', attributes };
}
