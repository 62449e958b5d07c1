// What is tested on a page with every widget at once.
import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { collectGarbage, itWithDevTools } from '../support/browser.js';
import { add, drawn, frame, pause, record, spy, stillness } from '../support/page.js';

export function testTogether(fixtures) {
  async function showAll(attributes = '') {
    const widgets = [];
    const root = add('');
    root.style.background = 'var(--page, white)';
    for (const { html, tag, namedByText, role, setUp } of fixtures) {
      const holder = root.appendChild(document.createElement('div'));
      holder.innerHTML = html(
        `${attributes} ${namedByText || !role ? '' : `aria-label="Name ${widgets.length}"`}`,
        'Label',
      );
      widgets.push(holder.querySelector(tag));
      await setUp?.(widgets.at(-1));
    }
    await drawn(root);
    return { root, widgets };
  }

  it('leaves axe nothing to find', async () => {
    const { root } = await showAll();
    const { violations } = await window.axe.run(root, { resultTypes: ['violations'] });
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).to.eql([]);
  });

  it('gives no warning', async () => {
    const warnings = spy(console, 'warn');
    await showAll();
    await pause();
    expect(warnings).to.eql([]);
  });

  it('asks for no frame and runs no timer once it has settled', async () => {
    await showAll();
    await stillness();
    await frame();
    const waiting = pause(300);
    const calls = ['requestAnimationFrame', 'setTimeout', 'setInterval'].map((name) =>
      spy(window, name, { callThrough: true }),
    );
    await waiting;
    expect(calls.flat()).to.eql([]);
  });

  itWithDevTools('is collected once it is removed for good', async () => {
    const references = await showAll().then(async ({ root, widgets }) => {
      for (const widget of widgets) {
        widget.focus();
        await frame();
      }
      // The browser itself remembers where the focus last was.
      root.appendChild(document.createElement('input')).focus();
      for (const widget of widgets) widget.remove();
      return widgets.map((widget) => new WeakRef(widget));
    });
    await collectGarbage();
    expect(references.flatMap((reference) => reference.deref()?.localName ?? [])).to.eql([]);
  });

  const controls = fixtures.filter(({ form, change }) => form && change);

  /** `render(fixture, value, onChange)` shows one control, whose property and change event the framework binds. */
  async function expectBinding(render) {
    for (const fixture of controls) {
      const { property, initial, other } = fixture.form;
      const root = add('');
      const changes = [];
      const template = document.createElement('template');
      template.innerHTML = fixture.html('', 'Label');
      const { attributes, innerHTML } = template.content.firstElementChild;
      const fixed = Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
      const show = (value) =>
        render(root, fixture.tag, { ...fixed, [property]: value, onChange: () => changes.push(1) }, innerHTML);
      show(other);
      const widget = root.firstElementChild;
      const events = record(widget, 'change');
      await fixture.setUp?.(widget);
      expect(widget[property], fixture.name).to.eql(other);
      show(initial);
      await drawn(root);
      expect(widget[property], fixture.name).to.eql(initial);
      await fixture.type(widget);
      expect([changes.length, events.length], fixture.name).to.eql([1, 1]);
      root.remove();
    }
  }

  it('is used by React with no wrapper', async () => {
    const { createElement, createRoot, flushSync } = await import('/react.js');
    const roots = new Map();
    await expectBinding((holder, tag, properties, __html) => {
      if (!roots.has(holder)) roots.set(holder, createRoot(holder));
      flushSync(() =>
        roots.get(holder).render(createElement(tag, { ...properties, dangerouslySetInnerHTML: { __html } })),
      );
    });
  });

  it('is used by Vue with no wrapper', async () => {
    const { h, render } = await import('vue/dist/vue.runtime.esm-browser.prod.js');
    await expectBinding((holder, tag, properties, innerHTML) => render(h(tag, { ...properties, innerHTML }), holder));
  });
}
