import {
  DEFAULT_DESCRIPTION,
  DEFAULT_ITEM,
  DEFAULT_PART,
  type Description,
  type PackItem,
  type Part,
  type PartType,
} from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake, type Report } from '../diagnostics/report.ts';
import type { Word } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import { inheritDescription, sectionsOf, withoutSections } from './description.ts';
import type { GroupDraft } from './group.ts';

export interface ItemDraft {
  at: Word;
  model: PackItem;
  source?: Word;
  isExtendable: boolean;
}

export interface PartDraft {
  at: Word;
  model: Part;
  items: ItemDraft[];
  /** `source`, then `source2` to `source6`. */
  sources: (Word | undefined)[];
  placement: { side: 'before' | 'after'; beside: Word } | undefined;
  /** Whether `state` gave the first description another name than "default". */
  isMisnamed: boolean;
  /** Whether a later part of the same name adds to this one, as it does to an inherited one. */
  isExtendable: boolean;
}

/** What a part, a program, or a copy of a description or an item costs to build, in tokens, for the limit on expansion. */
export const COPY_COST = 80;

export function copyPart(part: PartDraft, report: Report, at: Token, first = DEFAULT_DESCRIPTION): PartDraft {
  const { descriptions, type } = part.model;
  report.spend(at, (descriptions.length + part.items.length) * COPY_COST);
  const copy = (one: Description, index: number): Description => {
    const { name, value } = one;
    return { ...inheritDescription(index === 0 ? first : DEFAULT_DESCRIPTION, one, type), name, value };
  };
  return {
    ...part,
    model: { ...part.model, descriptions: descriptions.map(copy) },
    items: part.items.map((item) => ({ ...item, model: { ...item.model }, isExtendable: true })),
    sources: [...part.sources],
    isExtendable: true,
  };
}

/** An open `part` block. */
export class PartScope {
  readonly group: GroupDraft;
  draft: PartDraft;
  readonly #parent: PartScope | undefined;
  /** Properties that only some types have a use for. They are checked last, since `type` may follow them. */
  readonly #restricted: { types: readonly PartType[]; name: Word }[] = [];

  constructor(group: GroupDraft, at: Word, type: PartType, parent?: PartScope) {
    const model = { ...DEFAULT_PART, type, mouseEvents: group.mouseEvents, descriptions: [] };
    const draft = { at, model, items: [], sources: [], placement: undefined, isMisnamed: false, isExtendable: false };
    this.group = group;
    this.draft = group.addPart(draft);
    this.#parent = parent;
    if (parent) parent.model.nestedChildren++;
  }

  get model(): Part {
    return this.draft.model;
  }

  rename(name: Word): void {
    const { parts, partsByName } = this.group;
    const namesake = partsByName.get(name.text);
    if (namesake === this.draft) return;
    if (partsByName.get(this.model.name) === this.draft) partsByName.delete(this.model.name);
    this.model.name = name.text;
    if (!namesake) return void partsByName.set(name.text, this.draft);
    if (!namesake.isExtendable) throw new Mistake(name.at, `There is already a part named "${name.text}"`);
    parts.delete(this.draft);
    this.draft = namesake;
    namesake.isExtendable = false;
  }

  retype(type: PartType): void {
    const { model } = this;
    if (type === model.type) return;
    const stale = sectionsOf(model.type);
    for (const one of model.descriptions) Object.assign(one, withoutSections(one, stale));
    model.type = type;
  }

  inherit({ text, at }: Word): void {
    const { partsByName, report } = this.group;
    const parent = partsByName.get(text);
    if (parent === this.draft) throw new Mistake(at, 'A part cannot inherit from itself');
    if (!parent) throw new Mistake(at, `There is no part "${text}" above this one`, closest(text, partsByName.keys()));
    const { name } = this.model;
    Object.assign(this.draft, copyPart(parent, report, at, PartScope.#firstDescription(this.#parent)), {
      at: this.draft.at,
    });
    this.model.name = name;
  }

  /** A nested part starts out placed against the part around it. */
  static #firstDescription(parent: PartScope | undefined): Description {
    const first = DEFAULT_DESCRIPTION;
    if (!parent) return { ...first };
    const { at, model } = parent.draft;
    if (!model.name) throw new Mistake(at.at, 'A part needs its name before the parts inside it');
    const around = parent.group.theme.refer({ ...at, text: model.name });
    return { ...first, rel1: { ...first.rel1, to: [around, around] }, rel2: { ...first.rel2, to: [around, around] } };
  }

  /** Any but the first has no name until `state` gives it one. */
  addDescription(at: Word): Description {
    const { descriptions } = this.model;
    // Finding a state by name reads them all.
    this.group.report.spend(at.at, descriptions.length >> 2);
    descriptions.push(
      descriptions.length > 0 ? { ...DEFAULT_DESCRIPTION, name: '' } : PartScope.#firstDescription(this.#parent),
    );
    return descriptions.at(-1)!;
  }

  addItem(at: Word): ItemDraft {
    const { items } = this.draft;
    this.restrict(['BOX', 'TABLE'], at);
    this.group.report.spend(at.at, items.length >> 2);
    items.push({ at, model: { ...DEFAULT_ITEM }, isExtendable: false });
    return items.at(-1)!;
  }

  restrict(types: readonly PartType[], name: Word): void {
    this.#restricted.push({ types, name });
  }

  close(isCutShort: boolean): void {
    const { model, at } = this.draft;
    if (isCutShort && model.descriptions.length === 0) {
      throw new Mistake(at.at, `The "${at.raw}" block is never closed, and the file ends before its first description`);
    }
    const { report } = this.group;
    for (const { types, name } of this.#restricted) {
      if (!types.includes(model.type))
        report.warn(name.at, `"${name.raw}" has no effect on a part of type ${model.type}`);
    }
    if (!model.name) report.warn(at.at, 'This part has no name');
    // As in edje_cc, one that has no description is placed as if it stood beside its parent.
    const around = this.#parent && this.#parent.#parent;
    if (model.descriptions.length === 0) model.descriptions.push(PartScope.#firstDescription(around));
  }
}

/** An open `item` block. */
export class ItemScope {
  readonly part: PartScope;
  draft: ItemDraft;

  constructor(part: PartScope, at: Word) {
    this.part = part;
    this.draft = part.addItem(at);
  }

  get model(): PackItem {
    return this.draft.model;
  }

  rename({ text, at }: Word): void {
    const { items } = this.part.draft;
    const namesake = items.find((item) => item !== this.draft && item.model.name === text);
    if (!namesake) return void (this.model.name = text);
    if (!namesake.isExtendable) throw new Mistake(at, `There is already an item named "${text}"`);
    items.splice(items.indexOf(this.draft), 1);
    this.draft = namesake;
    namesake.isExtendable = false;
  }
}
