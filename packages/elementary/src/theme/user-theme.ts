import { warnOnce } from '../support/warn.ts';
import { setThemeOrder, themeOrder, type ThemeOrderOptions } from './order.ts';
import { Theme, type ThemeLoadOptions } from './theme.ts';

export interface UserThemeOptions extends Pick<ThemeOrderOptions, 'locate'> {
  /** Where in `localStorage` the order is kept. The default is "ELM_THEME". */
  key?: string;
}

/**
 * The end user's own order of files, which is searched before the application's base files. It is kept in
 * `localStorage`, so it holds for later visits and for the site's other tabs.
 */
export class UserTheme {
  /** Resolves when the stored order is in the theme. One that does not load gives a warning, and is passed over. */
  readonly ready: Promise<void>;
  readonly #theme: Theme;
  readonly #key: string;
  readonly #locate: UserThemeOptions['locate'];
  /** Loads the files, so that a slow choice cannot undo a later one. */
  readonly #loader = new Theme();

  constructor(theme: Theme, { key = 'ELM_THEME', locate }: UserThemeOptions = {}) {
    this.#theme = theme;
    this.#key = key;
    this.#locate = locate;
    this.ready = this.#restore();
    // A null key says that the whole storage was cleared.
    globalThis.addEventListener?.('storage', (event) => (event.key ?? key) === key && this.#restore());
  }

  /** The order in force. It is "default" where the user has chosen nothing. */
  get order(): string {
    return themeOrder(this.#loader);
  }

  /** Loads an order, and stores it once it has loaded. "default" gives the application's theme back. */
  async choose(order: string, { signal }: ThemeLoadOptions = {}): Promise<void> {
    await this.#apply(order, signal);
    try {
      if (this.#loader.layers.base.length > 0) localStorage.setItem(this.#key, this.order);
      else localStorage.removeItem(this.#key);
    } catch (error) {
      warnOnce('user-theme', `The chosen theme lasts only for this visit. ${(error as Error).message}`);
    }
  }

  async #apply(order: string, signal?: AbortSignal): Promise<void> {
    await setThemeOrder(this.#loader, order, { signal, locate: this.#locate });
    this.#theme.layers.chosen = this.#loader.layers.base;
    this.#theme.flush();
  }

  async #restore(): Promise<void> {
    try {
      await this.#apply(globalThis.document ? (localStorage.getItem(this.#key) ?? '') : '');
    } catch (error) {
      warnOnce('user-theme', `The theme that "${this.#key}" names is not used. ${(error as Error).message}`);
    }
  }
}
