import { css } from '@lit/reactive-element';

/** Puts the sizer and the group in one cell. */
export const sizerStyles = css`
  :host > :not(.cover) {
    grid-area: 1 / 1;
  }
`;

/** An empty box that gives a widget a natural size, and lets it be narrower where there is less room. */
export function createSizer(root: ParentNode): HTMLElement {
  const sizer = root.appendChild(document.createElement('div'));
  Object.assign(sizer.style, { display: 'grid', pointerEvents: 'none' });
  return sizer;
}

export function setNaturalWidth({ style }: HTMLElement, pixels: number): void {
  style.gridTemplateColumns = `minmax(0, ${pixels}px)`;
}
