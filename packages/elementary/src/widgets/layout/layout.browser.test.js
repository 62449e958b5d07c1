import { expect } from 'chai';
import { edjeSettings } from '@elementary-dom/edje';
import '../button/index.ts';
import './index.ts';
import {
  accessibilityTree,
  click,
  itWithDevTools,
  middleOf,
  moveTo,
  pointIn,
} from '../../../test/browser/support/browser.js';
import {
  afterTest,
  deepElements,
  deepText,
  drawn,
  frame,
  record,
  show,
  spy,
  until,
} from '../../../test/browser/support/page.js';
import { overlay, themeUrl, use } from '../../../test/browser/support/themes.js';

const PAGE = themeUrl('page.edc');

const showPage = async (content = '', attributes = '') =>
  (await show(`<elm-layout file="${PAGE}" ${attributes}>${content}</elm-layout>`))[0];

const tile = (slot, attributes = '') =>
  `<i slot="${slot}" ${attributes} style="min-width: 20px; min-height: 20px"></i>`;
const createTile = () => Object.assign(document.createElement('i'), { style: 'min-width: 20px; min-height: 20px' });

/** An element's box in its layout. */
function boxOf(element) {
  const [own, layout] = [element, element.parentNode].map((each) => each.getBoundingClientRect());
  return [own.x - layout.x, own.y - layout.y, own.width, own.height];
}
const leftEdges = (...elements) => elements.map((element) => boxOf(element)[0]);

