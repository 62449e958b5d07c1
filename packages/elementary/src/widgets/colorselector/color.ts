import { warnOnce } from '../../support/warn.ts';

/** Hue from 0 to 360, and saturation and lightness from 0 to 100. */
export type Hsl = readonly [hue: number, saturation: number, lightness: number];

/** `#rgb` or `#rrggbb` as `#rrggbb` in lower case, or `undefined` for any other text. */
export function parseHex(text: string): string | undefined {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** As in `<input type="color">`, a text that is not a colour counts as black. */
export function readColor(text: string): string {
  const color = parseHex(text);
  if (text && !color) warnOnce('bad-attribute', `A colour selector takes #rrggbb or #rgb, not "${text}".`);
  return color ?? '#000000';
}

export function hslOf(hex: string): Hsl {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255) as [
    number,
    number,
    number,
  ];
  const [low, high] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  const chroma = high - low;
  const lightness = (high + low) / 2;
  if (chroma === 0) return [0, 0, lightness * 100];
  const angle =
    high === red ? green - blue + 6 * chroma : high === green ? blue - red + 2 * chroma : red - green + 4 * chroma;
  return [
    ((angle / chroma) % 6) * 60,
    Math.min(100, (100 * chroma) / (1 - Math.abs(2 * lightness - 1))),
    lightness * 100,
  ];
}

export function hexOf([hue, saturation, lightness]: Hsl): string {
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness);
  const channels = [0, 8, 4].map((shift) => {
    const place = (shift + hue / 30) % 12;
    const level = lightness - reach * Math.max(-1, Math.min(place - 3, 9 - place, 1));
    return Math.round((level * 255) / 100)
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}
