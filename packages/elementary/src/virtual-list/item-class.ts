/**
 * How the data of a genlist or a gengrid becomes rows. Its functions are called only for the rows that show, except that a
 * tree asks `expanded`, and a grid `style`, of every item.
 */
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
  /** In a tree, the items inside this one. While a promise of them is pending, the row is open and busy. */
  children?(item: Data): Iterable<Data> | PromiseLike<Iterable<Data>> | undefined;
  /** In a tree, whether the item can be opened. With this, `children` is not called until it is. */
  hasChildren?(item: Data): boolean;
  /** In a tree, whether the item is open at first. */
  expanded?(item: Data): boolean;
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
  /** In a tree, the items inside this one. */
  children?: readonly (GenlistItem | string)[];
  /** In a tree, whether it is open at first. */
  expanded?: boolean;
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
  children: (item) => fieldsOf(item).children,
  expanded: (item) => !!fieldsOf(item).expanded,
};

const isPromise = (value: unknown): value is PromiseLike<unknown> => !!(value as PromiseLike<unknown> | null)?.then;

function listOfChildren(children: unknown): unknown[] {
  if (typeof children === 'object' && children && Symbol.iterator in children) return [...(children as unknown[])];
  if (children)
    reportError(new TypeError(`An item's children must be a list of items, not of the type ${typeof children}.`));
  return [];
}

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

  isHeading(item: unknown): boolean {
    return this.style(item) === 'group_index';
  }

  isChoosable(item: unknown): boolean {
    return !this.isDisabled(item) && !!(this.#ask('selectable', item) ?? !this.isHeading(item));
  }

  value(item: unknown): string {
    return `${this.#ask('value', item) ?? fieldsOf(item).value ?? this.text(item)}`;
  }

  /** Whether children are to be left unread until their parent opens. */
  get isLazy(): boolean {
    return !!this.itemClass.hasChildren;
  }

  hasChildren(item: unknown): boolean {
    if (this.isLazy) return !!this.#ask('hasChildren', item);
    const children = this.#ask('children', item);
    return Array.isArray(children) ? children.length > 0 : !!children;
  }

  /** A promise that fails is reported, and gives nothing. */
  children(item: unknown): unknown[] | PromiseLike<unknown[] | undefined> {
    const children = this.#ask('children', item);
    return isPromise(children)
      ? children.then(listOfChildren, (error) => void reportError(error))
      : listOfChildren(children);
  }

  startsExpanded(item: unknown): boolean {
    return !!this.#ask('expanded', item);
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