describe('elm-layout', () => {
  it('fills swallows, boxes, tables and texts from its children, and follows them', async () => {
    const layout = await showPage(
      `${tile('control')}${tile('row')}${tile('row', 'data-weight="1" data-align="fill 0"')}
      ${tile('grid', 'data-align="fill"')}${tile('grid', 'data-column="1" data-column-span="3" data-align="fill"')}<b slot="title">Hello</b>`,
    );
    const [control, first, second, cell, wide, title] = layout.children;
    expect([control, first, second, cell, wide].map(boxOf)).to.eql([
      [0, 40, 200, 40],
      [0, 90, 20, 20],
      [20, 80, 180, 20],
      [0, 120, 50, 40],
      [50, 120, 150, 40],
    ]);
    expect([layout.getText('title'), layout.data('author'), layout.data('none')]).to.eql(['Hello', 'Ada', undefined]);

    title.remove();
    wide.dataset.columnSpan = 1;
    control.slot = 'row';
    second.after(first);
    await drawn(layout);
    expect([layout.getText('title'), ...leftEdges(control, second, first, wide)]).to.eql(['Untitled', 0, 20, 180, 100]);
  });

  it('sets and unsets content by call', async () => {
    const layout = await showPage(tile('control'));
    const [old, next] = [layout.firstChild, createTile()];
    layout.aliases = { main: 'control' };
    layout.setContent('main', next);
    await drawn(layout);
    expect([old.isConnected, layout.getContent('control'), boxOf(next)]).to.eql([false, next, [0, 40, 200, 40]]);
    expect([layout.unsetContent('control'), next.isConnected, layout.edje.part('control').content]).to.eql([
      next,
      false,
      undefined,
    ]);
    expect(() => layout.setContent('row', next)).to.throw(RangeError, 'no SWALLOW part "row"');
    expect(() => (layout.icon = next)).to.throw(RangeError, 'elm.swallow.icon');
  });

  it('packs boxes and tables by call, and leaves the focus where it is', async () => {
    const layout = await showPage();
    const [a, b, c, d, cell] = Array.from({ length: 5 }, createTile);
    layout.boxAppend('row', Object.assign(a, { tabIndex: 0 }));
    await drawn(layout);
    a.focus();
    layout.boxPrepend('row', b);
    layout.boxInsert('row', c, a);
    layout.boxInsert('row', d, 1);
    layout.tablePack('grid', cell, { column: 1, row: 0 });
    await drawn(layout);
    expect([leftEdges(b, d, c, a, cell), document.activeElement]).to.eql([[0, 20, 40, 60, 140], a]);
    expect([layout.boxRemove('row', d), layout.boxRemove('row', cell), layout.tableUnpack('grid', cell)]).to.eql([
      d,
      undefined,
      cell,
    ]);
    expect(() => layout.boxInsert('row', d, cell)).to.throw(RangeError);
    expect(() => layout.tablePack('grid', cell, { column: -1, row: 0 })).to.throw(RangeError);
    layout.tablePack('grid', cell, { column: 0, row: 0 });
    expect([layout.boxClear('row'), layout.tableClear('grid'), layout.edje.part('row').children]).to.eql([
      [b, c, a],
      [cell],
      [],
    ]);
  });

  it('sets texts by call, as markup only when asked, and tells the group of them', async () => {
    const layout = await showPage();
    const heard = [];
    layout.onSignal('elm,state,note,*', 'elm', (emission) => heard.push(emission));
    layout.setText('elm.text.note', '<b>x</b>');
    expect(layout.getText('elm.text.note')).to.equal('<b>x</b>');
    layout.setText('elm.text.note', '<b>x</b>', { markup: true });
    expect(layout.getText('elm.text.note')).to.equal('x');
    layout.setText('elm.text.note', undefined);
    await drawn(layout);
    expect(heard).to.eql(['elm,state,note,visible', 'elm,state,note,hidden']);
    expect(() => layout.setText('back', 'x')).to.throw(RangeError, 'no TEXT part "back"');
  });

  it('tells the group when its content comes and goes', async () => {
    const [layout] = await show('<elm-layout style="titlebar"></elm-layout>');
    const heard = [];
    layout.onSignal('elm,state,content,*', 'elm', (emission) => heard.push(emission));
    layout.setContent('default', document.createElement('p'));
    await drawn(layout);
    layout.unsetContent();
    await drawn(layout);
    expect(heard).to.eql(['elm,state,content,visible', 'elm,state,content,hidden']);
  });

  it('warns of a child whose part is missing', async () => {
    const warnings = spy(console, 'warn');
    await showPage(tile('nowhere'));
    expect(warnings.join()).to.match(/"main".*"nowhere"/);
  });

  it('holds its size and paint while frozen, and takes the size that the group asks for', async () => {
    const layout = await showPage();
    expect([layout.freeze(), layout.freeze()]).to.eql([1, 2]);
    layout.setText('title', 'Later');
    layout.emit('widen');
    expect(layout.thaw()).to.equal(1);
    await frame();
    expect([deepText(layout), layout.offsetWidth]).to.eql(['Untitled', 200]);
    expect([layout.thaw(), layout.thaw()]).to.eql([0, 0]);
    await drawn(layout);
    expect([deepText(layout), layout.offsetWidth]).to.eql(['Later', 300]);
  });

  it('keeps the last good group when a file or a group is missing, and shares one download', async () => {
    const [layout, twin] = [await showPage(), await showPage()];
    expect(layout.edje.file).to.equal(twin.edje.file);
    const events = record(layout, 'load', 'error', 'elm-theme-changed');
    layout.addEventListener('error', (event) => event.preventDefault());
    const codeAfter = (change) => Object.assign(layout, change).ready.catch((error) => error.code);
    expect(await codeAfter({ group: 'none' })).to.equal('UNKNOWN_COLLECTION');
    expect(await codeAfter({ file: '/faults/status?404' })).to.equal('DOES_NOT_EXIST');
    expect(layout.edje.group).to.equal('main');
    await codeAfter({ file: PAGE, group: 'other' });
    expect([layout.edje.group, events]).to.eql(['other', ['error', 'error', 'load', 'elm-theme-changed']]);
  });

  it('is ready without a download that a later file, or none, has replaced', async () => {
    for (const [file, group] of [
      [PAGE, 'main'],
      [null, 'elm/layout/application/titlebar'],
    ]) {
      const [layout] = await show('<elm-layout style="titlebar"></elm-layout>');
      layout.file = new Response(new ReadableStream());
      const { ready } = layout;
      layout.file = file;
      await ready;
      expect(layout.edje.group).to.equal(group);
    }
  });

  it('takes a group from the theme by class, group and style', async () => {
    const [titled, borrowed] = await show(
      `<elm-layout style="titlebar">Title${tile('end')}<p>Body</p></elm-layout><elm-layout theme-class="button" group="base" style="anchor">Link</elm-layout>`,
    );
    expect([titled.edje.group, titled.getText(), titled.end, titled.getContent()]).to.eql([
      'elm/layout/application/titlebar',
      'Title',
      ...titled.children,
    ]);
    expect([borrowed.edje.group, deepText(borrowed)]).to.eql(['elm/button/base/anchor', 'Link']);
  });

  it('reports a change of language', async () => {
    const layout = await showPage();
    const events = record(layout, 'elm-language-changed');
    layout.parentNode.lang = 'fi';
    await frame();
    afterTest(() => (edjeSettings.language = ''));
    edjeSettings.language = 'fi';
    await frame();
    expect(events).to.have.length(2);
  });

  itWithDevTools('lets screen readers read its texts, unless told not to', async () => {
    const layout = await showPage('<button slot="control">Inner</button>');
    const readable = async () =>
      [...new Set((await accessibilityTree()).map(({ name }) => name))].filter((name) => /Untitled|Inner/.test(name));
    expect(await readable()).to.have.members(['Untitled', 'Inner']);
    layout.noAccess = true;
    await drawn(layout);
    expect(await readable()).to.eql(['Inner']);
  });

  it('shows a part’s cursor: the browser’s, or a group of the theme', async () => {
    await use('Extension', PAGE);
    const layout = await showPage();
    const point = pointIn(layout, 'back', 0.5, 0.75).map(Math.round);
    const cursor = async () => (
      await drawn(layout),
      getComputedStyle(layout.shadowRoot.elementFromPoint(...point)).cursor
    );
    layout.setCursor('back', 'hand1');
    expect([await cursor(), layout.getCursor('back')]).to.eql([
      'pointer',
      { name: 'hand1', style: 'default', engineOnly: true },
    ]);
    expect(() => layout.setCursor('back', 'wand')).to.throw(RangeError, 'wand');

    layout.setCursor('back', 'wand', { engineOnly: false });
    expect(await cursor()).to.equal('none');
    const wand = () =>
      deepElements(layout)
        .find((each) => each.part.contains('wand'))
        ?.getBoundingClientRect();
    await moveTo(point);
    await until(wand);
    expect([wand().x, wand().y]).to.eql([point[0] - 4, point[1] - 6]);
    await moveTo([0, 0]);
    expect(wand()).to.equal(undefined);
    layout.setCursor('back', undefined);
    expect(await cursor()).to.equal('auto');
  });

  it('takes any of a part’s names for its cursor', async () => {
    await use('Extension', PAGE);
    const [layout] = await show('<elm-layout></elm-layout>');
    const parts = 'alias: "inner" "icon"; rect { "icon"; desc { "default"; min: 80 80; } }';
    layout.file = new Blob([`collections { group { "main"; parts { ${parts} } } }`]);
    layout.aliases = { outer: 'icon' };
    await layout.ready;
    const point = middleOf(layout).map(Math.round);
    const hasWand = () => deepElements(layout).some((each) => each.part.contains('wand'));
    const names = ['outer', 'inner', 'icon'];
    for (const [index, name] of names.entries()) {
      layout.setCursor(name, 'wand', { engineOnly: false });
      expect(names.map((other) => layout.getCursor(other).name)).to.eql(['wand', 'wand', 'wand']);
      await drawn(layout);
      await moveTo(point);
      await until(hasWand);
      await moveTo([0, 400]);
      layout.setCursor(names.at(index - 1), undefined);
      expect([layout.getCursor(name), layout.edje.part('icon').cursor]).to.eql([undefined, undefined]);
    }
  });
});

