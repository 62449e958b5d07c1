import type { StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';

/** A story of fixed markup, with a line about it on the widget's page. */
export const example = (about: string, markup: () => TemplateResult): StoryObj => ({
  render: markup,
  parameters: { controls: { disable: true }, docs: { description: { story: about } } },
});

/** The frame of a story that is a page of its own. */
export const page = (title: string, lead: unknown, body: unknown): TemplateResult =>
  html`<main class="page">
    <h1>${title}</h1>
    <p class="lead">${lead}</p>
    ${body}
  </main>`;

/** The files behind a story, each folded away. */
export const sources = (files: Record<string, string>): TemplateResult[] =>
  Object.entries(files).map(
    ([name, text]) =>
      html`<details>
        <summary>${name}</summary>
        <pre tabindex="0">${text}</pre>
      </details>`,
  );
