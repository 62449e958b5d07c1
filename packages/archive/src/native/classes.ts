import type { ColorClass, EdjeFile, SizeClass, TextClass, TextStyle } from '@elementary-dom/model';
import { color, headerTable, int, string, wh, type Field } from './fields.ts';

/** A list of named structures, as a record. */
const named =
  <T>(list: string, read: Field<T, void>): Field<Record<string, T>, void> =>
  (struct) =>
    Object.fromEntries(struct.list(list, (item) => [item.string('name'), read(item)]));

const STYLE = headerTable<TextStyle>({
  tags: (struct) => struct.list('tags', (tag) => [tag.string('key'), tag.string('value')]),
});

type Classes = Pick<EdjeFile, 'styles' | 'colorClasses' | 'colorParents' | 'textClasses' | 'sizeClasses'>;

/** What a file's groups share by name. */
export const readClasses = headerTable<Classes>({
  styles: named('styles', STYLE),
  colorClasses: named(
    'color_classes',
    headerTable<ColorClass>({ color: color(''), color2: color('', '2'), color3: color('', '3') }),
  ),
  colorParents: (struct) =>
    Object.fromEntries(
      struct
        .list('color_tree', (node) => node.stringList('color_classes').map((child) => [child, node.string('name')]))
        .flat(),
    ),
  textClasses: named('text_classes', headerTable<TextClass>({ font: string('font'), size: int('size') })),
  sizeClasses: named('size_classes', headerTable<SizeClass>({ min: wh(int, 'min'), max: wh(int, 'max') })),
});
