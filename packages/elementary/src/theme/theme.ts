import { EdjeObject, groupExists, loadEdje, type EdjeFile, type EdjeSource } from '@elementary-dom/edje/toolkit';
import { refreshWidgets } from '../support/page.ts';
import { warnOnce } from '../support/warn.ts';

/** A URL (.edc, .edjz or .edj), bytes, a File, or an EdjeFile. */
export type ThemeSource = EdjeSource;

export interface ThemeLoadOptions {
  /** Gives up the load: the promise rejects with an `EdjeLoadError`, and the theme stays as it was. */
  signal?: AbortSignal;
  /** @internal How many of the base files come before the built-in theme. The default is all. */
  builtInAt?: number;
}

/** A group that a look-up found, and where. */
export interface ThemeGroup {
  readonly file: EdjeFile;
  /** Its full name, such as "elm/button/base/default". */
  readonly group: string;
  readonly layer: 'overlay' | 'base' | 'built-in' | 'extension';
  /** What was given to the theme. */
  readonly source: ThemeSource;
}

export type ThemeFile = Omit<ThemeGroup, 'group'>;

/** It takes its place in the order when it is asked for, and gets its file when that has loaded. */
interface Entry {
  layer: ThemeGroup['layer'];
  source: ThemeSource;
  file?: EdjeFile;
  /** A base file that follows "default" in an order is searched after the built-in theme. */
  isLate?: boolean;
}

/** What a theme is made of. */
export interface Layers {
  /** Overlays and extensions, in the order of the calls. */
  added: Entry[];
  /** The base files that the end user has chosen. */
  chosen: Entry[];
  base: Entry[];
  /** The theme that is searched last, in place of the built-in one. */
  reference?: Theme;
}

const builtIn: Entry[] = [];

/** Counts the changes to all themes, because one may refer to another. */
let changes = 0;

/** Adds a widget's groups to the built-in theme. Each widget brings its own, so a page pays only for those. */
export function addBuiltIn(file: EdjeFile): void {
  if (builtIn.some((entry) => entry.file === file)) return;
  builtIn.push({ layer: 'built-in', source: file, file });
  changes++;
}

