// The widgets that hold the page's content. They share a file because they are nested, and each file costs a page start.
import { expect } from 'chai';
import '../../src/widgets/frame/index.ts';
import '../../src/widgets/naviframe/index.ts';
import '../../src/widgets/panel/index.ts';
import '../../src/widgets/panes/index.ts';
import '../../src/widgets/scroller/index.ts';
import { click, drag, middleOf, pointIn, press } from './support/browser.js';
import { deepText, drawn, frame, record, show, spy, stillness, until } from './support/page.js';
import { overlay } from './support/themes.js';

const TEXT = 'Words that wrap. '.repeat(12);
const TALL = '<div style="height: 500px"></div>';

const inner = (widget, part) => widget.shadowRoot.querySelector(`[part=${part}][id]`);
const boxOf = (element) => element.getBoundingClientRect();
const canFocus = (element) => (element.focus(), element.matches(':focus'));

/** A group that a script keeps on the solver, as those of EFL's own theme are. */
const solved = (name, parts) =>
  overlay(`collections { group { name: "${name}"; script { public unused; } parts { ${parts} } } }`);

describe('elm-frame', () => {
  it('wraps its heading and its content, and is as high as they are', async () => {
    const [wide, narrow] = await show(
      [600, 200]
        .map((width) => `<elm-frame heading="${TEXT}" style="width: ${width}px"><p>${TEXT}</p></elm-frame>`)
        .join(''),
    );
    await until(() => boxOf(narrow).height > 2 * boxOf(wide).height);
    const [host, text] = [narrow, narrow.firstChild].map(boxOf);
    expect([host.right - text.right, host.bottom - text.bottom].map(Math.round)).to.eql([16, 16]);
  });

  it('turns over once for a click on its heading, Enter or Space, and not for a click on its content', async () => {
    const [widget] = await show('<elm-frame heading="Title" collapsible><input></elm-frame>');
    const field = widget.firstChild;
    const states = [];
    widget.addEventListener('toggle', ({ newState }) => states.push(newState));
    const open = boxOf(widget).height;
    expect(['control', 'toggle'].map((part) => inner(widget, part).ariaLabel)).to.eql(['Title', 'Title']);
    await click(middleOf(field));
    await click(middleOf(inner(widget, 'toggle')));
    await until(() => boxOf(widget).height < open - 20 && !widget.isFolding);
    await drawn(widget);
    expect([canFocus(field), inner(widget, 'toggle').ariaExpanded]).to.eql([false, 'false']);
    widget.focus();
    await press('Enter');
    await until(() => boxOf(widget).height === open && !widget.isFolding);
    await press(' ');
    await until(() => states.length === 3);
    expect(states).to.eql(['closed', 'open', 'closed']);
  });

  it('follows its content under a theme that the solver lays out', async () => {
    await solved('elm/frame/base/default', 'swallow { "elm.swallow.content"; desc { "default"; } }');
    const [widget] = await show('<elm-frame style="width: 300px; line-height: 20px">A<div></div></elm-frame>');
    await until(() => widget.offsetHeight === 20);
    widget.lastChild.style.height = '70px';
    await until(() => widget.offsetHeight === 90);
    widget.firstChild.data = '';
    await until(() => widget.offsetHeight === 70);
  });

  it('stays as it is when it is disabled or not collapsible', async () => {
    const widgets = await show(
      '<elm-frame heading="A">a</elm-frame><elm-frame heading="B" collapsible disabled>b</elm-frame>',
    );
    for (const widget of widgets) await click(pointIn(widget, 'elm.text'));
    expect(widgets.map(({ collapsed }) => collapsed)).to.eql([false, false]);
  });

  it('stays shut under a new theme, opens for a search, and keeps its content when it is given a label', async () => {
    const [widget] = await show('<elm-frame heading="A" collapsible collapsed><b>Kept</b></elm-frame>');
    await overlay(`collections { group { name: "elm/frame/base/default"; parts {
      text { "elm.text"; desc { "default"; } }
      swallow { "elm.swallow.content"; desc { "default"; } desc { "shut"; } }
      program { signal: "elm,action,switch"; source: "elm"; action: STATE_SET "shut"; target: "elm.swallow.content"; }
    } } }`);
    expect(widget.edje.part('elm.swallow.content').state.name).to.equal('shut');
    inner(widget, 'content').dispatchEvent(new Event('beforematch', { bubbles: true }));
    widget.label = 'B';
    expect([widget.collapsed, widget.heading, widget.textContent]).to.eql([false, 'B', 'Kept']);
  });
});

