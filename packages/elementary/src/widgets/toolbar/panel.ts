import { Skin, type GroupAddress } from '../../theme/skin.ts';
import { create } from '../../support/dom.ts';
import { swallowSized } from '../../theme/measures.ts';
import { trimmed } from './fit.ts';
import { Row, type Cell } from './row.ts';

const PARTS = ['elm.swallow.content', 'elm.swallow.content2'];

/** The panel beside the bar, in which the shrink mode "expand" shows its further items. */
export class Panel {
  readonly element = Object.assign(create('div', 'panel'), { inert: true });
  /** Until then it is given no items. */
  hasOpened = false;
  readonly #rows = [new Row('first-row'), new Row('second-row')];
  readonly #frames = this.#rows.map((row) => create('div', 'viewport scrolls', row.element));
  #skin?: Skin;

  /** As in EFL, the first row takes `perRow` items and the second the rest, but it never has the smaller half. */
  draw(group: GroupAddress | undefined, like: Skin, cells: Cell[], perRow: number, isVertical: boolean): void {
    const old = this.#skin;
    const skin = (this.#skin = Skin.for(group, old));
    if (skin !== old) {
      old?.destroy();
      skin?.edje.mount(this.element);
    }
    if (!skin) return;
    Object.assign(skin.edje, { scale: like.edje.scale, mirrored: like.edje.mirrored });
    const items = cells.filter(({ isSeparator }) => !isSeparator);
    const firstOfSecond = skin.part(PARTS[1]!) && items[Math.max(perRow, Math.ceil(items.length / 2))];
    const split = firstOfSecond ? cells.indexOf(firstOfSecond) : cells.length;
    [cells.slice(0, split), cells.slice(split)].forEach((line, index) => {
      this.#rows[index]!.place(trimmed(line), isVertical, true, 0);
      if (line.length > 0) swallowSized(skin, PARTS[index]!, this.#frames[index]!, { width: 0, height: 0 });
    });
    skin.state(isVertical, 'elm,orient,vertical', 'elm,orient,horizontal');
    const state = this.element.inert ? 'elm,state,close' : firstOfSecond ? 'elm,state,open2' : 'elm,state,open';
    if (skin.changed('state', state)) skin.edje.emit(state, 'elm');
  }

  get isOpen(): boolean {
    return !this.element.inert;
  }

  set isOpen(isOpen: boolean) {
    this.element.inert = !isOpen;
    this.hasOpened ||= isOpen;
  }

  destroy(): void {
    this.#skin?.destroy();
    this.element.remove();
  }
}
