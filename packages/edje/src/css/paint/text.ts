// This file sets the text of TEXT and TEXTBLOCK parts. A part is a flex box, and its text is the one item in it.
import {
  hasTextProperties,
  lookUp,
  TEXT_PROPERTIES,
  type Description,
  type Index,
  type Part,
} from '@elementary-dom/model';
import { applyTextClass } from '../../core/classes.ts';
import { scaled, tintedColor, WHITE, type ColorKey, type Tint } from '../../dom/color.ts';
import { effectPadding } from '../../features/text-effects/padding.ts';
import { textShadows } from '../../features/text-effects/shadows.ts';
import { parseFontName, PIXELS_PER_UNIT } from '../../features/text/font-names.ts';
import { baseOf, flowingStyle } from '../../features/textblock/markup/flowing-style.ts';
import { fontNameOf, type Format } from '../../features/textblock/markup/format.ts';
import type { StateKey } from '../base/choices.ts';
import { hashOf, SCALE_PROPERTY, UNIT_PROPERTY } from '../../core/css-group.ts';
import { wraps } from '../../core/text.ts';
import { Misfit } from '../base/misfit.ts';
import type { Declarations } from '../base/sheet.ts';
import type { Source } from '../base/source.ts';
import { themeCss, type Palette } from './palette.ts';

/** This undoes what text in the theme's own font would inherit from the page. */
const PLAIN_TEXT: Declarations = {
  'line-height': 'normal',
  'letter-spacing': 'normal',
  'word-spacing': 'normal',
  'text-transform': 'none',
};

const PLACES = [
  new Map([
    [0, 'left'],
    [0.5, 'center'],
    [1, 'right'],
  ]),
  new Map([
    [0, 'start'],
    [0.5, 'center'],
    [1, 'end'],
  ]),
];

const typeKey: StateKey = ({ text, css }) => [
  { ...text, text: '', domain: '' },
  TEXT_PROPERTIES.map((name) => css[name]),
];

/** Text is aligned from the left even in a mirrored group, unless it asks to follow the direction of writing. */
const placeOf = (align: number, axis: number): string | undefined =>
  align < 0 && !axis ? 'start' : PLACES[axis]!.get(align);

export class TextWriter {
  readonly fonts = new Map<Index, string>();
  readonly #source: Source;
  readonly #palette: Palette;

  constructor(source: Source, palette: Palette) {
    this.#source = source;
    this.#palette = palette;
  }

  /** Inside `Choices.cases`, gives the declarations of the part's box. */
  boxOf(part: Index): Declarations {
    const { align } = this.#source.choices.stateOf(part, typeKey).text;
    const { type, entry } = this.#source.parts[part]!;
    return {
      'justify-content': type === 'TEXT' && (placeOf(align[0], 0) ?? 'left'),
      'align-items': entry.mode === 'none' && (placeOf(align[1], 1) ?? 'start'),
    };
  }