describe('elm-panes', () => {
  const panes = (attributes, start = TEXT) =>
    `<elm-panes ${attributes}><div slot="start">${start}</div><div slot="end">End</div></elm-panes>`;

  it('shares its width by position, and is as high as its higher pane', async () => {
    const [widget] = await show(panes('position="0.25" style="width: 400px"'));
    const [start, end] = widget.children;
    await until(() => Math.abs(boxOf(widget).height - boxOf(start).height) <= 1);
    expect(boxOf(start).width).to.be.closeTo(100, 1);
    expect(boxOf(end).width).to.be.closeTo(300, 1);
  });

  for (const [attributes, [x, y]] of [
    ['', [1, 0]],
    ['dir="rtl"', [-1, 0]],
    ['vertical', [0, 1]],
  ]) {
    it(`is dragged as far as its bounds, with ${attributes || 'no attribute'}`, async () => {
      const [widget] = await show(panes(`${attributes} min="0.2" max="0.8" style="width: 300px; height: 300px"`));
      const events = record(widget, 'input', 'change');
      const handle = inner(widget, 'handle');
      for (const [pixels, position] of [
        [30, 0.6],
        [110, 0.8],
      ]) {
        const from = middleOf(handle);
        await drag(from, [from[0] + x * pixels, from[1] + y * pixels]);
        await drawn(widget);
        expect(widget.position).to.be.closeTo(position, 0.01);
        expect(boxOf(inner(widget, 'start'))[x ? 'width' : 'height']).to.be.closeTo(position * 300, 3);
      }
      expect(events).to.eql(['input', 'change', 'input', 'change']);
    });
  }

  it('follows the keys of a window splitter, and leaves those of its content alone', async () => {
    const [widget] = await show(panes('max="0.9"', '<input>'));
    const positions = [];
    widget.onchange = () => positions.push(widget.position);
    widget.querySelector('input').focus();
    await press('ArrowRight');
    widget.focus();
    await press('ArrowLeft', 'Enter');
    expect(canFocus(widget.querySelector('input'))).to.equal(false);
    await press('Enter', 'End', 'End');
    expect([positions, inner(widget, 'control').ariaValueNow]).to.eql([[0.48, 0, 0.48, 0.9], '90']);
  });

  it('has one tab stop, which shows a ring and keeps the focus through a new theme', async () => {
    const [before, widget, after] = await show(`<input>${panes('', 'Start')}<input>`);
    const events = record(widget, 'blur');
    before.focus();
    await press('Tab');
    expect(getComputedStyle(inner(widget, 'handle')).outlineStyle).to.equal('solid');
    await solved(
      'elm/panes/vertical/default',
      `swallow { "elm.swallow.left"; desc { "default"; } } swallow { "elm.swallow.right"; desc { "default"; } }
      rect { "elm.bar"; dragable.x: 1 1 0; desc { "default"; } }`,
    );
    expect([document.activeElement, events]).to.eql([widget, []]);
    await press('Tab');
    expect(document.activeElement).to.equal(after);
  });

  it('makes sense of bad numbers, and cannot be moved while it is fixed or disabled', async () => {
    const widgets = await show(
      ['position="7"', 'position="wide"', 'min="0.6" max="0.1"', 'fixed', 'disabled']
        .map((each) => panes(each, 'Start'))
        .join(''),
    );
    expect(widgets.map((widget) => inner(widget, 'control').ariaValueNow)).to.eql(['100', '50', '60', null, null]);
    for (const widget of widgets.slice(3)) {
      const from = pointIn(widget, 'bar');
      await drag(from, [from[0] + 40, from[1]]);
      expect(widget.position).to.equal(0.5);
    }
  });
});

