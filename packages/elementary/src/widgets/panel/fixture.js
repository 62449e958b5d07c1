import './index.ts';

// A drawer lies over its parent unless the page says otherwise, and the suite lays widgets out in flow.
const sheet = new CSSStyleSheet();
// jsdom lays nothing out, and has neither of these.
sheet.replaceSync?.('elm-panel.in-flow { position: relative; width: auto; min-height: 60px }');
document.adoptedStyleSheets?.push(sheet);

export default {
  tag: 'elm-panel',
  html: (attributes, text) => `<elm-panel open class="in-flow" ${attributes}>${text}</elm-panel>`,
  role: 'group',
  showsText: false,
};
