import {
  usedColorClasses,
  type ColorClass,
  type EdjeFile,
  type SizeClass,
  type TextClass,
  type TextStyle,
} from '@elementary-dom/model';
import type { EetWriter } from '../eet/eet-writer.ts';
import type { Store } from '../eet/struct-writer.ts';
import { color, int, list, pair, requiredString, string, struct, table, wh, withName } from './fields.ts';

/** A record, as a list of named structures. */
const named =
  <T>(name: string, className: string, store: Store<T>): Store<Record<string, T>> =>
  (out, record) =>
    out.list(name, withName(className, store), Object.entries(record));

const STYLE = table<TextStyle>({
  tags: list('tags', struct('Edje_Style_Tag', pair(requiredString, '', 'key', 'value'))),
});

const COLOR_CLASS = table<ColorClass>({ color: color(''), color2: color('', '2'), color3: color('', '3') });
const TEXT_CLASS = table<TextClass>({ font: string('font'), size: int('size') });
const SIZE_CLASS = table<SizeClass>({ min: wh(int, 'min'), max: wh(int, 'max') });
const TREE_NODE = withName<string[]>('Edje_Color_Tree_Node', (out, names) => out.stringList('color_classes', names));

const colorTree: Store<Record<string, string>> = (out, parents) => {
  const children = new Map<string, string[]>();
  for (const [child, parent] of Object.entries(parents)) {
    if (!children.get(parent)?.push(child)) children.set(parent, [child]);
  }
  out.list('color_tree', TREE_NODE, [...children]);
};

/** What a file's groups share by name. */
export const CLASSES = table<
  Pick<EdjeFile, 'styles' | 'colorClasses' | 'colorParents' | 'textClasses' | 'sizeClasses'>
>({
  styles: named('styles', 'Edje_Style', STYLE),
  colorParents: colorTree,
  colorClasses: named('color_classes', 'Edje_Color_Class', COLOR_CLASS),
  textClasses: named('text_classes', 'Edje_Text_Class', TEXT_CLASS),
  sizeClasses: named('size_classes', 'Edje_Size_Class', SIZE_CLASS),
});

const USED_COLORS = struct<string[]>('Edje_Color_Class_Info', (out, names) => out.stringList('colors', names));

/** Lists the colour classes that parts and styles use, which is what EFL's palette editors offer. */
export function addUsedColorClasses(eet: EetWriter, file: EdjeFile): void {
  const names = usedColorClasses(file);
  if (names.length > 0) eet.addStruct('edje/color_class_info', USED_COLORS, names);
}
