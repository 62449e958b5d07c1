// From the name of a group to the widgets that show it.
import type { TemplateResult } from 'lit';
import type { SpecimenKind } from '../specimen-kind.ts';
import kindsByWidget from './generated/specimens.ts';

export interface Specimen {
  /** Of the widget. */
  title: string;
  style: string;
  markup: TemplateResult;
}

const KINDS = Object.values<SpecimenKind[]>(kindsByWidget).flat();

export const SPECIMEN_TITLES = KINDS.map(({ title }) => title);

/** Undefined for a group that is not a widget's style. */
export function specimenOf(group: string): Specimen | undefined {
  for (const { title, pattern, show } of KINDS) {
    const captured = pattern.exec(group)?.slice(1);
    if (captured) return { title, style: captured.join('/').replace(/\/default$/, ''), markup: show(...captured) };
  }
  return undefined;
}
