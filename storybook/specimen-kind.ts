import type { TemplateResult } from 'lit';

/** How the gallery and the theme browser show one kind of group. A widget lists its kinds in its `specimens.ts`. */
export interface SpecimenKind {
  title: string;
  /** Matches the groups that make a style. What it captures goes to `show`. */
  pattern: RegExp;
  show(...captured: string[]): TemplateResult;
}
