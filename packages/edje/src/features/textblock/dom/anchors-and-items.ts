import { MAX_ANCHOR_GROUPS } from '@elementary-dom/model';
import type { Instance } from '../../../core/instance.ts';
import type { LivePart } from '../../../core/live-part.ts';
import { placedAt, px, StyledElement, type Style } from '../../../dom/styled-element.ts';
import { DomView } from '../../../dom/view.ts';
import { closeInstance, openInstance, resize, setShown } from '../../../lifecycle/lifecycle.ts';
import type { Rect } from '../../../util/geometry.ts';
import { callSafely, warn } from '../../../util/report.ts';
import { blockOf, type ItemProvider } from '../block/block.ts';
import type { TextItem } from '../block/placed.ts';

const boxAt = ({ x, y, width, height }: Rect): Style => ({ ...placedAt(x, y), width: px(width), height: px(height) });

/** These groups are shown for anchors. Their own anchors get no groups, or that could go on without end. */
const anchorGroups = new WeakSet<Instance>();

/** Shows the theme's group under or over each line of each anchor. */
export class AnchorGroups {
  readonly #part: LivePart;
  readonly #source: string;
  readonly #layer: HTMLElement;
  readonly #shown: { box: StyledElement; instance: Instance }[] = [];

  /** `layer` holds the groups, at its place in the stacking order. */
  constructor(part: LivePart, source: string, layer: HTMLElement) {
    this.#part = part;
    this.#source = source;
    this.#layer = layer;
  }

  paint(wanted: Rect[]): void {
    const { instance } = this.#part;
    if (wanted.length > MAX_ANCHOR_GROUPS)
      warn('textblock', `Only the first ${MAX_ANCHOR_GROUPS} anchors get the group "${this.#source}".`);
    const rectangles = wanted.slice(0, anchorGroups.has(instance.root) ? 0 : MAX_ANCHOR_GROUPS);
    for (const gone of this.#shown.splice(rectangles.length)) {
      closeInstance(gone.instance);
      gone.box.element.remove();
    }
    for (const [index, rectangle] of rectangles.entries()) {
      const shown = this.#shown[index] ?? this.#open();
      if (!shown) return;
      shown.box.write({ ...boxAt(rectangle), 'pointer-events': 'none' });
      if (shown.instance.scale !== instance.scale)
        Object.assign(shown.instance, { scale: instance.scale }).invalidate();
      resize(shown.instance, rectangle.width, rectangle.height);
    }
  }

  #open(): { box: StyledElement; instance: Instance } | undefined {
    const { file, clock } = this.#part.instance;
    let instance;
    try {
      instance = openInstance(file, this.#source, clock);
    } catch (error) {
      return void warn(
        'textblock',
        `The anchors' group "${this.#source}" cannot be opened. ${(error as Error).message}`,
      );
    }
    anchorGroups.add(instance);
    const box = new StyledElement();
    this.#layer.append(box.element);
    instance.view = new DomView(instance, box.element, {});
    setShown(instance, true);
    this.#shown.push({ box, instance });
    return { box, instance };
  }
}

/** Shows the application's element in the room of each item. An element that is still wanted is kept. */
export class ItemElements {
  readonly #part: LivePart;
  readonly #layer: HTMLElement;
  #provider: ItemProvider | undefined;
  #cells: { name: string; box: StyledElement }[] = [];

  constructor(part: LivePart, layer: HTMLElement) {
    this.#part = part;
    this.#layer = layer;
  }

  paint(items: TextItem[]): void {
    const provider = blockOf(this.#part).itemProvider;
    const spare = new Set(this.#cells);
    const reusable = provider === this.#provider ? this.#cells : [];
    this.#provider = provider;
    this.#cells = (provider ? items : []).map(({ name, geometry }) => {
      const cell = reusable.find((each) => each.name === name && spare.has(each)) ?? { name, box: new StyledElement() };
      if (!spare.delete(cell)) {
        callSafely(() => cell.box.element.append(provider!(name) ?? ''));
        this.#layer.append(cell.box.element);
      }
      cell.box.write({ ...boxAt(geometry), display: 'grid', grid: '100%/100%', 'place-items': 'stretch' });
      return cell;
    });
    for (const { box } of spare) box.element.remove();
  }
}
