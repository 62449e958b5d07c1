import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { page } from './example.ts';

export default { title: 'Welcome' } satisfies Meta;

const FIRST_PAGE = `<script type="module">
  import { theme } from 'elementary-dom';
  await theme.addExtension('./custom.edc');
</script>
<elm-button style="custom">Save</elm-button>`;

const PLACES = [
  ['samples-mail--mail', 'Mail', 'A whole application, in any theme.'],
  ['themes-gallery--gallery', 'Gallery', 'Every style of the current theme.'],
  ['tools-playground--playground', 'Playground', 'Write a style beside live widgets.'],
  ['tools-theme-browser--theme-browser', 'Theme browser', 'Drop a theme, and see how it works.'],
  ['samples-layout-transitions--layout-transitions', 'Samples', "EFL's tutorials, in a browser."],
];

const mixer = (title: string): TemplateResult =>
  html`<form class="card stack" aria-label=${title} @submit=${(event: Event) => event.preventDefault()}>
    <h2>${title}</h2>
    <div class="row">
      <elm-slider value="65" unit-format="%.0f">Gain</elm-slider>
      <elm-slider value="30" unit-format="%.0f">Tone</elm-slider>
    </div>
    <div class="row">
      <elm-check checked>Monitor</elm-check>
      <elm-check style="toggle" checked>Limiter</elm-check>
    </div>
    <div class="row">
      <elm-radio name="mode" checked>Stereo</elm-radio>
      <elm-radio name="mode">Mono</elm-radio>
    </div>
    <div class="row">
      <elm-button>Record</elm-button>
      <elm-spinner value="3" min="1" format="Take %.0f">Take</elm-spinner>
    </div>
  </form>`;

export const Welcome: StoryObj = {
  render: () =>
    page(
      'Elementary DOM',
      `Web components whose whole structure, layout and motion come from a theme file, drawn by EFL's Edje engine. These two forms are the same HTML.`,
      html`<div class="columns">
          <elm-theme>${mixer('The default theme')}</elm-theme>
          <elm-theme base="themes/panel.edjz">${mixer('The panel theme')}</elm-theme>
        </div>
        <nav class="columns" style="--column: 160px">
          ${PLACES.map(
            ([id, title, about]) =>
              html`<a class="card" href="./?path=/story/${id}" target="_top"
                ><h2>${title}</h2>
                <p>${about}</p></a
              >`,
          )}
        </nav>
        <pre>${FIRST_PAGE}</pre>`,
    ),
};
