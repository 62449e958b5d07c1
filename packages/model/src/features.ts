import type { Description } from './description.ts';
import type { EdjeFile, Feature } from './file.ts';
import type { Group } from './group.ts';
import type { Part, PartType } from './part.ts';
import type { Action, Curve } from './program.ts';
import { completeGroup } from './sparse.ts';

const TYPE_FEATURES: Partial<Record<PartType, Feature>> = {
  IMAGE: 'image',
  VECTOR: 'image',
  TEXTBLOCK: 'textblock',
  GROUP: 'group',
  BOX: 'container',
  TABLE: 'container',
  EXTERNAL: 'external',
  PROXY: 'proxy',
};

const ACTION_FEATURES: Partial<Record<Action, Feature>> = {
  PLAY_SAMPLE: 'sound',
  PLAY_TONE: 'sound',
  PLAY_VIBRATION: 'sound',
  RUN_PLUGIN: 'sound',
  PARAM_COPY: 'parameters',
  PARAM_SET: 'parameters',
};

const PLAIN_CURVES: readonly Curve[] = ['linear', 'sinusoidal', 'accelerate', 'decelerate'];

const hasTextEffects = (part: Part, { text }: Description): boolean =>
  part.type === 'TEXT' && (part.effect !== 'none' || text.fit.includes(true) || text.ellipsis > 0);

function* featuresOfGroup(group: Group): Generator<Feature | undefined> {
  // A script can turn on a map, pick a curve or play a sound that no description or program mentions.
  if (group.script) yield* ['script', 'map', 'curves', 'sound', 'text-effects'] as const;
  for (const { action, transition } of group.programs) {
    yield ACTION_FEATURES[action];
    if (!PLAIN_CURVES.includes(transition.curve)) yield 'curves';
  }
  for (const part of group.parts) {
    yield TYPE_FEATURES[part.type];
    for (const description of part.descriptions) {
      if (description.map.on) yield 'map';
      if (hasTextEffects(part, description)) yield 'text-effects';
    }
  }
}

/** The engine code that a file's groups need. It reads every group. */
export function featuresOf(file: EdjeFile): Feature[] {
  const found = Object.values(file.groups).flatMap((group) => [...featuresOfGroup(completeGroup(group))]);
  return [...new Set(found)].filter((feature) => feature !== undefined).sort();
}

/** A file whose groups are not read until they are used is taken to need all of these. */
export const ALL_FEATURES: readonly Feature[] = [
  'container',
  'curves',
  'external',
  'group',
  'image',
  'map',
  'parameters',
  'proxy',
  'script',
  'sound',
  'text-effects',
  'textblock',
];
