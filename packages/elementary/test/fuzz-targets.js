// The server's reader of HTML, and the CSS compiler, whose output the server writes into the page.
import assert from 'node:assert/strict';
import { parse } from 'parse5';
import { compile } from '../../edc/test/support.js';
import { renderHtml } from '../src/entries/server.ts';
import { rulesOf } from '../src/server/css-rules.ts';

const ESCAPES = [
  '</style>',
  '</template>',
  '<img src=x onerror=a>',
  '}*{color:red}',
  '\\"',
  "'",
  '\\\\',
  '/*',
  ';',
  '{',
  ')',
  'url(',
  '@import ',
];

/** Each `$` is a place where a theme can put a string of its own. */
const THEME = `color_classes { color_class { name: "ink$"; color: 1 2 3 255; } }
  text_classes { text_class { name: "words$"; font: "Serif$"; size: 9; } }
  collections { group { "elm/button/base/default"; data.item: "focus_part" "base$";
    parts {
      rect { "base$"; desc { "default"; color_class: "ink$"; min: 20 10; css { border-radius: "3px"; } }
        desc { "on$"; inherit: "default"; rel1.offset: 2 2; } }
      text { "note$"; clip_to: "base$"; desc { "default"; text { text: "Hi$"; font: "Sans$:style=Bold"; size: 10; text_class: "words$"; } } }
      text { "elm.text"; desc { "default"; rel.to: "base$"; text { min: 1 1; ellipsis: -1; } css { font: "inherit"; } } }
    }
    programs { program { name: "turn$"; signal: "elm,state,enabled"; source: "elm"; action: STATE_SET "on$"; transition: LINEAR 0.1; target: "base$"; } }
  } }`;

const descendantsOf = ({ childNodes = [], content }) =>
  (content?.childNodes ?? childNodes).flatMap((node) => [node, ...descendantsOf(node)]);

/** A theme's strings must stay inside the widget's own elements and rules. */
async function renderWithTheme(source) {
  const { file } = await compile(source);
  if (!file) return;
  const nodes = descendantsOf(parse(await renderHtml('<elm-button>Go</elm-button><hr>', { theme: file })));
  const elements = nodes.filter(({ tagName }) => tagName);
  const strangers = elements.filter(
    ({ tagName, attrs }) =>
      !/^(html|head|body|elm-button|template|style|button|div|slot|svg|filter|fe\w+|hr)$/.test(tagName) ||
      attrs.some(({ name }) => name.startsWith('on')),
  );
  assert.deepEqual(
    strangers.map(({ tagName }) => tagName),
    [],
  );
  assert.equal(elements.find(({ tagName }) => tagName === 'hr').parentNode.tagName, 'body');
  for (const { childNodes } of elements.filter(({ tagName }) => tagName === 'style')) {
    const css = childNodes[0].value;
    for (const selector of rulesOf(css).flatMap(({ selectors }) => selectors)) {
      assert.match(selector, /^(@(media|supports|container|keyframes|font-face)|:host|::slotted|:where|[.#])/);
    }
    assert.doesNotMatch(css.replace(/"(?:\\.|[^"\\])*"/g, ''), /@import|url\([^)]/i);
  }
}

async function renderTwice(html) {
  const once = await renderHtml(html, { locate: () => assert.fail('The page names a theme.') });
  assert.equal(await renderHtml(once), once);
}

export default [
  {
    name: 'css-compiler',
    seeds: ['', ...ESCAPES].map((escape) => THEME.replaceAll('$', escape)),
    words: ESCAPES,
    run: renderWithTheme,
  },
  {
    name: 'render-html',
    seeds: [
      '<!doctype html><head></head><label>Name <elm-entry value="a" hint="b"></elm-entry></label><elm-check checked>On</elm-check>',
      '<p dir="rtl"><elm-slider range min="1" max="9" value="3" unit-format="%.1f">V</elm-slider><elm-spinner lang="de" value="2"></elm-spinner>',
      '<elm-box horizontal gap="3"><elm-button data-weight="1" href="#a">Go</elm-button><elm-calendar value="2026-02-03"></elm-calendar></elm-box>',
      '<elm-toolbar><elm-toolbar-item icon="home" selected>A</elm-toolbar-item></elm-toolbar><elm-progressbar value="0.5"></elm-progressbar>',
      '<elm-label wrap wrap-width="90" markup="<b>a</b><br/><font=Serif color=red>b</><item size=2x2></item>"></elm-label><elm-layout style="titlebar">T<p>B</p></elm-layout>',
    ],
    // prettier-ignore
    words: ['<', '>', '"', '</', '<table>', '<svg>', '<select>', '<template>', '<b>', ' disabled', ' scale=', '-1', '1e99', '\0', '__proto__'],
    run: renderTwice,
    isExpected: (error) => /^The HTML.*(limit|UTF-16)/.test(error.message),
  },
];
