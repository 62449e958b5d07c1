import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { reportLoadError } from '../../support/warn.ts';
import { Scope } from '../../base/scope.ts';
import { Theme, type Layers } from '../../theme/theme.ts';
import view from './view.ts';

type Layer = 'Overlay' | 'Extension';

const listOf = (urls: string): string[] => urls.split(/\s+/).filter(Boolean);

/** An extension that is added again keeps its old place, which need not be its place in the attribute. */
function putInOrder(theme: Theme, urls: unknown[]): void {
  const placeOf = ({ layer, source }: Layers['added'][number]): number =>
    layer === 'extension' ? urls.indexOf(source) : -1;
  theme.layers.added.sort((one, other) => placeOf(one) - placeOf(other));
  theme.flush();
}

/**
 * Gives its subtree a Theme of its own, which starts from the built-in theme and not from an ancestor's.
 *
 * Setting an attribute again retries a file that failed. Cancel the `error` event to keep it from the console.
 *
 * @example
 * <elm-theme extensions="custom.edc" scale="1.5">
 *   <elm-button style="custom">Save</elm-button>
 * </elm-theme>
 *
 * @tag elm-theme
 * @slot - The subtree.
 * @attr {string} base - URLs of the base files, separated by spaces.
 * @attr {string} overlays - URLs of overlays; the last is searched first.
 * @attr {string} extensions - URLs of extensions; the first is searched first.
 * @attr {number} scale - The scale factor of the widgets inside.
 * @fires {Event} load - Every file that the attributes name is in the theme.
 * @fires {ErrorEvent} error - A file did not load; `error` is the EdjeLoadError. The others are in the theme.
 */
export class ElmTheme extends Scope {
  /** A server draws the element from this. */
  static view = view;
  static override styles = view.styles;
  static override properties: PropertyDeclarations = {
    base: attribute(''),
    overlays: attribute(''),
    extensions: attribute(''),
  };

  declare base: string;
  declare overlays: string;
  declare extensions: string;

  /** The attributes as they were last acted on. */
  readonly #asked: Record<Layer | 'base', string | undefined> = { base: '', Overlay: '', Extension: '' };
  /** What the attributes have put in the theme, or are still loading. */
  readonly #added = { Overlay: new Set<string>(), Extension: new Set<string>() };
  #hasFailed = false;
  /** The loads that each attribute's present value asked for. */
  readonly #loads: Record<Layer | 'base', Promise<void>[]> = { base: [], Overlay: [], Extension: [] };
  #loading: Promise<unknown> = Promise.resolve();
  /** Makes `#loading`, if it is still pending, follow the loads that have replaced its own. */
  #handOver: ((later: Promise<unknown>) => void) | undefined;

  constructor() {
    super();
    this.theme = new Theme();
  }

  /** Settles when the files that the attributes name now are in the theme, or one has failed. */
  get ready(): Promise<void> {
    this.performUpdate();
    return this.#loading.then(() => undefined);
  }

  /** Setting an attribute again tries its files again, if one of them failed. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (!this.#hasFailed || old !== value || name === 'scale') return;
    this.#asked[name === 'base' ? name : name === 'overlays' ? 'Overlay' : 'Extension'] = undefined;
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.replaceChildren(document.createElement('slot'));
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const before = this.#loading;
    if (this.overlays !== this.#asked.Overlay) this.#follow('Overlay', this.#list('Overlay', this.overlays));
    if (this.extensions !== this.#asked.Extension) this.#follow('Extension', this.#list('Extension', this.extensions));
    if (this.base !== this.#asked.base)
      this.#follow('base', [this.theme.setBase(...listOf((this.#asked.base = this.base)))]);
    const loading = this.#loading;
    if (loading === before) return;
    loading.then(
      () => loading === this.#loading && this.dispatchEvent(new Event('load')),
      () => (this.#hasFailed = true),
    );
  }

  /** Waits for an attribute's new loads in place of its earlier ones, whose failures then concern nobody. */
  #follow(attribute: Layer | 'base', loads: Promise<void>[]): void {
    this.#loads[attribute] = loads;
    for (const load of loads) {
      load.catch((error: Error) => this.#loads[attribute] === loads && reportLoadError(this, error));
    }
    const all = Object.values(this.#loads).flat();
    const handOver = this.#handOver;
    this.#loading = new Promise((resolve) => {
      this.#handOver = resolve;
      Promise.allSettled(all).then(() => this.#handOver === resolve && resolve(Promise.all(all)));
    });
    // Each failure has been reported, so this one must not also count as unhandled.
    this.#loading.catch(() => undefined);
    handOver?.(this.#loading);
  }

  /** Files that are no longer listed stay until all the listed ones have come, so a failure changes nothing. */
  #list(layer: Layer, text: string): Promise<void>[] {
    this.#asked[layer] = text;
    const { theme } = this;
    const urls = listOf(text);
    const added = this.#added[layer];
    const loads = urls.map((url) => theme[`add${layer}`](url));
    for (const url of urls) added.add(url);
    const dropOthers = (results: PromiseSettledResult<void>[]): void => {
      if (text !== this.#asked[layer] || results.some(({ status }) => status === 'rejected')) return;
      for (const url of added) if (!urls.includes(url) && added.delete(url)) theme[`remove${layer}`](url);
      if (layer === 'Extension') putInOrder(theme, urls);
    };
    return [...loads, Promise.allSettled(loads).then(dropOthers)];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-theme': ElmTheme;
  }
}
