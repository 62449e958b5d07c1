import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

const slider = (title: string, folder: string, { vertical = false, range = false }): SpecimenKind => ({
  title,
  pattern: new RegExp(`^elm/slider/${folder}/([^/]+)$`),
  show: (style) =>
    html`<elm-slider
      theme-style=${style}
      ?vertical=${vertical}
      ?range=${range}
      value="35"
      value-end="75"
      span="120"
      aria-label="Level"
    ></elm-slider>`,
});

export default [
  slider('Slider', 'horizontal', {}),
  slider('Vertical slider', 'vertical', { vertical: true }),
  slider('Range', 'range/horizontal', { range: true }),
  slider('Vertical range', 'range/vertical', { range: true, vertical: true }),
] satisfies SpecimenKind[];