  /** Inside `Choices.cases`, gives the declarations that set the text, whatever its colour. */
  typeOf(part: Index): Declarations {
    const model = this.#source.parts[part]!;
    const state = this.#source.choices.stateOf(part, typeKey);
    const format = model.type === 'TEXTBLOCK' ? this.#formatOf(part) : undefined;
    const { 'font-size': size, ...own } = themeCss(
      state,
      false,
      TEXT_PROPERTIES.filter((name) => name !== 'font'),
    );
    const scale = model.scale ? `*var(${SCALE_PROPERTY})` : '';
    const fontSize = size || (state.css.font && model.scale && '1em');
    return {
      ...(state.css.font ? {} : this.#themeFont(part, format)),
      ...(format ? this.#block(state, format) : this.#line(model, state)),
      ...own,
      ...(fontSize && { 'font-size': /^[\d.]|\(/.test(fontSize) ? `calc(${fontSize}${scale})` : fontSize }),
    };
  }

  /** Inside `Choices.cases`, gives the declarations that colour the text. */
  inkOf(part: Index, state: Description, tint: Tint): Declarations {
    const { type, effect, shadowDirection } = this.#source.parts[part]!;
    const colorOf = (key: ColorKey): string => this.#palette.colorOf(state, tint, key);
    if (type === 'TEXTBLOCK') {
      const { color, colorClass, name } = this.#formatOf(part).inks.color;
      const named = colorClass ? this.#palette.classCss(colorClass) : name;
      return { color: named ? scaled(named, tint.color) : tintedColor(color, tint) };
    }
    // EFL draws no glow or soft outline that names a direction, and nothing at all for clear text.
    const isLost = (/glow|soft-outline/.test(effect) && shadowDirection !== 'bottom-right') || state.color[3] === 0;
    if (effect === 'none' || isLost) return { color: colorOf('color') };
    // Each copy of the text fades by itself, which is darker than fading them as one.
    const fade = tint.color[3] < 255 ? `calc(alpha*${tint.color[3] / 255})` : undefined;
    const [color, second, third] = (['color', 'color2', 'color3'] as const).map((key) =>
      scaled(colorOf(key), WHITE, fade),
    );
    const colors = {
      outline: 'var(--edje--2)',
      glow: 'var(--edje--2)',
      shadow: 'var(--edje--3)',
      glow2: 'var(--edje--3)',
    };
    return {
      color,
      opacity: undefined,
      '--edje--2': second,
      '--edje--3': third,
      'text-shadow': textShadows(effect, shadowDirection, colors),
    };
  }

  /** Gives the description whose font or style a part takes: its own, or that of its `text.source`. */
  #styledState(part: Index): Description {
    const { choices, parts } = this.#source;
    const state = choices.stateOf(part, typeKey);
    return parts[state.text.source] ? choices.stateOf(state.text.source, typeKey) : state;
  }

  #formatOf(part: Index): Format {
    const { file } = this.#source;
    const style = lookUp(file.styles, this.#styledState(part).text.style) ?? { tags: [] };
    return baseOf(file, style);
  }

  #themeFont(part: Index, format: Format | undefined): Declarations {
    const { file, parts, choices } = this.#source;
    const own = choices.stateOf(part, typeKey).text;
    const styled = applyTextClass({ file, isBare: true }, this.#styledState(part).text);
    const ownFamily = (name: string): string | undefined => {
      const index = file.fonts.findIndex((font) => font.name === name);
      const asset = file.fonts[index]?.asset;
      if (asset && !this.fonts.has(index)) this.fonts.set(index, `edje-${hashOf(asset.bytes ?? asset.url ?? '')}`);
      return this.fonts.get(index);
    };
    const name = format ? fontNameOf(format) : styled.font;
    const { style, weight, stretch, families } = parseFontName(ownFamily(name) ?? name, ownFamily);
    if (
      !choices.stateOf(part, typeKey).css['line-height'] &&
      file.fonts.some((font) => [name, name.split(/[:,]/)[0]].includes(font.name))
    ) {
      throw new Misfit(
        undefined,
        'text.font',
        "script reads the height of a line from the theme's font, unless css gives a line-height",
      );
    }
    const [smallest, largest] = own.sizeRange;
    const wanted = format?.size ?? (applyTextClass({ file, isBare: true }, own).size || styled.size);
    const size = wanted < 1 ? 1 : largest > 0 && wanted > largest ? largest : Math.max(wanted, smallest);
    return {
      ...PLAIN_TEXT,
      'font-family': families,
      'font-style': style,
      'font-weight': weight,
      'font-stretch': stretch,
      'font-size': parts[part]!.scale
        ? `calc(round(down,${size + 0.001}*var(${UNIT_PROPERTY}),1px)*${PIXELS_PER_UNIT})`
        : `${size * PIXELS_PER_UNIT}px`,
    };
  }

  #line(model: Part, state: Description): Declarations {
    const { align, ellipsis } = state.text;
    const [left, right, top, bottom] = effectPadding(model.effect, model.shadowDirection);
    const isCut = ellipsis >= 0 && !wraps(state);
    const [across, down] = align.map((share, axis) => (placeOf(share, axis) ? 0 : share * 100));
    return {
      'white-space': 'pre',
      'unicode-bidi': !hasTextProperties(state.css) && 'plaintext',
      'text-align': wraps(state) ? (placeOf(align[0], 0) ?? 'center') : 'start',
      'overflow-wrap': wraps(state) && 'break-word',
      'min-width': (isCut || wraps(state)) && '0',
      'overflow-x': isCut && 'clip',
      'text-overflow': isCut && 'ellipsis',
      padding: model.effect !== 'none' && `${top}px ${right}px ${bottom}px ${left}px`,
      left: !!across && `${across}%`,
      top: !!down && `${down}%`,
      translate: !!(across || down) && `${-across!}% ${-down!}%`,
    };
  }

  #block(state: Description, format: Format): Declarations {
    return { flex: 'auto', 'min-width': '0', 'overflow-x': 'clip', ...flowingStyle(format, wraps(state)) };
  }
}
