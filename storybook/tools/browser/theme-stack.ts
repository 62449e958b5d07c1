import { listGroups, Theme, type EdjeFile, type ThemeFile } from '@elementary-dom/elementary';

export const LAYERS = ['overlay', 'base', 'extension'] as const;
export type Layer = (typeof LAYERS)[number];

export interface NamedFile {
  name: string;
  layer: Layer;
  file: EdjeFile;
}

/** One place that a look-up searches. The built-in theme is one, though each widget brings a file of its own. */
export interface Shelf {
  name: string;
  layer: ThemeFile['layer'];
  /** Each group's name, and the file that has it. */
  groups: Map<string, EdjeFile>;
}

export const BUILT_IN = 'Default theme';

/** A `Theme` whose files have names. It fires "change". */
export class ThemeStack extends EventTarget {
  readonly theme = new Theme();
  /** In the order of look-up. */
  shelves: Shelf[] = [];
  readonly #files = new Map<string, NamedFile>();

  constructor() {
    super();
    this.#changed();
  }

  /** Adds a file, in place of any of the same name. A file that the theme refuses changes nothing. */
  async put(added: NamedFile): Promise<void> {
    const { name, layer, file } = added;
    const old = this.#files.get(name);
    if (layer === 'base') await this.theme.setBase(file, ...this.#basesBut(name));
    else await this.theme[layer === 'overlay' ? 'addOverlay' : 'addExtension'](file);
    if (old && !(old.layer === layer && (layer === 'base' || old.file === file))) await this.#takeOut(old);
    this.#files.set(name, added);
    this.#changed();
  }

  move(name: string, layer: Layer): Promise<void> {
    return this.put({ ...this.#files.get(name)!, layer });
  }

  async remove(name: string): Promise<void> {
    const old = this.#files.get(name);
    if (old) await this.#takeOut(old);
    this.#files.delete(name);
    this.#changed();
  }

  /** The shelves that have a group. Widgets get it from the first. */
  holdersOf(group: string): Shelf[] {
    return this.shelves.filter(({ groups }) => groups.has(group));
  }

  #basesBut(name: string): EdjeFile[] {
    const bases = this.theme.files.filter(({ layer }) => layer === 'base').map(({ file }) => file);
    return bases.filter((file) => file !== this.#files.get(name)?.file);
  }

  async #takeOut({ name, layer, file }: NamedFile): Promise<void> {
    if (layer === 'base') await this.theme.setBase(...this.#basesBut(name));
    else this.theme[layer === 'overlay' ? 'removeOverlay' : 'removeExtension'](file);
  }

  #changed(): void {
    const shelves = new Map<string, Shelf>();
    for (const { file, layer } of this.theme.files) {
      const name = layer === 'built-in' ? BUILT_IN : [...this.#files.values()].find((one) => one.file === file)?.name;
      // Another `put` is under way, and will name it.
      if (name === undefined) continue;
      const shelf = shelves.get(name) ?? { name, layer, groups: new Map() };
      for (const group of listGroups(file)) if (!shelf.groups.has(group)) shelf.groups.set(group, file);
      shelves.set(name, shelf);
    }
    this.shelves = [...shelves.values()];
    this.dispatchEvent(new Event('change'));
  }
}
