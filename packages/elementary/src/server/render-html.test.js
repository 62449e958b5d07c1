import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { renderHtml, Theme } from '../entries/server.ts';
import { MAX_HTML_LENGTH } from './render-html.ts';

const CUSTOM = fileURLToPath(new URL('../../../../themes/custom/custom.edc', import.meta.url));
const PANEL = fileURLToPath(new URL('../../../../dist/themes/panel.edjz', import.meta.url));

const withoutRoots = (html) =>
  html.replace(/<template shadowrootmode="open"[^>]*><(style|link) data-edje.*?<\/template>/gs, '');
const rootsIn = (html) => html.split('<template shadowrootmode').length - 1;
const controlIn = (html) => /<\w+ id="control"[^>]*>/.exec(html)[0];

test('all other text comes out as it went in, and a second pass changes nothing', async () => {
  const html = `\ufeff<!DOCTYPE html>\r\n<!-- <elm-button> --><script>"<elm-button>"</script><textarea><elm-check></textarea>
    <P CLASS=a>é😀 &amp; <ELM-BUTTON  data-x='a>b' >1 < 2</ELM-BUTTON><template><elm-button></elm-button></template>
    <svg><elm-button/></svg><elm-unknown></elm-unknown><table><tr><td><elm-check checked>On`;
  const rendered = await renderHtml(html);
  assert.equal(rootsIn(rendered), 2);
  assert.equal(withoutRoots(rendered), html);
  assert.equal(await renderHtml(rendered), rendered);
});

test('a widget is in the state that its attributes and the HTML around it say', async () => {
  const control = async (html) => controlIn(await renderHtml(html));
  assert.match(await control('<elm-check checked>'), /aria-checked="true"/);
  assert.match(await control('<elm-slider min="0" max="10" value="3">'), /aria-valuenow="3"/);
  assert.match(await control('<fieldset disabled><p><elm-button>'), / disabled/);
  assert.doesNotMatch(await control('<fieldset disabled><legend><elm-button>'), / disabled/);
  assert.match(await control('<elm-box disabled><elm-button>'), / disabled/);
  assert.match(
    await renderHtml('<label for="a">Far <b>away</b></label><elm-check id="a">'),
    /id="name"[^>]*"Far away"/,
  );
  for (const [around, isMirrored] of [
    ['<p dir="RTL">', true],
    ['<div dir="rtl"><p dir="ltr">', false],
    ['<p dir="auto">1. שלום', true],
    ['<x-host dir="rtl"><template shadowrootmode="open">', true],
  ]) {
    assert.equal(/class="[^"]*_rtl/.test(await renderHtml(`${around}<elm-button>`)), isMirrored, around);
  }
});

test('the theme is the option, or that of an <elm-theme> around the widget', async () => {
  const button = '<elm-button style="custom; color: red">Save</elm-button>';
  const theme = new Theme();
  // The file is still on its way.
  void theme.addExtension(CUSTOM);
  for (const rendered of [
    await renderHtml(button, { theme }),
    await renderHtml(button, { theme: CUSTOM }),
    await renderHtml(`<elm-theme extensions="/c">${button}</elm-theme>`, { locate: (url) => url === '/c' && CUSTOM }),
  ]) {
    assert.match(rendered, /data-groups="elm\/button\/base\/custom"/);
  }
  assert.doesNotMatch(await renderHtml('<elm-theme><elm-button style="custom">', { theme }), /data-groups/);
});

test("users' text stays text", async () => {
  const text = '&lt;/template>&lt;/style>&lt;img src=x onerror=&quot;a()&quot;>';
  const attributes = [
    'label',
    'hint',
    'value',
    'placeholder',
    'heading',
    'aria-label',
    'title',
    'unit-format',
    'href',
    'markup',
  ];
  for (const tag of ['button', 'check', 'entry', 'entry multiline', 'slider', 'label', 'popup']) {
    const html = `<elm-${tag} ${attributes.map((name) => `${name}="${text}"`).join(' ')}>${text}`;
    assert.doesNotMatch(await renderHtml(html, { nonce: '"><img>' }), /<img/, tag);
  }
});