/** A style's name is never a glob. */
const hasGroup = (file: EdjeFile, name: string): boolean => groupExists(file, name.replace(/[*?[\\]/g, '\\$&'));

const identity = (source: ThemeSource): unknown =>
  typeof source === 'string' || source instanceof URL
    ? new URL(source, globalThis.document?.baseURI ?? 'file:///').href
    : source;

const isSame = (one: Entry, other: Entry): boolean =>
  one.layer === other.layer && identity(one.source) === identity(other.source);

/** The files that widgets take their groups from. Every change re-themes the widgets that use it. */
export class Theme {
  /** @internal The rarely used calls are functions in the modules beside this one, and they work on this. */
  layers: Layers = { added: [], chosen: [], base: [] };
  #baseCalls = 0;
  #baseCallShown = 0;
  /** @internal The files that are on their way. */
  readonly loads = new Set<Promise<unknown>>();
  /** Every look-up so far. A new file is tried on these names before it is taken. */
  readonly #found = new Map<string, ThemeGroup | undefined>();
  /** How many changes `#found` knows of. */
  #changesSeen = 0;
  /** The group names that a warning is due or given for. */
  readonly #missing = new Set<string>();

  /** Adds a file that is searched before all others. */
  addOverlay(source: ThemeSource, options?: ThemeLoadOptions): Promise<void> {
    return this.#add({ layer: 'overlay', source }, options);
  }

  /** Adds a file that is searched after all others: it brings new styles and replaces none. */
  addExtension(source: ThemeSource, options?: ThemeLoadOptions): Promise<void> {
    return this.#add({ layer: 'extension', source }, options);
  }

  /** Takes what was added, also while that is still loading. */
  removeOverlay(source: ThemeSource): void {
    this.#remove({ layer: 'overlay', source });
  }

  /** Takes what was added, also while that is still loading. */
  removeExtension(source: ThemeSource): void {
    this.#remove({ layer: 'extension', source });
  }

  /** Replaces the base files, all at once. The built-in theme stays behind them. Options may come last. */
  async setBase(...sources: ThemeSource[] | [...ThemeSource[], ThemeLoadOptions]): Promise<void> {
    const last = sources.at(-1);
    const hasOptions = last?.constructor === Object && !('groups' in (last as object));
    const options = hasOptions ? (sources.pop() as ThemeLoadOptions) : undefined;
    const call = ++this.#baseCalls;
    const { layers } = this;
    const base = await Promise.all(
      (sources as ThemeSource[]).map(async (source, index): Promise<Entry> => {
        const file = await this.#load(source, options);
        return { layer: 'base', source, file, ...(index >= (options?.builtInAt ?? Infinity) && { isLate: true }) };
      }),
    ).catch((error: unknown) => {
      // Once a later call has been made, nobody wants these files. An abort is still answered as one.
      if (call === this.#baseCalls || options?.signal?.aborted) throw error;
    });
    if (!base || call < this.#baseCallShown) return;
    this.#baseCallShown = call;
    layers.base = base;
    this.flush();
  }

  /** Has the widgets look their groups up again. Every change to a theme does so by itself. */
  flush(): void {
    changes++;
    refreshWidgets();
  }

  /** The loaded files, in the order of look-up. */
  get files(): ThemeFile[] {
    const { added, chosen, base, reference } = this.layers;
    const inLayer = (layer: string): Entry[] => added.filter((entry) => entry.layer === layer);
    const extensions = inLayer('extension');
    const bases = [...chosen, ...base];
    const late = bases.filter(({ isLate }) => isLate);
    const behind = reference ? [...extensions, ...reference.files, ...late] : [...builtIn, ...late, ...extensions];
    const all = [...inLayer('overlay').reverse(), ...bases.filter(({ isLate }) => !isLate), ...behind];
    return all.filter((entry): entry is ThemeFile => !!entry.file);
  }

  /** The first file's group of exactly this name. */
  find(group: string): ThemeGroup | undefined {
    if (this.#changesSeen !== changes) for (const name of this.#found.keys()) this.#lookUp(name);
    this.#changesSeen = changes;
    if (!this.#found.has(group)) this.#lookUp(group);
    return this.#found.get(group);
  }

  /** Looks up `elm/CLASS/GROUP/STYLE`, then the same with the style "default", with a warning unless it `isOptional`. */
  resolve(klass: string, group: string, style = 'default', isOptional = false): ThemeGroup | undefined {
    const stem = `elm/${klass}/${group}/`;
    const name = stem + style;
    const exact = this.find(name);
    if (exact) return exact;
    const fallback = this.find(`${stem}default`);
    if (!isOptional && !this.#missing.has(name)) {
      this.#missing.add(name);
      // Markup is usually on the page before the script that loads its styles has run, or has finished.
      setTimeout(() => {
        if (this.loads.size > 0 || this.find(name)) this.#missing.delete(name);
        else warnOnce('unknown-style', `No theme file has "${name}"${fallback ? '; "default" stands in' : ''}.`);
      });
    }
    return fallback;
  }

  /** Loads a file, and opens those of its groups that widgets have asked for: a damaged one rejects here. */
  async #load(source: ThemeSource, options?: ThemeLoadOptions): Promise<EdjeFile> {
    const load = loadEdje(source, options);
    this.loads.add(load);
    try {
      const file = await load;
      for (const group of this.#found.keys()) if (hasGroup(file, group)) new EdjeObject(file, group).destroy();
      return file;
    } finally {
      this.loads.delete(load);
      if (this.loads.size === 0) refreshWidgets();
    }
  }

  async #add(entry: Entry, options?: ThemeLoadOptions): Promise<void> {
    const { layers } = this;
    // As in EFL, a file that is added again is searched at the first of its places: for an extension, the old one.
    const earlier = layers.added.findLastIndex((other) => entry.layer === 'extension' && isSame(entry, other));
    layers.added.splice(earlier < 0 ? Infinity : earlier + 1, 0, entry);
    try {
      entry.file = await this.#load(entry.source, options);
    } catch (error) {
      layers.added = layers.added.filter((other) => other !== entry);
      throw error;
    }
    // Adding a source again replaces its earlier copies.
    this.#remove(entry, this.layers.added.indexOf(entry));
  }

  #remove(entry: Entry, before = Infinity): void {
    this.layers.added = this.layers.added.filter((other, index) => index >= before || !isSame(entry, other));
    this.flush();
  }

  #lookUp(group: string): void {
    const { files } = this;
    // EFL's themes state a "version". Native has nothing behind one, so its own "default" stands in for a style it lacks.
    const hidesBuiltIn = files.some(
      ({ layer, file, isLate }: ThemeFile & Entry) =>
        layer === 'base' && !isLate && file.data.version && hasGroup(file, group.replace(/[^/]*$/, 'default')),
    );
    const holder = files.find(({ layer, file }) => !(hidesBuiltIn && layer === 'built-in') && hasGroup(file, group));
    this.#found.set(group, holder && { ...holder, group });
  }
}

/** The theme of every widget that has not been given another. */
export const theme = new Theme();