describe('EXTERNAL parts', () => {
  it('are widgets that take their parameters, and send their signals', async () => {
    const warnings = spy(console, 'warn');
    const [layout] = await show(`<elm-layout file="${themeUrl('externals.edc')}"></elm-layout>`);
    await drawn(layout);
    const [go, agree, one, two, level, count] = layout.edje.parts.map((part) => part.content);
    expect([agree.checked, agree.themeStyle, deepText(level), count.value, count.disabled]).to.eql([
      true,
      'toggle',
      '7.5 dB',
      3,
      true,
    ]);
    expect(deepElements(go).some((each) => each.part.contains('dot'))).to.equal(true);

    const heard = [];
    layout.onSignal('c*ed', '*', (emission, source) => heard.push(`${emission} ${source}`));
    for (const widget of [go, agree, one, two]) await click(middleOf(widget));
    expect(heard).to.eql(['clicked go', 'changed agree', 'changed one', 'changed two']);
    expect([go.label, one.checked, layout.edje.part('agree').external.getParameter('state'), warnings]).to.eql([
      'Gone',
      false,
      false,
      [],
    ]);
  });
});

describe('the text of a named part, on any widget', () => {
  const badged = (own) =>
    overlay(`collections { group { name: "elm/button/base/default"; parts {
      text { "elm.text"; desc { "default"; } }
      text { "elm.text.badge"; desc { "default"; text.text: "${own}"; } desc { "shown"; inherit: "default"; } }
      program { signal: "elm,state,badge,visible"; source: "elm"; action: STATE_SET "shown"; target: "elm.text.badge"; }
    } } }`);

  it('is kept across a change of theme, and gives way to the theme’s own again', async () => {
    const warnings = spy(console, 'warn');
    const [button] = await show('<elm-button>Mail</elm-button>');
    button.setText('elm.text.badge', '<3');
    expect(button.getText('elm.text.badge')).to.equal(undefined);
    expect(`${warnings}`).to.contain('no TEXT part "elm.text.badge"');
    for (const own of ['first', 'second']) {
      await badged(own);
      expect([button.getText('elm.text.badge'), button.edje.part('elm.text.badge').state.name]).to.eql(['<3', 'shown']);
    }
    button.setText('elm.text.badge', undefined);
    expect(button.getText('elm.text.badge')).to.equal('second');
  });

  it('is the label, for the part that shows that', async () => {
    const [button] = await show('<elm-button>Mail</elm-button>');
    button.setText('elm.text', 'Post');
    expect([button.textContent, button.getText('elm.text')]).to.eql(['Post', 'Post']);
  });
});
