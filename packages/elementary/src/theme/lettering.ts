import { cssColor, cssFont, instanceOf } from '@elementary-dom/edje/toolkit';
import { Skin, type GroupAddress } from './skin.ts';

/**
 * The CSS that gives the page's own text the colour of a label group's, and with `isWhole` its font and alignment too.
 * The group itself is not drawn, since the page's text wraps and can hold links.
 */
export function letteringOf(label: GroupAddress | undefined, scale: number, isWhole: boolean): string | undefined {
  const skin = Skin.for(label);
  if (!skin) return undefined;
  const { edje, file } = skin;
  const styleName = instanceOf(edje).findPart('elm.text')?.state.text?.style ?? '';
  const base = file.styles[styleName]?.tags.find(([name]) => name === 'DEFAULT')?.[1] ?? '';
  const read = (key: string): string => new RegExp(`(?:^|\\s)${key}=(\\S+)`).exec(base)?.[1] ?? '';
  const [color, size] = [read('color'), Number(read('font_size'))];
  const fromClass = color.startsWith('cc:') && edje.getColorClass(color.slice(3))?.color;
  skin.destroy();
  return [
    `color:${fromClass ? cssColor(fromClass) : /^#\w+$/.test(color) ? color : 'inherit'}`,
    isWhole && size > 0 && `font:${cssFont(read('font'), size * (scale || 1), file)}`,
    isWhole && /^(center|0?\.5)$/.test(read('align')) && 'text-align:center',
  ]
    .filter(Boolean)
    .join(';');
}
