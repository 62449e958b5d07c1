// Decides where the CSS and the files of one page go. A shadow root has its own copy of what it needs, until the copies
// of one thing pass `MAX_REPEATED`. From then on that thing stands once in the page's own sheet.
import { elementHtml, hashOf, plainImage, type Asset } from '@elementary-dom/edje/toolkit';
import { SERVER_PART_PREFIX } from '../view/server-marks.ts';
import { namesIn, neededRules, rulesOf, textOfRules, type Rule } from './css-rules.ts';

/** A style sheet, an image or a font that a rendered page links to. */
export interface LinkedFile {
  /** The name is made from the contents, so the file can be cached for good. */
  name: string;
  type: string;
  bytes: Uint8Array;
}

export interface StyleOptions {
  /** Every `<style>` and `<link>` gets this nonce, and no `style` attribute is written. */
  nonce?: string | undefined;
  /** Stores a file, and returns its URL. Nothing is then inline. All of the files must be in one folder. */
  link?: ((file: LinkedFile) => string) | undefined;
}

/** This many characters of copies are cheaper than a sheet in the page's own markup, which a framework does not expect. */
const MAX_REPEATED = 40_000;

/** A group's markup in one state, and the CSS that it needs beside it. */
export interface StyledHtml {
  html: string;
  css: string;
}

interface Look extends StyledHtml {
  rules: Rule[];
  copies: number;
  shared?: StyledHtml;
}

/** The compiler selects an element of a group by its class, after a condition on the classes of the group's element. */
const GROUP_ELEMENT = /^(?::where\([^>]*\)>(?:\*>)*)?\.([\w-]+)(?::where\([^>]*\))?(::before|::after)?$/;

const ASSET_URL = /url\("#(\w+)"\)/g;

const ENDINGS: Record<string, string> = { 'image/svg+xml': 'svg', 'image/jpeg': 'jpg' };

