// While a program runs, the group's element has a class for it. That class gives CSS the program's time and curve.
import type { Program, Transition } from '@elementary-dom/model';
import { easeAlong } from '../features/curves/factor-curves.ts';
import { programClass } from '../core/css-group.ts';
import { IMAGE_PROPERTY } from './paint/picture.ts';
import type { Sheet, Target, Variation } from './base/sheet.ts';
import { durationCss, hasTransitionBetween, takesTime, type Source } from './base/source.ts';

/** A curve may stray from Edje's by this share of the way. */
const TOLERANCE = 0.005;
const MOST_SEGMENTS = 128;

function easing({ curve, factors }: Transition): string {
  const at = (position: number): number => easeAlong(curve, position, factors) || 0;
  const strays = (segments: number): boolean =>
    Array.from({ length: segments * 3 }, (_, step) => (step + 0.5) / 3).some((place) => {
      const [before, after] = [at(Math.floor(place) / segments), at(Math.ceil(place) / segments)];
      return Math.abs(before + (after - before) * (place % 1) - at(place / segments)) > TOLERANCE;
    });
  let segments = 1;
  while (segments < MOST_SEGMENTS && strays(segments)) segments *= 2;
  const points = Array.from({ length: segments + 1 }, (_, step) => Number(at(step / segments).toFixed(3)));
  return segments === 1 ? 'linear' : `linear(${points.join().replace(/\b0\./g, '.')})`;
}

/** Lists the properties of a target that a program can change. */
function changedBy(source: Source, program: Program, { cases, properties }: Variation): string[] {
  if (!cases.some(({ deciders }) => deciders.some((part) => program.targets.includes(part)))) return [];
  const pairs = cases.flatMap((first) =>
    cases
      .filter((second) => hasTransitionBetween(source, program, first, second))
      .map((second) => [first, second] as const),
  );
  return properties.filter((property) =>
    pairs.some(([first, second]) => first.value[property] !== second.value[property]),
  );
}

/** Returns the nodes that transitions change. */
export function writeTransitions(source: Source, sheet: Sheet): Set<number> {
  const changing = new Map<string, [Target, Set<string>]>();
  const timings = new Map<string, { programs: number[]; targets: Target[]; transition: Transition }>();
  source.group.programs.forEach((program, index) => {
    const targets = new Map<string, Target>();
    for (const variation of takesTime(program) ? sheet.variations : []) {
      const properties = changedBy(source, program, variation);
      if (properties.length === 0) continue;
      const selector = sheet.selector(variation);
      targets.set(selector, variation);
      changing.set(selector, [variation, new Set([...(changing.get(selector)?.[1] ?? []), ...properties])]);
    }
    if (targets.size === 0) return;
    const { transition } = program;
    const name = JSON.stringify([transition, ...targets.keys()]);
    timings.set(name, {
      programs: [...(timings.get(name)?.programs ?? []), index],
      targets: [...targets.values()],
      transition,
    });
  });
  // The properties are named for good, so that a transition which starts a frame late is not cut short.
  for (const [target, properties] of changing.values()) {
    sheet.set(target, {
      'transition-property': [...properties].join(),
      'transition-behavior': properties.has(IMAGE_PROPERTY) && 'allow-discrete',
    });
  }
  for (const { programs, targets, transition } of timings.values()) {
    const state = programs.map((program) => `.${programClass(program)}`).join();
    const selectors = targets.map((target) => sheet.selector(target, state));
    sheet.addRule(
      `${selectors.join()}{transition-duration:${durationCss(transition)};transition-timing-function:${easing(transition)}}`,
    );
  }
  return new Set([...changing.values()].map(([{ node }]) => node));
}
