import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';
import type { ElmLayout } from './layout.ts';

/** An empty layout shows little, so it gets a title, and a stand-in wherever it takes content or a toolbar. */
function fillLayout(element?: Element): void {
  // By then it is on the page, and has its theme.
  queueMicrotask(() => {
    const layout = element as ElmLayout | undefined;
    if (!layout || layout.firstChild) return;
    for (const { name, type } of layout.edje?.parts ?? []) {
      if (name === 'elm.text') layout.append('Title');
      if (!/\.(content|toolbar)$/.test(name) || !['SWALLOW', 'BOX', 'TABLE'].includes(type)) continue;
      const standIn = Object.assign(document.createElement('code'), { slot: name, textContent: name });
      standIn.style.cssText = 'padding: 6px; border-radius: 6px; background: var(--wash); color: var(--accent)';
      layout.append(standIn);
    }
  });
}

export default [
  {
    title: 'Layout',
    pattern: /^elm\/layout\/([^/]+)\/(.+)$/,
    show: (group, style) =>
      html`<elm-layout
        ${ref(fillLayout)}
        group=${group}
        theme-style=${style}
        style="min-width: 220px; min-height: 130px"
      ></elm-layout>`,
  },
] satisfies SpecimenKind[];