/** Rewrites a look so that the page's own sheet styles it, through `::part()`. Returns that sheet's text too. */
function shareLook({ html, rules }: Look): [StyledHtml, string] {
  const id = SERVER_PART_PREFIX + hashOf(textOfRules(rules));
  const parts = new Map<string, string>();
  const [own, shared]: [Rule[], Rule[]] = [[], []];
  for (const { selectors, body } of rules) {
    for (const selector of selectors) {
      const [, name, pseudoElement = ''] = GROUP_ELEMENT.exec(selector) ?? [];
      if (name === undefined) own.push({ selectors: [selector], body });
      else {
        if (!parts.has(name)) parts.set(name, `${id}-${parts.size}`);
        shared.push({ selectors: [`::part(${parts.get(name)})${pseudoElement}`], body });
      }
    }
  }
  const marked = html.replace(/<(\w+[^>]* class="([\w-]+)[^"]*")(?: part="([^"]*)")?/g, (tag, start, name, old) =>
    parts.has(name) ? `<${start} part="${old ? `${old} ` : ''}${parts.get(name)}"` : tag,
  );
  // In a layer these rules give way to the page's own, as they would from inside a shadow root.
  return [{ html: marked, css: textOfRules(own) }, `@layer{${textOfRules(shared)}}`];
}

export class PageStyles {
  readonly #options: StyleOptions;
  readonly #pageRules = new Set<string>();
  readonly #rooms = new Set<string>();
  readonly #rules = new Map<string, Rule[]>();
  readonly #looks = new Map<string, Look>();
  readonly #pruned = new Map<string, string>();
  readonly #assetIds = new Map<Asset, string>();
  readonly #assets = new Map<string, { url: string; copies: number }>();
  readonly #sheetUrls = new Map<string, string>();

  constructor(options: StyleOptions) {
    this.#options = options;
  }

  /** A strict CSP refuses `style` attributes. */
  get allowsAttributes(): boolean {
    return this.#options.nonce === undefined && !this.#options.link;
  }

  /** Gives the URL of a font, or of an image by way of `imageUrl`. A linked sheet finds it in its own folder. */
  assetUrl({ type, bytes, url }: Asset): string | undefined {
    if (!bytes) return url;
    const plain = type.startsWith('image/') ? plainImage(bytes) : bytes;
    if (!this.#options.link) return `data:${type};base64,${btoa(Array.from(plain, toCharacter).join(''))}`;
    return this.#store(plain, type, ENDINGS[type] ?? type.replace(/^.*\W/, '')).name;
  }

  /** Gives what stands for an image in a sheet, until `elementFor` knows whether to write it there. */
  imageUrl(asset: Asset): string | undefined {
    if (this.#options.link || !asset.bytes) return this.assetUrl(asset);
    if (!this.#assetIds.has(asset)) {
      const id = hashOf(asset.bytes);
      this.#assetIds.set(asset, id);
      if (!this.#assets.has(id)) this.#assets.set(id, { url: this.assetUrl(asset)!, copies: 0 });
    }
    return `#${this.#assetIds.get(asset)}`;
  }

  /** The rules of a sheet that this markup needs. Sheets with one `key` have one text, which is read only once. */
  prune(key: string, read: () => string, html: string): string {
    // Widgets mostly differ in their texts alone, so that finding their classes and ids is enough to know the rules.
    const shape = key + html.match(/ (?:class|id)="[^"]*"/g)?.join('');
    if (!this.#pruned.has(shape)) {
      if (!this.#rules.has(key)) this.#rules.set(key, rulesOf(read()));
      this.#pruned.set(shape, textOfRules(neededRules(this.#rules.get(key)!, namesIn(html))));
    }
    return this.#pruned.get(shape)!;
  }

  /** Styles the markup of one group. The page's own sheet reaches it only where `isNearPage`: one shadow root down. */
  styleGroup(key: string, read: () => string, html: string, isNearPage: boolean): StyledHtml {
    const css = this.prune(key, read, html);
    if (!isNearPage || this.#options.link) return { html, css };
    let look = this.#looks.get(css);
    if (!look) this.#looks.set(css, (look = { html, css, rules: rulesOf(css), copies: 0 }));
    // A rule of the page's would override one that an at-rule holds.
    if (look.copies++ * css.length <= MAX_REPEATED || css.includes('@container')) return { html, css };
    if (!look.shared || look.html !== html) {
      const [shared, pageRules] = shareLook(Object.assign(look, { html }));
      look.shared = shared;
      this.addToPage(pageRules);
    }
    return look.shared;
  }

  addToPage(css: string): void {
    if (css) this.#pageRules.add(css);
  }

  keepRoom(css: string): void {
    this.#rooms.add(css);
  }

  /** Writes the sheet that keeps room for the elements that have no shadow root. */
  roomsElement(): string {
    return this.#rooms.size > 0 ? this.elementFor([...this.#rooms].join(''), {}) : '';
  }

  /** Writes the `<style>` or `<link>` for some CSS. */
  elementFor(css: string, attributes: Record<string, string | boolean>): string {
    const { nonce, link } = this.#options;
    if (!link) return elementHtml('style', { ...attributes, nonce }, this.#withImages(css).replaceAll('</', '<\\/'));
    if (!this.#sheetUrls.has(css))
      this.#sheetUrls.set(css, this.#store(new TextEncoder().encode(css), 'text/css', 'css').url);
    return elementHtml('link', { ...attributes, nonce, rel: 'stylesheet', href: this.#sheetUrls.get(css) });
  }

  /** Writes the page's own sheet, which most pages do not need. It is called last. */
  pageElement(): string {
    // Its own images may add rules to it.
    const rules = this.#withImages([...this.#pageRules].join(''));
    const images = [...this.#assets].filter(([, image]) => isShared(image));
    const variables = images.map(([id, { url }]) => `--edje--i${id}:url("${url}")`).join(';');
    const css = rules + (variables && `:root{${variables}}`);
    return css && this.elementFor(css, {});
  }

  /** A custom property of the page's reaches into every shadow root. */
  #withImages(css: string): string {
    if (this.#assets.size === 0) return css;
    return css.replace(ASSET_URL, (whole, id: string) => {
      const image = this.#assets.get(id);
      if (!image) return whole;
      image.copies++;
      return isShared(image) ? `var(--edje--i${id})` : `url("${image.url}")`;
    });
  }

  #store(bytes: Uint8Array, type: string, ending: string): { name: string; url: string } {
    const name = `elm-${hashOf(bytes)}${bytes.length.toString(36)}.${ending}`;
    const url: unknown = this.#options.link!({ name, type, bytes });
    if (typeof url !== 'string') throw new TypeError(`The option "link" must return the URL of "${name}" as a string.`);
    return { name, url };
  }
}

const toCharacter = (byte: number): string => String.fromCharCode(byte);

const isShared = ({ url, copies }: { url: string; copies: number }): boolean =>
  (copies - 1) * url.length > MAX_REPEATED;
