import { emptyFile, MAX_GROUPS, type EdjeFile, type ImageSetEntry, type Index } from '@elementary-dom/model';
import type { Report } from '../diagnostics/report.ts';
import type { Token } from '../source/token.ts';
import type { Word } from '../source/word.ts';
import { GroupDraft } from './group.ts';

export interface ImageDraft {
  name: string;
  file: Word;
  /** An `outside` image is one that native leaves outside the theme; a `foreign` one is in another theme. */
  kind: 'embedded' | 'vector' | 'outside' | 'foreign';
}

export interface SetEntryDraft {
  at: Word;
  image?: Word;
  model: Omit<ImageSetEntry, 'image'>;
}

export interface ImageSetDraft {
  at: Word;
  name?: Word;
  entries: SetEntryDraft[];
}

/** A name and the file that goes with it: a font, a sample, a `data.file` or a locale's catalogue. */
export interface FileDraft {
  name: string;
  file: Word;
}

/** All that has been read of a theme. Names in it are not yet looked up, and its files are not yet read. */
export class ThemeDraft {
  readonly report: Report;
  /** Without `efl_version`, edje_cc asks for the rules of 1.18. */
  readonly model: EdjeFile = { ...emptyFile(), eflVersion: [1, 18] };
  /** In a draft, a field that will hold the index of a part or an image holds an index in this list. */
  readonly references: Word[] = [];
  readonly groups = new Map<string, GroupDraft>();
  readonly aliases = new Map<string, { name: Word; group: GroupDraft }>();
  readonly images = new Map<string, ImageDraft>();
  readonly imageSets: ImageSetDraft[] = [];
  readonly fonts = new Map<string, FileDraft>();
  readonly samples = new Map<string, FileDraft>();
  readonly vibrations = new Set<string>();
  readonly dataFiles: FileDraft[] = [];
  readonly catalogues: FileDraft[] = [];
  /** Where the last entry of each of the model's records was declared. */
  readonly lastDeclared: Partial<Record<keyof EdjeFile, Token>> = {};
  /** Whether the result will be written as a native .edj. */
  isForNative = false;
  /** The group that is being read. */
  group: GroupDraft | undefined;
  #groupCount = 0;

  constructor(report: Report) {
    this.report = report;
  }

  get isEmpty(): boolean {
    const { eflVersion } = this.model;
    const declared = this.groups.size + this.images.size + this.fonts.size + this.samples.size + this.dataFiles.length;
    return declared === 0 && JSON.stringify(this.model) === JSON.stringify({ ...emptyFile(), eflVersion });
  }

  refer(name: Word): Index {
    return this.references.push(name) - 1;
  }

  openGroup(at: Word): GroupDraft {
    this.report.limit(at.at, ++this.#groupCount, MAX_GROUPS, 'groups');
    return (this.group = new GroupDraft(this, at));
  }

  /** Warns of something that the engine does not run, once for each group. */
  leaveOut(feature: string, { at }: Word): void {
    const unsupported = this.group?.model.unsupported;
    if (unsupported?.includes(feature)) return;
    unsupported?.push(feature);
    this.report.warn(at, `Not supported, and left out: ${feature}`);
  }
}
