// A theme says what only a browser needs to know in data items, which native EFL ignores.
import { lookUp, type EdjeFile, type Group } from '@elementary-dom/model';

/** Gives the data item "web.NAME" of a group, or else that of its file. */
export const webSetting = (file: EdjeFile, group: Group, name: 'em' | 'layout'): string | undefined =>
  lookUp(group.data, `web.${name}`) ?? lookUp(file.data, `web.${name}`);

/** Gives the font size that a group's scaled lengths are written for, or 0 if they do not follow the page's font. */
export function designFontSize(file: EdjeFile, group: Group): number {
  const size = Number(webSetting(file, group, 'em'));
  return size >= 1 && size <= 1000 ? size : 0;
}
