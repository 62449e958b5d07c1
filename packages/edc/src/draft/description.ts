import { DEFAULT_DESCRIPTION, NONE, type Description, type Index, type PartType } from '@elementary-dom/model';

type Section = 'image' | 'fill' | 'text' | 'color3' | 'proxy' | 'container' | 'parameters';

const SECTIONS: Partial<Record<PartType, readonly Section[]>> = {
  IMAGE: ['image', 'fill'],
  VECTOR: ['image'],
  PROXY: ['proxy', 'fill'],
  TEXT: ['text', 'color3'],
  TEXTBLOCK: ['text', 'color3'],
  BOX: ['container'],
  TABLE: ['container'],
  EXTERNAL: ['parameters'],
};

export const ALL_SECTIONS: readonly Section[] = [...new Set(Object.values(SECTIONS).flat())];

/** The sections of a description that only some part types have. */
export const sectionsOf = (type: PartType): readonly Section[] => SECTIONS[type] ?? [];

export function withoutSections(description: Description, sections: readonly Section[]): Description {
  const copy = { ...description };
  for (const section of sections) Object.assign(copy, { [section]: DEFAULT_DESCRIPTION[section] });
  return copy;
}

/**
 * A copy of `description` in which each field that names a part has gone through `change`, along with the same field
 * of `other`. Sections in which both have their defaults stay shared.
 */
export function mapParts(
  description: Description,
  other: Description,
  change: (own: Index, others: Index) => Index,
): Description {
  const copy = { ...description, clipTo: change(description.clipTo, other.clipTo) };
  const isUsed = (key: keyof Description): boolean =>
    description[key] !== DEFAULT_DESCRIPTION[key] || other[key] !== DEFAULT_DESCRIPTION[key];
  for (const corner of ['rel1', 'rel2'] as const) {
    const [[x, y], [otherX, otherY]] = [copy[corner].to, other[corner].to];
    if (isUsed(corner)) copy[corner] = { ...copy[corner], to: [change(x, otherX), change(y, otherY)] };
  }
  function inSection<Key extends 'map' | 'text' | 'proxy'>(key: Key, ...fields: (keyof Description[Key])[]): void {
    if (!isUsed(key)) return;
    const section = (copy[key] = { ...copy[key] }) as Record<keyof Description[Key], Index>;
    for (const field of fields) section[field] = change(section[field], other[key][field] as Index);
  }
  inSection('map', 'perspective', 'light', 'rotationCenter', 'zoomCenter');
  inSection('text', 'source', 'textSource');
  inSection('proxy', 'source');
  return copy;
}

/** What `own` becomes on inheriting. As in edje_cc, it keeps each part that it names where `parent` names none. */
export function inheritDescription(own: Description, parent: Description, type: PartType): Description {
  const keepOwn = (inherited: Index, written: Index): Index => (inherited === NONE ? written : inherited);
  const result = own === DEFAULT_DESCRIPTION ? { ...parent } : mapParts(parent, own, keepOwn);
  result.name = own.name;
  result.value = own.value;
  // edje_cc passes on an IMAGE's fill, and not a PROXY's.
  if (type === 'PROXY') result.fill = own.fill;
  return result;
}
