// From the name of a group to the widgets that show it.
import type { ElmLayout } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';

interface Kind {
  title: string;
  /** Matches the groups that make a style. What it captures goes to `show`. */
  pattern: RegExp;
  show(...captured: string[]): TemplateResult;
}

export interface Specimen {
  /** Of the widget. */
  title: string;
  style: string;
  markup: TemplateResult;
}

const slider = (title: string, folder: string, { vertical = false, range = false }): Kind => ({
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

const KINDS: Kind[] = [
  {
    title: 'Button',
    pattern: /^elm\/button\/base\/([^/]+)$/,
    show: (style) =>
      html`<elm-button theme-style=${style}>Button</elm-button>
        <elm-button theme-style=${style} disabled>Disabled</elm-button>`,
  },
  {
    title: 'Check',
    pattern: /^elm\/check\/base\/(.+)$/,
    show: (style) =>
      html`<elm-check theme-style=${style} checked>One</elm-check> <elm-check theme-style=${style}>Two</elm-check>`,
  },
  {
    title: 'Radio',
    pattern: /^elm\/radio\/base\/(.+)$/,
    // The form keeps this pair apart from the others.
    show: (style) =>
      html`<form style="display: contents">
        <elm-radio theme-style=${style} name="choice" checked>One</elm-radio>
        <elm-radio theme-style=${style} name="choice">Two</elm-radio>
      </form>`,
  },
  slider('Slider', 'horizontal', {}),
  slider('Vertical slider', 'vertical', { vertical: true }),
  slider('Range', 'range/horizontal', { range: true }),
  slider('Vertical range', 'range/vertical', { range: true, vertical: true }),
  {
    title: 'Spinner',
    pattern: /^elm\/spinner\/base\/(.+)$/,
    show: (style) => html`<elm-spinner theme-style=${style} value="42">Amount</elm-spinner>`,
  },
  {
    title: 'Entry',
    pattern: /^elm\/entry\/base-single\/(.+)$/,
    show: (style) => html`<elm-entry theme-style=${style} value="Some text" aria-label="Text"></elm-entry>`,
  },
  {
    title: 'Hoversel',
    pattern: /^elm\/button\/base\/hoversel_vertical\/(.+)$/,
    show: (style) =>
      html`<elm-hoversel theme-style=${style}>
        Choose
        <elm-hoversel-item>One</elm-hoversel-item>
        <elm-hoversel-item>Two</elm-hoversel-item>
      </elm-hoversel>`,
  },
  {
    title: 'Label',
    pattern: /^elm\/label\/base\/(.+)$/,
    show: (style) => html`<elm-label theme-style=${style}>Some text</elm-label>`,
  },
  {
    title: 'Toolbar',
    pattern: /^elm\/toolbar\/(?:base|item)\/(.+)$/,
    show: (style) =>
      html`<elm-toolbar theme-style=${style}>
        <elm-toolbar-item icon="go-home" selected>Home</elm-toolbar-item>
        <elm-toolbar-item icon="folder">Files</elm-toolbar-item>
        <elm-toolbar-item icon="starred">Starred</elm-toolbar-item>
      </elm-toolbar>`,
  },
  {
    title: 'Genlist item',
    pattern: /^elm\/genlist\/item\/([^/]+)\/(.+)$/,
    show: (style, listStyle) =>
      html`<elm-genlist
        theme-style=${listStyle}
        style="width: 220px; height: 130px"
        aria-label="Items"
        .items=${['One', 'Two'].map((text) => ({ text, subtext: 'A second line', icon: 'folder', style }))}
      ></elm-genlist>`,
  },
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
  {
    title: 'Icon',
    pattern: /^elm\/icon\/(.+)\/([^/]+)$/,
    show: (name, style) => html`<elm-icon name=${name} theme-style=${style} size="24"></elm-icon>`,
  },
];

export const SPECIMEN_TITLES = KINDS.map(({ title }) => title);

/** Undefined for a group that is not a widget's style. */
export function specimenOf(group: string): Specimen | undefined {
  for (const { title, pattern, show } of KINDS) {
    const captured = pattern.exec(group)?.slice(1);
    if (captured) return { title, style: captured.join('/').replace(/\/default$/, ''), markup: show(...captured) };
  }
  return undefined;
}
