import { EdjeObject, edjeSettings, instanceOf, type EdjeFile, type EdjeSource } from '@elementary-dom/edje/toolkit';
import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { parentOf } from '../../support/page.ts';
import { reportLoadError } from '../../support/warn.ts';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { EARLY } from '../../view/server-marks.ts';
import { cssCursor, findCursorGroup, ThemedCursor, type PartCursor } from './cursors.ts';
import { loadLayoutFile } from './layout-file.ts';
import { LayoutParts } from './layout-parts.ts';
import view, { MAIN, themeGroupOf } from './view.ts';

/** A `file` that was asked for, with its result once that has come, and the last group that was tried in it. */
interface Request {
  source: EdjeSource;
  /** Settles when the file has come or failed, or when `end` says that it is no longer wanted. */
  done?: Promise<void>;
  end?: () => void;
  file?: EdjeFile;
  group?: string;
  error?: unknown;
}

/**
 * A layout that you design in EDC, with the page's elements and texts in its parts. It shows `group` of `file`, or with
 * no file the theme's `elm/THEME-CLASS/GROUP/STYLE`.
 *
 * A child goes into the part that its `slot` names. In a BOX or TABLE, it takes `data-weight` and `data-align` as in an
 * `<elm-box>`. Its cell is `data-column`, `data-row`, `data-column-span` and `data-row-span`.
 *
 * The calls for content add, move and remove the layout's children. One that names a missing part throws a
 * `RangeError`. While a file is loading such a call is taken, and a warning follows. Layouts with one URL share one
 * download, and setting `file` again retries after an error.
 *
 * @example
 * <elm-layout style="titlebar">Settings<p>A titled card, from the theme.</p></elm-layout>
 *
 * @example
 * <elm-layout file="page.edjz" group="main">
 *   <span slot="title">Settings</span>
 *   <elm-slider slot="swallow.control" aria-label="Volume"></elm-slider>
 *   <elm-button slot="box.actions" data-weight="1 0" data-align="fill 0.5">Save</elm-button>
 *   <img slot="table.pictures" data-column="1" data-row="0" data-column-span="2" src="a.png" alt="" />
 * </elm-layout>
 *
 * @tag elm-layout
 * @attr {string} file - The URL of an .edc, .edjz or .edj. The property also takes bytes, a File or an EdjeFile.
 * @attr {string} group - The group. The default is "main" in a file, and "application" in the theme.
 * @attr {string} theme-class - The class to look up in the theme. The default is "layout".
 * @attr {boolean} no-access - Hides the text parts from screen readers. The content stays readable.
 * @csspart PART - Every part that the group paints.
 * @fires {Event} load - The group of `file` is open.
 * @fires {ErrorEvent} error - The file or its group did not load; `error` is the EdjeLoadError. The last good one stays.
 * @fires {Event} elm-language-changed - `edjeSettings.language` has changed, or the `lang` that it inherits.
 */
export class ElmLayout extends LayoutParts {
  static override view = view;
  static override properties: PropertyDeclarations = {
    // Setting a file that failed tries it again.
    file: { hasChanged: () => true },
  };

  declare file: EdjeSource | null | undefined;
  declare group: string;
  declare themeClass: string;
  declare noAccess: boolean;

  #request?: Request;
  #opened?: GroupAddress;
  #earlySlot?: HTMLSlotElement | undefined;
  #freezes = 0;
  #language?: string;
  #cursors?: Map<string, PartCursor>;
  #themedCursor?: ThemedCursor;

  /** Settles when the group is on screen with its images and fonts. Rejects with the EdjeLoadError. */
  get ready(): Promise<void> {
    return this.#whenReady();
  }

  /** An item of the group's `data` block. */
  data(key: string): string | undefined {
    return this.edje?.data(key);
  }

