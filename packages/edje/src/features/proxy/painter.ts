import { MAX_PROXY_COPIES, type Color } from '@elementary-dom/model';
import type { LivePart } from '../../core/live-part.ts';
import type { Plan } from '../../core/plan.ts';
import { clipOf, NO_CLIP, withColorOf, type Clip } from '../../dom/clip.ts';
import { times } from '../../dom/color.ts';
import { ancestorsOf } from '../../dom/nesting.ts';
import { painters, type Painter } from '../../dom/painters.ts';
import { PartView } from '../../dom/part-view.ts';
import { placedAt, px, StyledElement, type Style } from '../../dom/styled-element.ts';
import type { Rect } from '../../util/geometry.ts';
import { warn } from '../../util/report.ts';

/** This is one tile, with a copy of the source and of the parts nested in it. */
interface Tile {
  box: StyledElement;
  views: Map<LivePart, PartView>;
}

/**
 * These are the proxies that are being painted, outermost first. `copiesLeft` counts the copies that they may still
 * make.
 */
const painting = new Set<LivePart>();
let copiesLeft = 0;

function sourceOf({ instance, state, to, position }: LivePart): LivePart | undefined {
  return instance.parts[(to && position >= 0.5 ? to : state).proxy.source];
}

const proxyIndexes = new WeakMap<Plan, number[]>();

export function isHiddenSource(part: LivePart): boolean {
  const { plan, parts } = part.instance;
  let indexes = proxyIndexes.get(plan);
  if (!indexes)
    proxyIndexes.set(plan, (indexes = parts.flatMap(({ model, index }) => (model.type === 'PROXY' ? index : []))));
  return indexes.some((index) => !parts[index]!.state.proxy.sourceVisible && sourceOf(parts[index]!) === part);
}

/** Gives where the tiles start along one axis. */
function tileStarts(origin: number, tile: number, extent: number): number[] {
  const first = ((origin % tile) - tile) % tile;
  const count = tile > 0 ? Math.min(Math.ceil((extent - first) / tile), MAX_PROXY_COPIES + 1) : 0;
  return Array.from({ length: count }, (_, index) => first + index * tile);
}

/** Paints a PROXY: an IMAGE's bare picture, or any other part drawn again and scaled to each tile. */
export class ProxyPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;
  #source: LivePart | undefined;
  #picture: { box: StyledElement; painter: Painter } | undefined;
  readonly #tiles: Tile[] = [];

  constructor(part: LivePart, { element }: StyledElement) {
    this.#part = part;
    this.#element = element;
  }

  paint(style: Style, clip: Clip): void {
    const part = this.#part;
    const source = painting.has(part) ? undefined : sourceOf(part);
    if (source !== this.#source) this.destroy();
    this.#source = source;
    style.overflow = 'clip';
    if (source?.model.type === 'IMAGE' && !source.model.nestedChildren) return this.#paintPicture(source, clip);
    if (!source) return;
    if (painting.size === 0) copiesLeft = MAX_PROXY_COPIES;
    painting.add(part);
    try {
      const tint = withColorOf(part, clip);
      style.opacity = `${tint.color[3] / 255}`;
      this.#paintTiles(source, tint);
    } finally {
      painting.delete(part);
    }
  }

  destroy(): void {
    this.#picture?.painter.destroy?.();
    this.#picture = undefined;
    this.#keepTiles(0);
    this.#element.replaceChildren();
  }

  #paintPicture(source: LivePart, clip: Clip): void {
    const { solved } = this.#part;
    if (!this.#picture) {
      const box = new StyledElement(this.#element.appendChild(document.createElement('canvas')));
      this.#picture = { box, painter: new painters.IMAGE!(this.#part, box, true) };
    }
    solved.image = { index: source.solved.image!.index, border: [0, 0, 0, 0], borderScale: 1 };
    const style = { ...placedAt(0, 0), width: '100%', height: '100%' };
    this.#picture.painter.paint(style, { ...clip, color: clip.color.with(3, 255) as Color });
    this.#picture.box.write(style);
  }

  /**
   * Gives the source's own clip under the proxy's colour, whose alpha is already the element's. EFL applies that clip
   * whatever `source_clip` says.
   */
  #clipFor({ instance, solved }: LivePart, { color, live }: Clip): Clip {
    const own = clipOf(instance.parts[solved.clipTo], []);
    return { ...own, color: times(own.color, color.with(3, 255) as Color), live: own === NO_CLIP ? live : undefined };
  }

  #paintTiles(source: LivePart, tint: Clip): void {
    const { fill, width, height } = this.#part.solved;
    const area: Rect = source.solved.line ?? source.solved;
    const shows = area.width > 0 && area.height > 0;
    let count = 0;
    for (const y of shows ? tileStarts(fill!.y, fill!.height, height) : []) {
      for (const x of tileStarts(fill!.x, fill!.width, width)) {
        if (copiesLeft <= 0) {
          warn(
            'limit',
            `Part "${this.#part.model.name}" needs over ${MAX_PROXY_COPIES} copies; the rest are left out.`,
          );
          break;
        }
        const { box, views } = (this.#tiles[count++] ??= this.#createTile(source));
        copiesLeft -= views.size;
        const style = placedAt(x, y);
        style.transform += ` scale(${fill!.width / area.width},${fill!.height / area.height}) translate(${px(-area.x)},${px(-area.y)})`;
        style.clip = `rect(${px(area.y)},${px(area.x + area.width)},${px(area.y + area.height)},${px(area.x)})`;
        box.write(style);
        for (const [part, view] of views) {
          const clip = this.#clipFor(part, tint);
          if (part.solved.visible && clip.visible) view.paint(clip, {});
          else view.hide();
        }
      }
    }
    this.#keepTiles(count);
  }

  #keepTiles(count: number): void {
    for (const { box, views } of this.#tiles.splice(count)) {
      for (const view of views.values()) view.destroy();
      box.element.remove();
    }
  }

  #createTile(source: LivePart): Tile {
    const { plan, parts } = source.instance;
    const box = new StyledElement(this.#element.appendChild(document.createElement('div')));
    const views = new Map<LivePart, PartView>();
    box.element.inert = true;
    for (let at = source.index; at === source.index || ancestorsOf(plan, at).includes(source.index); at++) {
      if (at > source.index && plan.clippers.has(at)) continue;
      const view = new PartView(parts[at]!, true);
      views.set(parts[at]!, view);
      box.element.append(view.element);
    }
    return { box, views };
  }
}
