import { completeGroup, lookUp, type EdjeFile, type Group, type Index, type Part } from '@elementary-dom/model';
import type { Program, Transition } from '@elementary-dom/model';
import { designFontSize } from '../../core/web-settings.ts';
import { Choices, type Case } from './choices.ts';
import { DURATION_PROPERTY } from '../../core/css-group.ts';

/** This is a group on its way through the compiler, with what every step needs to know of it. */
export interface Source {
  file: EdjeFile;
  group: Group;
  parts: Part[];
  /** If its scaled lengths follow the page's font, this is the size that they are written for. Otherwise it is 0. */
  fontSize: number;
  choices: Choices;
  /** These parts clip another in some state. They paint nothing and hear no pointer. */
  clippers: Set<Index>;
}

export function sourceOf(file: EdjeFile, name: string): Source {
  const group = completeGroup(lookUp(file.groups, name)!);
  const { parts } = group;
  const clippers = new Set(parts.flatMap((part) => [part, ...part.descriptions].map(({ clipTo }) => clipTo)));
  return { file, group, parts, fontSize: designFontSize(file, group), choices: new Choices(group), clippers };
}

export const takesTime = ({ action, transition }: Program): boolean =>
  action === 'STATE_SET' && transition.duration > 0;

export const durationCss = ({ duration, useDurationFactor }: Transition): string =>
  useDurationFactor ? `calc(${duration}s*var(${DURATION_PROPERTY}))` : `${duration}s`;

/** Tells whether a program that takes time can bring the group from one case to another. */
export function hasTransitionBetween(
  { choices }: Source,
  program: Program,
  first: Case<unknown>,
  second: Case<unknown>,
): boolean {
  const changed = takesTime(program) ? choices.changesBetween(first, second) : [];
  return changed.length > 0 && changed.every((part) => program.targets.includes(part));
}

export const isText = ({ type }: Part): boolean => type === 'TEXT' || type === 'TEXTBLOCK';

export const isPicture = ({ type }: Part): boolean => type === 'IMAGE' || type === 'VECTOR';

export const holdsContent = ({ type }: Part): boolean => ['SWALLOW', 'GROUP', 'BOX', 'TABLE'].includes(type);

export const isDragable = ({ dragable }: Part): boolean => dragable.direction.some(Boolean);
