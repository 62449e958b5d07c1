import { DEFAULT_DESCRIPTION, type Description, type PackItem, type Part } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { ALL_SECTIONS, mapParts, sectionsOf, withoutSections } from '../draft/description.ts';
import type { GroupDraft } from '../draft/group.ts';
import type { ItemDraft, PartDraft } from '../draft/part.ts';
import type { Word } from '../source/word.ts';
import type { Names } from './names.ts';

/** A group that another holds in a GROUP part or an item, and where that is written. A direct one is neither an item nor an alias. */
export type Inner = [group: GroupDraft, at: Word, isDirect: boolean];

function checkStyle(name: string, at: Word, { theme, report }: Names): void {
  const { styles } = theme.model;
  if (!name || Object.hasOwn(styles, name)) return;
  report.warn(at.at, `This part's style, "${name}", is not in any "styles" block`, closest(name, Object.keys(styles)));
}

function resolveDescription(draft: Description, { model: { type }, at }: PartDraft, names: Names): Description {
  const used = sectionsOf(type);
  const stray = ALL_SECTIONS.filter((key) => draft[key] !== DEFAULT_DESCRIPTION[key] && !used.includes(key));
  const result = mapParts(stray.length > 0 ? withoutSections(draft, stray) : draft, DEFAULT_DESCRIPTION, names.partAt);
  if (result.text !== DEFAULT_DESCRIPTION.text) {
    result.text.sourcePath = names.pathAt(draft.text.source);
    result.text.textSourcePath = names.pathAt(draft.text.textSource);
    if (type === 'TEXTBLOCK') checkStyle(result.text.style, at, names);
  }
  if (result.image !== DEFAULT_DESCRIPTION.image) {
    const { normal, tweens } = result.image;
    const { pictures } = names;
    result.image = { ...result.image, normal: pictures.at(normal.id), tweens: tweens.map(({ id }) => pictures.at(id)) };
    names.report.spend(at.at, tweens.length);
  }
  return result;
}

function resolveItem({ at, model, source }: ItemDraft, part: Part, { report }: Names): PackItem {
  if (model.type === 'GROUP' && !source) report.error(at.at, 'This item has no "source"');
  if (part.type === 'TABLE' && model.position[0] < 0) report.error(at.at, 'This item of a table has no "position"');
  return { ...model, source: source?.text ?? '' };
}

/** `inner` collects the groups that the part holds. */
export function resolvePart(draft: PartDraft, names: Names, inner: Inner[]): Part {
  const { model, sources } = draft;
  const items = model.type === 'BOX' || model.type === 'TABLE' ? draft.items : [];
  const held = [...(model.type === 'GROUP' ? sources.slice(0, 1) : []), ...items.map(({ source }) => source)];
  for (const name of held) {
    const group = name?.text && names.group(name);
    if (group) inner.push([group, name, model.type === 'GROUP' && group.name?.text === name.text]);
  }
  if (model.type === 'TEXTBLOCK') for (const name of sources) if (name?.text) names.group(name);

  const [source = '', ...others] = Array.from(sources, (name) => name?.text ?? '');
  while (others.at(-1) === '') others.pop();
  const { confine, threshold, events } = model.dragable;
  const descriptions = model.descriptions.map((one) => resolveDescription(one, draft, names));
  if (draft.isMisnamed) descriptions[0]!.name = 'default';
  return {
    ...model,
    source,
    clipTo: names.partAt(model.clipTo),
    entry: others.length > 0 ? { ...model.entry, sources: others } : model.entry,
    dragable: {
      ...model.dragable,
      confine: names.partAt(confine),
      threshold: names.partAt(threshold),
      events: names.partAt(events),
    },
    items: items.map((item) => resolveItem(item, model, names)),
    descriptions,
  };
}
