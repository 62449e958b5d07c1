import { lookUp, NONE, type Index } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import type { Report } from '../diagnostics/report.ts';
import type { GroupDraft } from '../draft/group.ts';
import type { PartDraft } from '../draft/part.ts';
import { inNativeOrder, type ProgramDraft } from '../draft/program.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import type { Word } from '../source/word.ts';
import { stackParts } from './order.ts';
import type { Pictures } from './pictures.ts';

/** The index of each name. If several share a name, the first one counts. */
function indexByName(list: readonly { model: { name: string } }[]): Map<string, Index> {
  const indexes = new Map<string, Index>();
  list.forEach(({ model: { name } }, index) => indexes.has(name) || indexes.set(name, index));
  return indexes;
}

/** Turns the names that one group uses into indexes, and reports those that name nothing. */
export class Names {
  readonly theme: ThemeDraft;
  readonly report: Report;
  readonly pictures: Pictures;
  /** The parts and the programs are in their final order. */
  readonly parts: PartDraft[];
  readonly programs: ProgramDraft[];
  readonly #draft: GroupDraft;
  readonly #parts: Map<string, Index>;
  readonly #programs: Map<string, Index>;
  readonly #steps: Map<symbol, Index>;

  constructor(draft: GroupDraft, pictures: Pictures) {
    this.theme = draft.theme;
    this.report = draft.report;
    this.pictures = pictures;
    this.parts = stackParts(draft, draft.report);
    this.programs = inNativeOrder(draft.programs);
    this.#draft = draft;
    this.#parts = indexByName(this.parts);
    this.#programs = indexByName(this.programs);
    this.#steps = new Map(this.programs.map(({ identity }, index) => [identity, index]));
  }

  /** Splits a name at its first colon, after replacing an alias with the path that it stands for. */
  #pathOf(name: string): [string, string] {
    const path = lookUp(this.#draft.model.partAliases, name) ?? name;
    const colon = path.indexOf(':');
    return colon < 0 ? [path, ''] : [path.slice(0, colon), path.slice(colon + 1)];
  }

  part(name: Word): Index {
    if (name.text === '-' || name.text === '') return NONE;
    const [first] = this.#pathOf(name.text);
    return this.#parts.get(first) ?? this.#parts.get(name.text) ?? this.#missing('part', name, this.#parts.keys());
  }

  /** Looks up the part that an index in `ThemeDraft.references` names. */
  readonly partAt = (reference: Index): Index =>
    reference === NONE ? NONE : this.part(this.theme.references[reference]!);

  /** What follows the colon in a reference to a part inside a GROUP part. */
  pathAt(reference: Index): string {
    return reference === NONE ? '' : this.#pathOf(this.theme.references[reference]!.text)[1];
  }

  program(name: Word, key: string | symbol = name.text): Index {
    if (typeof key === 'symbol') return this.#steps.get(key) ?? NONE;
    if (!this.#programs.has(key) && this.#draft.uncheckedPrograms.has(key)) {
      this.report.warn(
        name.at,
        `The group "${this.#draft.name?.text}" has no program "${key}", so this is ignored there`,
      );
      return NONE;
    }
    return this.#programs.get(key) ?? this.#missing('program', name, this.#draft.programsByName.keys());
  }

  /** The group that `name` stands for, if it will be in the output. */
  group({ text, at }: Word): GroupDraft | undefined {
    const { groups, aliases } = this.theme;
    const named = groups.get(text);
    const found = named && !named.inheritOnly ? named : (aliases.get(text)?.group ?? named);
    if (found && !found.inheritOnly) return found;
    if (found && found !== named)
      this.report.warn(at, `"${text}" is an alias of an inherit_only group, so it will not be found`);
    else if (found) this.report.error(at, `The group "${text}" is inherit_only, so it cannot be used here`);
    else this.report.error(at, `There is no group "${text}"`, closest(text, groups.keys()));
    return undefined;
  }

  #missing(kind: string, { text, at }: Word, known: Iterable<string>): Index {
    this.report.error(
      at,
      `There is no ${kind} "${text}" in the group "${this.#draft.name?.text}"`,
      closest(text, known),
    );
    return NONE;
  }
}