describe('elm-panel', () => {
  const page = (attributes, content = '<input>') =>
    show(
      `<div style="position: relative; height: 200px; text-align: end"><elm-button popovertarget="drawer">Open</elm-button>
      <elm-panel id="drawer" ${attributes}>${content}</elm-panel></div>`,
      'elm-button, elm-panel',
    );

  it('opens from a button, takes the focus, and gives it back on Escape', async () => {
    const [button, panel] = await page('', '<input><input autofocus>');
    const events = record(panel, 'elm-open', 'cancel', 'elm-close');
    expect(canFocus(panel.firstChild)).to.equal(false);
    button.focus();
    await press('Enter');
    await until(() => document.activeElement === panel.lastChild);
    await press('Escape');
    expect([panel.open, document.activeElement, events]).to.eql([false, button, ['elm-open', 'cancel', 'elm-close']]);
  });

  it('lets clicks through while it is shut, and with closedby="any" shuts for one outside', async () => {
    const [button, panel] = await page('closedby="any"');
    expect(document.elementFromPoint(...middleOf(panel))).to.equal(panel.parentNode);
    for (const [target, isOpen] of [
      [button, true],
      [panel, true],
      [button, false],
      [button, true],
      [panel.parentNode, false],
    ]) {
      await click(middleOf(target));
      await frame();
      expect(panel.open).to.equal(isOpen);
    }
  });

  it('stays open for closedby="none", and when cancel is cancelled', async () => {
    const [, panel] = await page('open closedby="none"');
    panel.firstChild.focus();
    await press('Escape');
    panel.closedby = 'closerequest';
    panel.addEventListener('cancel', (event) => event.preventDefault());
    await press('Escape');
    expect(panel.open).to.equal(true);
  });

  it('lies at its edge in either direction, and warns of an edge that is none', async () => {
    const warnings = spy(console, 'warn');
    const [, panel] = await page('open');
    const cases = {
      'start ltr': 'left',
      'start rtl': 'right',
      'end rtl': 'left',
      'left rtl': 'left',
      'right ltr': 'right',
      'top ltr': 'top',
      'bottom rtl': 'bottom',
      'north ltr': 'left',
    };
    for (const [given, side] of Object.entries(cases)) {
      [panel.edge, panel.parentNode.dir] = given.split(' ');
      await drawn(panel);
      await until(() => Math.abs(boxOf(inner(panel, 'content'))[side] - boxOf(panel.parentNode)[side]) < 1, given);
    }
    expect(`${warnings}`).to.contain('edge="north"');
  });
});

describe('elm-scroller', () => {
  it('is as high as its content up to its max-height, and a tab stop only while it overflows', async () => {
    const [widget] = await show(
      '<elm-scroller style="max-height: 100px"><div style="height: 40px"></div></elm-scroller>',
    );
    const hasBar = () => widget.edje.part('elm.dragable.vbar').visible;
    const isTabStop = () => inner(widget, 'content').hasAttribute('tabindex');
    await until(() => !isTabStop());
    expect([widget.offsetHeight, hasBar()]).to.eql([40, false]);
    widget.firstChild.style.height = '400px';
    await until(() => hasBar() && isTabStop());
    expect([widget.offsetHeight, widget.clientHeight, widget.scrollHeight]).to.eql([100, 100, 400]);
  });

  it('moves its thumb when it scrolls, and scrolls when its thumb is dragged or its track is pressed', async () => {
    const [widget] = await show(`<elm-scroller style="height: 200px">${TALL}</elm-scroller>`);
    const events = record(widget, 'scroll');
    widget.scrollTop = 300;
    await until(() => widget.edje.part('elm.dragable.vbar').drag.y === 1 && events.length > 0);
    const from = pointIn(widget, 'elm.dragable.vbar');
    await drag(from, [from[0], from[1] - 100]);
    await frame();
    expect(widget.scrollTop).to.be.closeTo(50, 3);
    await click(pointIn(widget, 'vbar', 0.5, 0.95));
    await frame();
    expect(widget.scrollTop).to.be.closeTo(250, 3);
  });

  it('starts its level thumb at the right under dir="rtl"', async () => {
    const [widget] = await show(
      '<elm-scroller dir="rtl" style="width: 200px"><p style="width: 400px">Wide</p></elm-scroller>',
    );
    await until(() => widget.edje.part('elm.dragable.hbar').drag.x === 1);
    await frame();
    const from = pointIn(widget, 'elm.dragable.hbar');
    await drag(from, [from[0] - 50, from[1]]);
    expect(widget.scrollLeft).to.be.closeTo(-100, 3);
  });

  it('keeps its place and still scrolls under a new theme that the solver lays out', async () => {
    const [widget] = await show(`<elm-scroller style="max-height: 200px">${TALL}</elm-scroller>`);
    widget.scrollTo({ top: 120 });
    await frame();
    await solved('elm/scroller/base/default', 'swallow { "elm.swallow.content"; desc { "default"; } }');
    await until(() => widget.scrollTop === 120 && widget.clientHeight === 200);
    expect(inner(widget, 'content').hasAttribute('data-bare')).to.equal(false);
    widget.firstChild.style.height = '600px';
    await drawn(widget);
    await frame();
    expect([widget.scrollTop, widget.scrollHeight]).to.eql([120, 600]);
  });
});

