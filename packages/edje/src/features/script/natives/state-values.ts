import type { AspectPreference, PartType } from '@elementary-dom/model';

/**
 * A letter says how a script sees a field: `i` an integer, `f` a Float, `b` a flag, `c` a colour's channel, `s` a
 * string, `p` a part, `m` an image, `a` an aspect preference.
 */
export type FieldKind = 'i' | 'f' | 'b' | 'c' | 's' | 'p' | 'm' | 'a';

/**
 * This describes one `State_Param`: the fields of a description that its values stand for, and the types of part that
 * have them.
 */
export interface StateValue {
  fields: { kind: FieldKind; path: string[] }[];
  types: PartType[] | undefined;
}

export const ASPECT_PREFERENCES: readonly AspectPreference[] = ['none', 'vertical', 'horizontal', 'both', 'source'];

const IMAGE: PartType[] = ['IMAGE'];
const FILLED: PartType[] = ['IMAGE', 'PROXY'];
const TEXT: PartType[] = ['TEXT'];
const ANY_TEXT: PartType[] = ['TEXT', 'TEXTBLOCK'];
const BOX: PartType[] = ['BOX'];

/** Each field is its kinds, a colon and its path. Several kinds stand for the items of a list. */
function value(fields: string, types?: PartType[]): StateValue {
  return {
    types,
    fields: fields.split(' ').flatMap((field) => {
      const [kinds = '', ...path] = field.split(/[:.]/);
      return [...kinds].map((kind, index) => ({
        kind: kind as FieldKind,
        path: kinds.length > 1 ? [...path, `${index}`] : path,
      }));
    }),
  };
}

/** The keys are the numbers of `State_Param`. Those from 43 to 57 are physics, which is not supported. */
export const STATE_VALUES: Record<number, StateValue | undefined> = {
  1: value('ff:align'),
  2: value('ii:min'),
  3: value('ii:max'),
  4: value('ii:step'),
  5: value('ff:aspect'),
  6: value('a:aspectPreference'),
  7: value('cccc:color'),
  8: value('cccc:color2'),
  9: value('cccc:color3', ANY_TEXT),
  10: value('s:colorClass'),
  11: value('ff:rel1.relative'),
  12: value('pp:rel1.to'),
  13: value('ii:rel1.offset'),
  14: value('ff:rel2.relative'),
  15: value('pp:rel2.to'),
  16: value('ii:rel2.offset'),
  17: value('m:image.normal.id', IMAGE),
  18: value('iiii:image.border', IMAGE),
  19: value('b:fill.smooth', FILLED),
  20: value('ff:fill.originRelative ii:fill.originOffset', FILLED),
  21: value('ff:fill.sizeRelative ii:fill.sizeOffset', FILLED),
  22: value('s:text.text', ANY_TEXT),
  23: value('s:text.textClass', ANY_TEXT),
  24: value('s:text.font', TEXT),
  25: value('s:text.style', ['TEXTBLOCK']),
  26: value('i:text.size', TEXT),
  27: value('bb:text.fit', TEXT),
  28: value('bb:text.min', ANY_TEXT),
  29: value('bb:text.max', ANY_TEXT),
  30: value('ff:text.align', TEXT),
  31: value('b:visible'),
  32: value('b:map.on'),
  33: value('p:map.perspective'),
  34: value('p:map.light'),
  35: value('p:map.rotationCenter'),
  36: value('f:map.rotation.0'),
  37: value('f:map.rotation.1'),
  38: value('f:map.rotation.2'),
  39: value('b:map.backfaceCull'),
  40: value('b:map.perspectiveOn'),
  41: value('i:perspective.zPlane'),
  42: value('i:perspective.focal'),
  58: value('b:proxy.sourceVisible', ['PROXY']),
  59: value('b:proxy.sourceClip', ['PROXY']),
  60: value('s:container.layout', BOX),
  61: value('s:container.fallbackLayout', BOX),
  62: value('ff:container.align', BOX),
  63: value('ii:container.padding', BOX),
  64: value('bb:container.min', BOX),
};
