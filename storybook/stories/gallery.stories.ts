import { listGroups, theme } from '@elementary-dom/elementary';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { nameOfShipped } from '../shipped-themes.ts';
import { SPECIMEN_TITLES, specimenOf, type Specimen } from '../tools/specimens.ts';
import { page } from './example.ts';

export default { title: 'Themes/Gallery' } satisfies Meta;

type Exhibit = Specimen & { origin?: string };

/** Each style once, from the first file that has it. */
function exhibits(): Exhibit[] {
  const found = new Map<string, Exhibit>();
  for (const { file } of theme.files) {
    for (const group of listGroups(file, 'elm/*')) {
      const specimen = specimenOf(group);
      const key = `${specimen?.title} ${specimen?.style}`;
      if (specimen && !found.has(key)) found.set(key, { ...specimen, origin: nameOfShipped(file) });
    }
  }
  const rank = ({ style }: Exhibit): number => Number(style !== 'default');
  return [...found.values()].sort((a, b) => rank(a) - rank(b));
}

const figure = ({ style, origin, markup }: Exhibit): TemplateResult =>
  html`<figure>
    <div>${markup}</div>
    <figcaption><code>${style}</code>${origin}</figcaption>
  </figure>`;

export const Gallery: StoryObj = {
  render() {
    const all = exhibits();
    const sections = SPECIMEN_TITLES.map((title) => {
      const figures = all.filter((one) => one.title === title).map(figure);
      return html`<section aria-label=${title}>
        <h2>${title}</h2>
        <div class="specimens">${figures}</div>
      </section>`;
    });
    const lead = `All ${all.length} styles of the theme that the toolbar has chosen, with its extensions. A style that is not built in names its file.`;
    return page('Gallery', lead, html`<div class="sections">${sections}</div>`);
  },
};
