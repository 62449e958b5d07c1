/** How a genlist's data becomes rows. Its functions are called only for the rows that show. */
export interface GenlistItemClass<Data = unknown> {
  /** The item style: the row's group is `elm/genlist/item/ITEM_STYLE/STYLE`. */
  style?: string | ((item: Data) => string | undefined);
  /** Plain text for a part that the group's data item `texts` names. */
  text?(item: Data, part: string): string | undefined;
  /** An element for a part that `contents` names. It is a child of the list for as long as its row shows. */
  content?(item: Data, part: string): HTMLElement | undefined;
  /** Whether a state that `states` names is active. */
  state?(item: Data, name: string): boolean;
  disabled?(item: Data): boolean;
  /** False for a row that is only there to be read. By default, that is a row of the style "group_index". */
  selectable?(item: Data): boolean;
  /** What stands for the item in `value` and in a form. The default is its main text. */
  value?(item: Data): string;
}

/** What the default item class reads. A string will do for `{ text }`. */
export interface GenlistItem {
  text?: string;
  /** The second line of the style "double_label". */
  subtext?: string;
  /** The name of a standard icon. */
  icon?: string;
  style?: string;
  disabled?: boolean;
  value?: string;
}

const fieldsOf = (item: unknown): GenlistItem => (typeof item === 'object' ? (item ?? {}) : { text: `${item}` });

const DEFAULT_CLASS: GenlistItemClass = {
  style: (item) => fieldsOf(item).style,
  text: (item, part) =>
    part === 'elm.text' ? fieldsOf(item).text : part === 'elm.text.sub' ? fieldsOf(item).subtext : undefined,
  content(item, part) {
    const name = part === 'elm.swallow.icon' && fieldsOf(item).icon;
    return name ? Object.assign(document.createElement('elm-icon'), { name }) : undefined;
  },
  disabled: (item) => !!fieldsOf(item).disabled,
};

/** Asks an item class, and the default class for what that leaves out. What it throws is reported, and stops nothing. */
export class ItemReader {
  readonly itemClass: GenlistItemClass;

  constructor(itemClass: GenlistItemClass) {
    this.itemClass = itemClass;
  }

  style(item: unknown): string {
    const { style } = this.itemClass;
    return ((typeof style === 'string' ? style : this.#ask('style', item)) as string) || 'default';
  }

  text(item: unknown, part = 'elm.text'): string {
    return `${this.#ask('text', item, part) ?? ''}`;
  }

  content(item: unknown, part: string): HTMLElement | undefined {
    const content = this.#ask('content', item, part);
    if (!content || content instanceof Element) return (content as HTMLElement) || undefined;
    reportError(new TypeError(`An item class gave ${typeof content} for "${part}", and not an element.`));
  }

  state(item: unknown, name: string): boolean {
    return !!this.#ask('state', item, name);
  }

  isDisabled(item: unknown): boolean {
    return !!this.#ask('disabled', item);
  }

  isChoosable(item: unknown): boolean {
    return !this.isDisabled(item) && !!(this.#ask('selectable', item) ?? this.style(item) !== 'group_index');
  }

  value(item: unknown): string {
    return `${this.#ask('value', item) ?? fieldsOf(item).value ?? this.text(item)}`;
  }

  #ask(name: keyof GenlistItemClass, item: unknown, key?: string): unknown {
    const source = this.itemClass[name] ? this.itemClass : DEFAULT_CLASS;
    try {
      return (source[name] as ((item: unknown, key?: string) => unknown) | undefined)?.call(source, item, key);
    } catch (error) {
      reportError(error);
    }
  }
}
