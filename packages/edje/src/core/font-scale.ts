import { lookUp, type EdjeFile, type Group } from '@elementary-dom/model';

const DATA_KEY = 'web.em';

/** Gives the font size that a group's scaled lengths are written for, or 0 if they do not follow the page's font. */
export function designFontSize(file: EdjeFile, group: Group): number {
  const size = Number(lookUp(group.data, DATA_KEY) ?? lookUp(file.data, DATA_KEY));
  return size >= 1 && size <= 1000 ? size : 0;
}
