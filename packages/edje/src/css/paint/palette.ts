// This file works out a part's colour, and what its clippers do to that.
import type { Color, Description, Index } from '@elementary-dom/model';
import { paintValueProblem } from '@elementary-dom/model/validate';
import { colorClassLineage, findColorClass } from '../../core/classes.ts';
import {
  classColor,
  cssColor,
  derivationOf,
  derivedProperty,
  scaled,
  times,
  tintedColor,
  WHITE,
  type ColorKey,
  type Tint,
} from '../../dom/color.ts';
import type { StateKey } from '../base/choices.ts';
import { colorProperty, UNIT_PROPERTY, type CssGroup } from '../../core/css-group.ts';
import { Misfit } from '../base/misfit.ts';
import type { Declarations } from '../base/sheet.ts';
import type { Source } from '../base/source.ts';

const clipperKey: StateKey = ({ clipTo }) => clipTo;
const tintKey: StateKey = ({ visible, color, colorClass }) => [visible, color, colorClass];

/** Inside `Choices.cases`, lists a part's clipper, that one's clipper, and so on. */
export function clippersOf({ parts, choices }: Source, part: Index): Index[] {
  const chain: Index[] = [];
  for (let at = part; parts[at]!.type !== 'SPACER';) {
    const { clipTo } = choices.stateOf(at, clipperKey);
    at = clipTo < 0 ? parts[at]!.clipTo : clipTo;
    if (!parts[at]) break;
    if (chain.includes(at)) throw new Misfit(parts[at], 'clip_to', 'it clips itself');
    chain.push(at);
  }
  return chain;
}

export const opacityOf = (alpha: number): string | undefined =>
  alpha < 255 ? `${Math.round(alpha / 0.255) / 1000}` : undefined;

/** Gives the declarations of a `css` block, with their pixels scaled. */
export function themeCss(
  { css }: Description,
  isScaled: boolean,
  properties: readonly (keyof Description['css'])[],
): Declarations {
  const scale = (value: string): string =>
    value.replace(/(?<![\w.#-])(-?[\d.]+)px\b/g, `calc($1*var(${UNIT_PROPERTY}))`);
  return Object.fromEntries(
    properties.flatMap((name) => (css[name] ? [[name, isScaled ? scale(css[name]) : css[name]]] : [])),
  );
}

export class Palette {
  readonly colors: CssGroup['colors'] = [];
  readonly foldedClasses = new Set<string>();
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** The group's element gives each colour class a property, which the parts read. */
  get definitions(): Declarations {
    const { file } = this.#source;
    const definitions: Declarations = {};
    this.colors.forEach(([name, key], place) => {
      for (const each of colorClassLineage(file, name).flat()) {
        const derivation = derivationOf(file, each);
        const problem = derivation && paintValueProblem(derivation);
        if (problem) throw new Misfit(undefined, `web.color:${each}`, problem);
        if (derivation) definitions[derivedProperty(each)] = derivation;
      }
      definitions[colorProperty(place)] = classColor({ file, isBare: true }, name, key);
    });
    return definitions;
  }

  classCss(name: string, key: ColorKey = 'color'): string {
    let place = this.colors.findIndex((each) => each[0] === name && each[1] === key);
    if (place < 0) place = this.colors.push([name, key]) - 1;
    return `var(${colorProperty(place)})`;
  }

  /** Inside `Choices.cases`, gives all that a part's clippers do to its colour and visibility. */
  tintOf(part: Index): Tint & { visible: boolean } {
    const { choices, file } = this.#source;
    let tint: Tint & { visible: boolean } = { color: WHITE, visible: true };
    for (const clipper of clippersOf(this.#source, part).reverse()) {
      const { color, colorClass, visible } = choices.stateOf(clipper, tintKey);
      const found = findColorClass({ file, isBare: true }, colorClass);
      const own = found ? times(color, found.color) : color;
      if (colorClass) this.foldedClasses.add(colorClass);
      tint = {
        color: times(own, tint.color),
        live: colorClass
          ? scaled(this.classCss(colorClass), times(color, tint.color))
          : tint.live && scaled(tint.live, own),
        visible: visible && tint.visible,
      };
    }
    return tint;
  }

  /** Gives one of a state's colours under a tint, but for the tint's alpha, which becomes the element's opacity. */
  colorOf(state: Description, tint: Tint, key: ColorKey = 'color'): string {
    const own: Color = state[key];
    if (!state.colorClass)
      return tint.live
        ? tintedColor(own, tint)
        : cssColor(times(own, tint.color).with(3, own[3]).map(Math.round) as Color);
    const alpha = own[3] === 0 ? '0' : own[3] < 255 ? `calc(alpha*${opacityOf(own[3])})` : undefined;
    return scaled(this.classCss(state.colorClass, key), times(own, tint.color), alpha);
  }
}