test('a layout is drawn from its file, or has its room kept where slots cannot hold its children', async (t) => {
  const locate = (name) => fileURLToPath(new URL(`../../test/browser/themes/${name}`, import.meta.url));
  const errors = t.mock.method(console, 'error').mock;
  for (const [html, roots, expected] of [
    ['<elm-layout file="page.edc" group="other"><p>A</p></elm-layout>', 1, /<slot id="slot:elm.swallow.content">/],
    ['<elm-layout file="externals.edc"></elm-layout>', 1, /room-/],
    ['<elm-layout file="page.edc"><p slot="row">A</p></elm-layout>', 0, /min-width:200px;min-height:160px/],
    ['<elm-layout style="titlebar">Title<p>A</p></elm-layout>', 0, /\[style="titlebar"\].*min-height/],
  ]) {
    const rendered = await renderHtml(html, { locate });
    assert.equal(rootsIn(rendered), roots, html);
    assert.match(rendered, expected);
    assert.equal(await renderHtml(rendered, { locate }), rendered);
  }
  assert.deepEqual(errors.calls, []);
  await assert.rejects(renderHtml('<elm-layout file="lost.edc">', { locate }), { code: 'DOES_NOT_EXIST' });
  await assert.rejects(renderHtml('<elm-layout file="page.edc" group="no">', { locate }), {
    code: 'UNKNOWN_COLLECTION',
  });
});

test("the page's own sheet ends the head, after a byte order mark too", async () => {
  const page = `\ufeff<!DOCTYPE html>\r\n<HEAD></HEAD><BODY>${'<ELM-BUTTON>Go</ELM-BUTTON>'.repeat(100)}`;
  assert.match(await renderHtml(page), /<HEAD><style>[^<]+<\/style><\/HEAD>/);
});

test('that sheet ends a fragment, unless what is cut off there would swallow it', async () => {
  const buttons = '<elm-button>Go</elm-button>'.repeat(100);
  for (const end of ['', 'text', '<img><!--]-->']) assert.match(await renderHtml(buttons + end), /<\/style>$/, end);
  for (const end of ['<elm-check ', '</p', '<!-- a', '<textarea>', '<script>']) {
    assert.match(await renderHtml(buttons + end), /^<style>/, end);
  }
});

test('a thousand buttons add at most 15 kB after gzip, with images or without', async () => {
  const html = Array.from({ length: 1000 }, (_, index) => `<elm-button>Button ${index}</elm-button>`).join('\n');
  const rendered = await renderHtml(html);
  assert.ok(gzipSync(rendered).length - gzipSync(html).length <= 15_000);
  assert.equal(await renderHtml(rendered), rendered);
  const pictured = await renderHtml(html.replaceAll('button', 'check'), { theme: PANEL });
  const copies = pictured.split(/data:image[^"]+/.exec(pictured)[0]).length - 1;
  assert.ok(copies < 100, `An image stands ${copies} times.`);
});

test('under a strict CSP there is no style attribute, and nothing inline without the nonce', async () => {
  const html = '<elm-slider value="0.3">Volume</elm-slider><elm-check>On</elm-check>';
  const withNonce = await renderHtml(html, { theme: PANEL, nonce: 'abc' });
  assert.doesNotMatch(withNonce, / style=|<style(?![^>]* nonce="abc")/);
  const types = new Set();
  const linked = await renderHtml(html, {
    theme: PANEL,
    link: ({ name, type }) => types.add(type) && `/files/${name}`,
  });
  assert.doesNotMatch(linked, / style=|<style|data:/);
  assert.deepEqual([...types].sort(), ['image/png', 'text/css']);
});

test('bad input is refused, with its cause', async () => {
  await assert.rejects(renderHtml(Buffer.from('<p>')), /as a string, not object/);
  for (const mark of ['', '\ufeff']) {
    await assert.rejects(renderHtml(`${Buffer.from(`${mark}<elm-button>`, 'utf16le')}`), /is UTF-16/);
  }
  await assert.rejects(renderHtml(' '.repeat(MAX_HTML_LENGTH + 1)), /over the limit of 8388608/);
  await assert.rejects(
    renderHtml(`\n${'<div>'.repeat(100_000)}`),
    /line 2 nests elements deeper than the limit of 512/,
  );
  await assert.rejects(renderHtml('<elm-theme base="lost.edjz">'), { code: 'DOES_NOT_EXIST', message: /lost\.edjz/ });
  await assert.rejects(renderHtml('<elm-button>', { link: async () => '' }), /"link" must return the URL/);
});
