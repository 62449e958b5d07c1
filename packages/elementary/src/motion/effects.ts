// The effects that work on each object alone.
import type { Point, Size } from '@elementary-dom/edje/toolkit';
import { finite, oneOf } from '../support/checks.ts';
import type { Effect, Track, TransitObject } from './track.ts';

export type WipeType = 'hide' | 'show';
export type WipeDirection = 'left' | 'right' | 'up' | 'down';

export const onEach = (tracksOf: (target: TransitObject, style: CSSStyleDeclaration) => Track[]): Effect => ({
  tracks: (objects) => objects.flatMap((target) => tracksOf(target, getComputedStyle(target))),
});

const between = <Value>(ends: Value[], frame: (value: Value, style: CSSStyleDeclaration) => Keyframe): Effect =>
  onEach((target, style) => [{ target, keyframes: ends.map((value) => frame(value, style)) }]);

/** The items of a computed value. */
const itemsOf = (value: string): string[] => (value === 'none' ? [] : (value.match(/calc\([^)]*\)|\S+/g) ?? []));

// These three build on the computed value. With `composite: 'add'` the browser would run them on the main thread.

export function translation(from: Point, to: Point): Effect {
  finite('addTranslation', from.x, from.y, to.x, to.y);
  return between([from, to], ({ x, y }, style) => {
    const [left = '0px', top = '0px', depth = ''] = itemsOf(style.translate);
    return { translate: `calc(${left} + ${x}px) calc(${top} + ${y}px) ${depth}` };
  });
}

export function zoom(from: number, to: number): Effect {
  finite('addZoom', from, to);
  return between([from, to], (rate, style) => {
    const [x = 1, y = x, z = 1] = itemsOf(style.scale).map(Number);
    return { scale: `${x * rate} ${y * rate} ${z}` };
  });
}

export function rotation(from: number, to: number): Effect {
  finite('addRotation', from, to);
  return between([from, to], (degrees, style) => {
    const [angle = '0', ...hasAxis] = itemsOf(style.rotate);
    if (hasAxis.length > 0) return { transform: `rotate(${degrees}deg) ${itemsOf(style.transform).join(' ')}` };
    return { rotate: `${parseFloat(angle) + degrees}deg` };
  });
}

export function resizing(from: Size, to: Size): Effect {
  finite('addResizing', from.width, from.height, to.width, to.height);
  const pixels = (length: number): string => `${Math.max(0, length)}px`;
  return between([from, to], (size) => ({
    width: pixels(size.width),
    height: pixels(size.height),
    boxSizing: 'border-box',
  }));
}

/** The sides in CSS's order, each named by the way in which that side's edge moves as it closes in. */
const CLOSING: readonly WipeDirection[] = ['down', 'left', 'up', 'right'];

export const visibility = (isVisible: boolean): Keyframe => ({ visibility: isVisible ? 'visible' : 'hidden' });

export function wipe(type: WipeType, direction: WipeDirection): Effect {
  const shows = oneOf('wipe type', type, ['hide', 'show']) === 'show';
  const side = (CLOSING.indexOf(oneOf('wipe direction', direction, CLOSING)) + (shows ? 2 : 0)) % 4;
  const cut = (isCut: boolean): Keyframe => ({
    clipPath: `inset(${CLOSING.map((_, index) => (isCut && index === side ? '100%' : '0%')).join(' ')})`,
    ...visibility(true),
  });
  const rest = (progress: number): Keyframe => visibility(progress >= 0.5 === shows);
  return onEach((target) => [{ target, keyframes: [cut(shows), cut(!shows)], rest }]);
}

const hasSource = (object: TransitObject): object is HTMLImageElement => object.matches('img, elm-icon');

export function imageAnimation(images: readonly (string | URL)[]): Effect {
  const urls = images.map(String);
  if (urls.length === 0) throw new RangeError('addImageAnimation takes at least one image.');
  const preloaded = urls.map((src) => Object.assign(new Image(), { src }));
  const keyframes = [...urls, urls.at(-1)!].map((url) => ({
    backgroundImage: `url("${CSS.escape(url)}")`,
    easing: 'step-end',
  }));
  return {
    tracks: (objects) => objects.filter((object) => !hasSource(object)).map((target) => ({ target, keyframes })),
    update(progress, objects) {
      const url = urls[Math.max(0, Math.min(Math.floor(progress * urls.length), urls.length - 1))]!;
      for (const image of objects.filter(hasSource)) if (image.getAttribute('src') !== url) image.src = url;
    },
    end: () => void preloaded.splice(0),
  };
}