describe('elm-naviframe', () => {
  const stack = async (first = '<button>Open</button>') =>
    (
      await show(
        `<elm-naviframe style="height: 300px"><elm-naviframe-item heading="Inbox">${first}</elm-naviframe-item></elm-naviframe>`,
      )
    )[0];

  it('pushes and pops, and the page below keeps its scrolling and gets the focus back', async () => {
    const widget = await stack(`${TALL}<button>Open</button>`);
    const [first] = widget.items;
    const opener = first.lastChild;
    const events = record(widget, 'elm-navigate', 'elm-back');
    opener.focus();
    await until(() => inner(first, 'content').scrollTop > 200);
    const { scrollTop } = inner(first, 'content');
    const page = await widget.push('<b>Text</b>', { heading: 'Lunch' });
    expect([widget.top, document.activeElement, page.textContent, canFocus(opener)]).to.eql([
      page,
      page,
      '<b>Text</b>',
      false,
    ]);
    expect(deepText(page)).to.contain('Lunch');
    expect(inner(page, 'control').ariaLabel).to.equal('Lunch');
    expect([inner(first, 'back'), inner(page, 'back').ariaLabel]).to.eql([null, 'Back to Inbox']);
    await click(middleOf(inner(page, 'back')));
    await until(() => !page.isConnected && document.activeElement === opener);
    expect([inner(first, 'content').scrollTop, events]).to.eql([
      scrollTop,
      ['elm-navigate', 'elm-back', 'elm-navigate'],
    ]);
    expect([await widget.pop(), widget.items]).to.eql([undefined, [first]]);
  });

  it('ends in the right place after calls that do not wait for each other', async () => {
    const widget = await stack();
    const push = (heading) => widget.push(heading, { heading });
    await Promise.all([push('A'), push('B'), widget.pop(), push('C'), push('D'), push('E'), widget.pop()]);
    expect([...widget.children].map(({ heading }) => heading)).to.eql(['Inbox', 'A', 'C', 'D']);
    await widget.popTo(widget.items[1]);
    await stillness();
    expect([...widget.children].map(({ heading }) => heading)).to.eql(['Inbox', 'A']);
    await until(() => document.elementFromPoint(...middleOf(widget)) === widget.top);
  });

  it('follows children that a framework adds and removes, and leaves the focus that is elsewhere', async () => {
    const widget = await stack();
    const [field] = await show('<input>');
    field.focus();
    widget.insertAdjacentHTML('beforeend', '<elm-naviframe-item heading="Two">Two</elm-naviframe-item>');
    const [first, second] = widget.items;
    await until(() => getComputedStyle(first).visibility === 'hidden' && second.matches(':not(:state(turning))'));
    await drawn(widget);
    expect(document.activeElement).to.equal(field);
    await until(() => !second.matches(':state(turning)'));
    widget.addEventListener('elm-back', (event) => (event.preventDefault(), second.remove()));
    await click(middleOf(inner(second, 'back')));
    await until(() => document.elementFromPoint(...middleOf(widget)) === first);
    expect(widget.items).to.eql([first]);
  });

  it('refuses what is no content, and no page of its own', async () => {
    const widget = await stack();
    const errors = await Promise.all(
      [widget.push(), widget.popTo(widget)].map((call) => call.catch(({ name }) => name)),
    );
    expect(errors).to.eql(['TypeError', 'RangeError']);
  });

  it('gives nested panes the room that is left, so that only their content scrolls', async () => {
    const widget = await stack(
      `<div style="height: 40px"></div><elm-panes><elm-scroller slot="start">${TALL}</elm-scroller><p slot="end">${TEXT}</p></elm-panes>`,
    );
    const scroller = widget.querySelector('elm-scroller');
    await until(() => scroller.clientHeight === 300 - 56 - 40);
    const page = inner(widget.top, 'content');
    expect([page.scrollHeight - page.clientHeight, scroller.scrollHeight]).to.eql([0, 500]);
  });
});
