import { Skin } from '../../theme/skin.ts';
import type { Theme } from '../../theme/theme.ts';

export interface PartCursor {
  /** One of CSS's cursors, or one of Elementary's, such as "hand1" or "xterm". */
  name: string;
  /** The style of the theme's `elm/cursor/NAME/STYLE`. */
  style: string;
  /** With `false` the theme's group is the cursor, where it has one. */
  engineOnly: boolean;
}

/** The CSS cursors that stand for Elementary's. */
const STANDS_FOR = {
  default: 'arrow left_ptr right_ptr center_ptr top_left_arrow',
  pointer: 'hand1 hand2',
  text: 'xterm',
  wait: 'watch clock',
  help: 'question_arrow',
  move: 'fleur',
  cell: 'plus',
  crosshair: 'cross cross_reverse diamond_cross tcross target',
  none: 'blank',
  'not-allowed': 'x circle pirate',
  'ew-resize': 'sb_h_double_arrow',
  'ns-resize': 'sb_v_double_arrow double_arrow',
  'n-resize': 'top_side top_tee sb_up_arrow based_arrow_up',
  's-resize': 'bottom_side bottom_tee sb_down_arrow based_arrow_down',
  'w-resize': 'left_side left_tee sb_left_arrow',
  'e-resize': 'right_side right_tee sb_right_arrow',
  'nw-resize': 'top_left_corner ul_angle',
  'ne-resize': 'top_right_corner ur_angle',
  'sw-resize': 'bottom_left_corner ll_angle',
  'se-resize': 'bottom_right_corner lr_angle sizing',
};

export const cssCursor = (name: string): string =>
  Object.entries(STANDS_FOR).find(([, names]) => names.split(' ').includes(name))?.[0] ?? name;

export const findCursorGroup = (theme: Theme, { name, style, engineOnly }: PartCursor): ReturnType<Theme['find']> =>
  engineOnly ? undefined : theme.resolve('cursor', name, style, true);

/** A theme's group that follows the pointer, above everything on the page. */
export class ThemedCursor {
  readonly #element = Object.assign(document.createElement('div'), {
    popover: 'manual',
    inert: true,
    className: 'cursor',
  });
  #skin?: Skin;
  #pointer = { clientX: 0, clientY: 0 };

  constructor(host: HTMLElement) {
    host.shadowRoot!.append(this.#element);
    for (const type of ['pointerover', 'pointermove'] as const)
      host.addEventListener(type, (event) => this.follow(event), true);
  }

  /** With no group, hides it. */
  show(found: ReturnType<Theme['find']>): void {
    const old = this.#skin;
    const skin = (this.#skin = Skin.for(found, old));
    if (skin === old) return;
    old?.destroy();
    if (this.#element.isConnected) this.#element.togglePopover(!!skin);
    skin?.edje.mount(this.#element, { fit: true });
    skin?.edje.on('recalc', () => this.follow(this.#pointer));
  }

  follow({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): void {
    this.#pointer = { clientX, clientY };
    const { x = 0, y = 0, width = 0, height = 0 } = this.#skin?.part('elm.swallow.hotspot')?.geometry ?? {};
    this.#element.style.translate = `${clientX - x - (width >> 1)}px ${clientY - y - (height >> 1)}px`;
  }
}
