export type TransitObject = HTMLElement | SVGElement;

/** One Web Animation of a transit. Its keyframes are spread over the progress from 0 to 1. */
export interface Track {
  target: Element;
  keyframes: Keyframe[];
  /** What stays where the final state is kept. By default, the values at which the keyframes stopped. */
  rest?(progress: number): Keyframe;
  /** Called when the track neither runs nor is kept. */
  release?(): void;
}

/** A custom effect. */
export interface TransitEffect {
  /** Called on every frame, with the progress after the tween mode. */
  update?(progress: number, objects: readonly TransitObject[]): void;
  /** Called once, when the effect is removed or its transit is deleted. */
  end?(): void;
}

export interface Effect extends TransitEffect {
  /** Called as the transit starts, while the objects still look as they did without it. */
  tracks?(objects: readonly TransitObject[]): Track[];
}

/** A track that leaves nothing behind. */
export const passing = (target: Element, ...keyframes: Keyframe[]): Track => ({ target, keyframes, rest: () => ({}) });

/** By element and property, the function that lets go of a kept value. */
const kept = new WeakMap<Element, Map<string, () => void>>();

function stoppedAt({ target, keyframes }: Track): Keyframe {
  const style = getComputedStyle(target) as unknown as Record<string, string>;
  const properties = Object.keys(keyframes[0]!).filter((key) => key !== 'offset' && key !== 'easing');
  return Object.fromEntries(properties.map((property) => [property, style[property]]));
}

/** Holds what a running track shows now, in place of any value that was kept for the same property. */
export function keepState(track: Track, progress: number): void {
  const { target, release } = track;
  const values = Object.entries(track.rest?.(progress) ?? stoppedAt(track));
  const held = kept.get(target) ?? new Map<string, () => void>();
  kept.set(target, held);
  for (const [property, value] of values) {
    const frame = { [property]: value };
    const animation = target.animate([frame, frame], { fill: 'forwards' });
    // Or the browser would drop it when a later transit, which may keep nothing, ends.
    animation.persist();
    held.get(property)?.();
    held.set(property, () => {
      animation.cancel();
      release?.();
    });
  }
  if (values.length === 0) release?.();
}

export function dropKeptState(element: Element): void {
  kept.get(element)?.forEach((drop) => drop());
  kept.delete(element);
}