  /** Holds back drawing and sizing until as many `thaw` calls. Returns how many are owed. */
  freeze(): number {
    if (this.#freezes++ === 0) this.skin?.edje.freeze();
    return this.#freezes;
  }

  thaw(): number {
    if (this.#freezes > 0 && --this.#freezes === 0) this.skin?.edje.thaw();
    return this.#freezes;
  }

  /** Works out the natural size again, as the signal "size,eval" does. A change of state or content does so by itself. */
  sizingEval(): void {
    if (this.skin) instanceOf(this.skin.edje).invalidate();
  }

  getCursor(part: string): PartCursor | undefined {
    const [, cursor] = this.#cursorAt(this.#pathOf(part, this.edje)) ?? [];
    return cursor && { ...cursor };
  }

  /** The cursor over a part, which may be named by an alias. With no name, the page's again. */
  setCursor(part: string, name: string | undefined, { style = 'default', engineOnly = true } = {}): void {
    const path = this.#pathOf(part, this.edje);
    this.expect(path);
    if (name && engineOnly && !CSS.supports('cursor', cssCursor(name))) {
      throw new RangeError(`The browser has no cursor like "${name}".`);
    }
    const [oldName] = this.#cursorAt(path) ?? [];
    if (oldName !== undefined) this.#cursors!.delete(oldName);
    if (name) (this.#cursors ??= new Map()).set(part, { name, style, engineOnly });
    else if (oldName !== undefined && this.skin?.part(path)) this.skin.part(path)!.cursor = undefined;
    this.#themedCursor?.show(undefined);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#themedCursor?.show(undefined);
  }

  protected get isSettled(): boolean {
    return !this.#request || !!this.#request.file;
  }

  /** Until its first file has come there is nothing to draw, and what a server has sent stays. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const source = this.file || undefined;
    if (this.#request?.source !== source || (changed.has('file') && this.#request?.error)) this.#load(source);
    const isEarly = !!this.#request && !this.#request.file && !this.skin;
    this.#offerChildren(isEarly);
    return !isEarly;
  }

  protected override findGroup(): GroupAddress | undefined {
    const request = this.#request;
    if (!request) return themeGroupOf(this, this, this.theme, this.themeStyle);
    if (request.file && request.group !== this.group) this.#open(request.file, this.group);
    return this.#opened ?? this.skin;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    if (this.#freezes > 0) skin.edje.freeze();
    this.#themedCursor?.show(undefined);
    skin.edje.on('recalc', () => this.noAccess && this.#hideTexts());
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    for (const [name, cursor] of this.#cursors ?? []) {
      const part = skin.need(this.#pathOf(name));
      if (!cursor.engineOnly) this.#themedCursor ??= new ThemedCursor(this);
      if (part) part.cursor = findCursorGroup(this.theme, cursor) ? 'none' : cssCursor(cursor.name);
    }
    if (skin.changed('no access', this.noAccess || undefined)) this.#hideTexts();
    this.#checkLanguage();
  }

  protected override handleSignal(emission: string, source: string): void {
    const [, cursor] = (this.#cursors && this.#cursorAt(this.#pathOf(source))) ?? [];
    if (emission === 'size,eval') this.sizingEval();
    else if (emission.startsWith('edje,language,')) this.#checkLanguage();
    else if (cursor && emission === 'mouse,in') this.#themedCursor?.show(findCursorGroup(this.theme, cursor));
    else if (cursor && emission === 'mouse,out') this.#themedCursor?.show(undefined);
  }

  /** The part that a name stands for: by `aliases`, as a slot's name unless a part has it, and by the group's aliases. */
  #pathOf(name: string, edje = this.skin?.edje): string {
    const path = edje?.part(name) && !Object.hasOwn(this.aliases ?? {}, name) ? name : this.partOfSlot(name);
    const ofGroup = edje ? instanceOf(edje).group.partAliases : {};
    return Object.hasOwn(ofGroup, path) ? ofGroup[path]! : path;
  }

  /** A cursor is kept under the name that it was set by, which another group may give to another part. */
  #cursorAt(path: string): [name: string, cursor: PartCursor] | undefined {
    return [...(this.#cursors ?? [])].find(([name]) => this.#pathOf(name) === path);
  }

  #load(source: EdjeSource | undefined): void {
    this.#request?.end!();
    if (!source) return (this.#request = this.#opened = undefined);
    const request: Request = (this.#request = { source });
    request.done = new Promise((resolve) => {
      request.end = resolve;
      const loading = loadLayoutFile(source).then(
        (file) => {
          request.file = file;
          this.requestUpdate();
        },
        (error: Error) => {
          request.error = error;
          if (request === this.#request) reportLoadError(this, error);
        },
      );
      void loading.then(resolve);
    });
  }

  /** Where a server could send no shadow root, the page's own sheet shows this slot, so the children do not blink. */
  #offerChildren(isEarly: boolean): void {
    if (!isEarly && !this.#earlySlot) return;
    this.internals.states[isEarly ? 'add' : 'delete'](EARLY);
    this.#earlySlot?.remove();
    this.#earlySlot = undefined;
    if (!isEarly) return;
    const slot = (this.#earlySlot = Object.assign(document.createElement('slot'), { name: EARLY, hidden: true }));
    slot.setAttribute('part', EARLY);
    this.renderRoot.append(slot);
    slot.assign?.(...[...this.childNodes].filter((node) => node instanceof Element || node instanceof Text));
  }

  /** A group that cannot be opened leaves the last good one. */
  #open(file: EdjeFile, name: string): void {
    const request = Object.assign(this.#request!, { group: name, error: undefined as unknown });
    const group = name || MAIN;
    try {
      new EdjeObject(file, group).destroy();
      this.#opened = { file, group };
      queueMicrotask(() => this.dispatchEvent(new Event('load')));
    } catch (error) {
      request.error = error;
      queueMicrotask(() => reportLoadError(this, error as Error));
    }
  }

  async #whenReady(): Promise<void> {
    let request;
    do {
      this.performUpdate();
      request = this.#request;
      await request?.done;
      this.performUpdate();
    } while (request !== this.#request);
    if (request?.error) throw request.error;
    await this.edje?.ready;
  }

  /** Text parts are the painted elements that hold no content. */
  #hideTexts(): void {
    for (const element of this.renderRoot.querySelectorAll('[part]')) {
      element.ariaHidden = this.noAccess && element.textContent && !element.querySelector('slot') ? 'true' : null;
    }
  }

  #checkLanguage(): void {
    let holder: Node | undefined = this.closest('[lang]') ?? parentOf(this.getRootNode());
    while (holder && !(holder as HTMLElement).lang) holder = parentOf(holder);
    const old = this.#language;
    this.#language = `${(holder as HTMLElement | undefined)?.lang} ${edjeSettings.language}`;
    if (old && old !== this.#language) queueMicrotask(() => this.dispatchEvent(new Event('elm-language-changed')));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-layout': ElmLayout;
  }
}
