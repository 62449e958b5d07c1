import { expect } from 'chai';
import { EdjeLoadError, theme, Theme } from '../index.ts';
import { click, middleOf, press } from '../../test/browser/support/browser.js';
import { openPage } from '../../test/browser/support/frames.js';
import {
  add,
  afterTest,
  deepText,
  drawn,
  looks,
  pause,
  record,
  show,
  spy,
  stillness,
  until,
} from '../../test/browser/support/page.js';
import { compile, PANEL, themeUrl, use } from '../../test/browser/support/themes.js';

const LOUD = themeUrl('loud.edc');

/** A file whose buttons in these styles have one part, named `mark`. */
const marked = (mark, ...styles) =>
  compile(
    `collections { ${styles.map((style) => `group { "elm/button/base/${style}"; parts { rect { "${mark}"; } } }`).join(' ')} }`,
  );

const markOf = (widget) => widget.edje.parts[0].name;
const isLoud = (widget) => !!widget.edje.part('siren');

/** A theme file that arrives only when `arrive` is called. */
function slowly(text) {
  let arrive;
  const start = (stream) => (arrive = () => (stream.enqueue(new TextEncoder().encode(text)), stream.close()));
  return { source: new Response(new ReadableStream({ start })), arrive };
}
const slowlyMarked = (mark) =>
  slowly(`collections { group { "elm/button/base/default"; parts { rect { "${mark}"; } } } }`);

describe('a plain page', () => {
  for (const source of ['/dist/themes/custom.edc', '/dist/themes/custom.edjz']) {
    it(`shows a style from ${source}, which works by mouse and keyboard`, async () => {
      const page = await openPage('plain');
      page.document.body.innerHTML = '<elm-button style="custom">Save</elm-button>';
      const warnings = spy(page.console, 'warn');
      await (await page.importHere('/dist/browser/elementary.js')).theme.addExtension(source);
      const button = page.document.body.firstChild;
      await drawn(button);
      expect([button.edje.group, deepText(button)]).to.eql(['elm/button/base/custom', 'Save']);
      const clicks = record(button, 'click');
      const { x, y } = page.frameElement.getBoundingClientRect();
      await click([x + middleOf(button)[0], y + middleOf(button)[1]]);
      await press('Enter', ' ');
      expect([clicks.length, warnings]).to.eql([3, []]);
    });
  }
});

describe('look-up', () => {
  it('lets an extension add a style, and an overlay replace one, until they are removed', async () => {
    const warnings = spy(console, 'warn');
    await use('Extension', LOUD);
    const buttons = await show('<elm-button>A</elm-button><elm-button style="loud">B</elm-button>');
    const before = looks(buttons[0]);
    expect(buttons.map(isLoud)).to.eql([false, true]);
    await use('Overlay', LOUD);
    expect(buttons.map(isLoud)).to.eql([true, true]);
    theme.removeOverlay(LOUD);
    theme.removeExtension(new URL(LOUD));
    await drawn();
    expect(buttons.map(isLoud)).to.eql([false, false]);
    expect(looks(buttons[0])).to.eql(before);
    await until(() => warnings.length > 0);
    expect(warnings.join()).to.contain('elm/button/base/loud');
  });

  it('goes through overlays from the newest, the base, the built-in theme, and extensions from the oldest', async () => {
    const own = new Theme();
    const files = await Promise.all(
      ['new', 'old', 'base1', 'base2', 'first', 'second'].map((mark) => marked(mark, 'x')),
    );
    await Promise.all([own.addOverlay(files[1]), own.addOverlay(files[0]), own.setBase(files[2], files[3])]);
    await Promise.all([own.addExtension(files[4]), own.addExtension(files[5])]);
    const steps = [
      () => own.removeOverlay(files[0]),
      () => own.removeOverlay(files[1]),
      () => own.setBase(files[3]),
      () => own.setBase(),
      () => own.removeExtension(files[4]),
      () => own.removeExtension(files[5]),
    ];
    for (const [index, step] of steps.entries()) {
      expect(own.resolve('button', 'base', 'x').file).to.equal(files[index]);
      await step();
    }
    expect(own.resolve('button', 'base', 'x', true)).to.include({
      layer: 'built-in',
      group: 'elm/button/base/default',
    });
  });

  it('falls back to the default style with one warning, and never takes a style for a glob', async () => {
    const warnings = spy(console, 'warn');
    const buttons = await show('<elm-button style="*">A</elm-button>'.repeat(3));
    expect(buttons[2].edje.group).to.equal('elm/button/base/default');
    await pause(5);
    expect(warnings).to.have.length(1);
    expect(warnings[0][0]).to.contain('"elm/button/base/*"');
  });

  it('keeps the style’s name when the inline style is written, until the attribute goes', async () => {
    const [button] = await show('<elm-button style="anchor; width: 12em">A</elm-button>');
    button.style.color = 'red';
    expect([button.themeStyle, button.edje.group, button.style.width]).to.eql([
      'anchor',
      'elm/button/base/anchor',
      '12em',
    ]);
    button.removeAttribute('style');
    expect(button.themeStyle).to.equal('default');
    button.setAttribute('theme-style', 'anchor');
    expect(button.edje.group).to.equal('elm/button/base/anchor');
  });
});

describe('a theme for a subtree', () => {
  it('comes from <elm-theme>, which follows its attributes and not its ancestors', async () => {
    await use('Overlay', await marked('outer', 'default'));
    const [outside, scope] = await show(
      `<elm-button></elm-button><elm-theme overlays="${LOUD}"><p><elm-button></elm-theme>`,
    );
    const inside = scope.querySelector('elm-button');
    expect([markOf(outside), markOf(inside)]).to.eql(['outer', 'siren']);

    const errors = [];
    scope.addEventListener('error', (event) => (event.preventDefault(), errors.push(event.error.code)));
    scope.overlays = '/faults/status?404';
    await scope.ready.catch(() => undefined);
    expect([errors, markOf(inside)]).to.eql([['DOES_NOT_EXIST'], 'siren']);
    scope.overlays = '';
    await scope.ready;
    expect(markOf(inside)).not.to.be.oneOf(['outer', 'siren']);
    scope.before(inside);
    expect(markOf(inside)).to.equal('outer');
  });

  it('is loaded again when an attribute is set again after a failure, as a layout’s file is', async () => {
    const path = new URL(LOUD).pathname;
    const url = `${path}?uncached`;
    await fetch(`/faults/break?${path}`);
    spy(console, 'error');
    const [scope, layout] = add(
      `<elm-theme base="${url}"><elm-button></elm-button></elm-theme><elm-layout file="${url}" group="elm/button/base/loud">`,
    ).children;
    const results = await Promise.allSettled([scope.ready, layout.ready]);
    await fetch(`/faults/mend?${path}`);
    expect(results.map(({ status }) => status)).to.eql(['rejected', 'rejected']);
    scope.base = layout.file = url;
    await drawn();
    expect([scope.firstChild, layout].map(isLoud)).to.eql([true, true]);
  });

  it('comes from a widget’s `theme`', async () => {
    const [layout] = await show('<elm-layout style="titlebar"><elm-button>A</elm-button></elm-layout>');
    layout.theme = new Theme();
    await layout.theme.addOverlay(LOUD);
    expect(isLoud(layout.firstChild)).to.equal(true);
    layout.theme = undefined;
    expect(isLoud(layout.firstChild)).to.equal(false);
  });
});

describe('a change of theme', () => {
  it('keeps every value, the content, the listeners and the focus', async () => {
    afterTest(() => theme.setBase());
    const [form] = await show(`<form>
      <elm-check name="a">A<i slot="icon">i</i></elm-check> <elm-radio name="b" value="1"></elm-radio> <elm-radio name="b" value="2"></elm-radio>
      <elm-slider name="c"></elm-slider> <elm-slider name="d" range></elm-slider> <elm-spinner name="e"></elm-spinner>
      <elm-layout style="titlebar"><input name="f"></elm-layout></form>`);
    const [check, , radio, slider, range, spinner, layout] = form.children;
    Object.assign(check, { checked: true });
    Object.assign(radio, { checked: true });
    Object.assign(range, { value: 10, valueEnd: 30 });
    [slider.value, spinner.value, layout.firstChild.value] = [73, 5, 'text'];
    const events = record(form, 'input', 'change');
    const heard = [];
    check.onSignal('load', '', () => heard.push('load'));

    for (const [focused, base] of [
      [slider, [PANEL]],
      [range, []],
      [layout.firstChild, [PANEL]],
      [check, []],
    ]) {
      focused.focus();
      await theme.setBase(...base);
      await drawn(form);
      expect(document.activeElement).to.equal(focused);
      expect(`${new URLSearchParams(new FormData(form))}`).to.equal('a=on&b=2&c=73&d=10&d=30&e=5&f=text');
      expect(slider.edje.part('elm.dragable.slider').drag.x).to.be.closeTo(0.73, 1e-6);
      expect(check.lastChild.offsetWidth).to.be.above(0);
    }
    expect([events, heard.length]).to.eql([[], 4]);
  });

  it('leaves a half-typed number in its field', async () => {
    afterTest(() => theme.setBase());
    const [spinner] = await show('<elm-spinner></elm-spinner>');
    spinner.focus();
    await press('4');
    await theme.setBase(PANEL);
    await drawn(spinner);
    await press('2', 'Enter');
    expect(spinner.value).to.equal(42);
  });

  it('goes on past a listener that throws', async () => {
    const [first, second] = await show('<elm-button>A</elm-button><elm-button>B</elm-button>');
    const reported = spy(window, 'onerror');
    const heard = [];
    const fail = () => {
      throw new Error('from a listener');
    };
    first.addEventListener('elm-theme-changed', fail);
    first.onSignal('load', '', fail);
    for (const button of [first, second]) {
      button.addEventListener('elm-theme-changed', () => heard.push('event'));
      button.onSignal('load', '', () => heard.push('signal'));
    }
    await use('Overlay', LOUD);
    await drawn();
    expect([heard.sort(), reported.length]).to.eql([['event', 'event', 'signal', 'signal'], 2]);
    first.remove();
  });
});

describe('a theme that does not load', () => {
  const FAULTS = [
    ['missing', '/faults/status?404', 'DOES_NOT_EXIST', '404'],
    ['an HTML page', '/faults/page', 'UNKNOWN_FORMAT', 'HTML'],
    [
      'cut off',
      async () => (await (await fetch('/dist/themes/custom.edjz')).arrayBuffer()).slice(0, 300),
      'CORRUPT_FILE',
      '',
    ],
    ['ill-written', themeUrl('ill-written.edc'), undefined, 'colour'],
  ];
  for (const [kind, given, code, cause] of FAULTS) {
    it(`rejects when it is ${kind}, and the last good one stays`, async () => {
      afterTest(() => theme.setBase());
      await theme.setBase(LOUD);
      const [button] = await show('<elm-button>A</elm-button>');
      await stillness();
      const [edje, before, files] = [button.edje, looks(button), theme.files];
      for (const call of ['addOverlay', 'addExtension', 'setBase']) {
        const error = await theme[call](typeof given === 'string' ? given : await given()).catch((thrown) => thrown);
        expect(error).to.be.instanceOf(EdjeLoadError);
        expect(error.message).to.contain(cause);
        if (code) expect(error.code).to.equal(code);
      }
      await drawn(button);
      expect([button.edje === edje, looks(button), theme.files]).to.eql([true, before, files]);
    });
  }

  it('leaves no trace when it is aborted or removed on its way', async () => {
    const [button] = await show('<elm-button></elm-button>');
    const before = markOf(button);
    const [aborted, removed] = [slowlyMarked('aborted'), slowlyMarked('removed')];
    const controller = new AbortController();
    const loads = [theme.addOverlay(aborted.source, { signal: controller.signal }), theme.addOverlay(removed.source)];
    controller.abort();
    theme.removeOverlay(removed.source);
    removed.arrive();
    expect((await Promise.allSettled(loads)).map(({ status }) => status)).to.eql(['rejected', 'fulfilled']);
    expect(markOf(button)).to.equal(before);
  });
});

describe('a slow theme', () => {
  for (const call of ['setBase', 'addOverlay']) {
    it(`does not undo a later ${call}`, async () => {
      const [button] = await show('<elm-button></elm-button>');
      button.theme = new Theme();
      const slow = slowlyMarked('slow');
      const loading = button.theme[call](slow.source);
      await button.theme[call](await marked('quick', 'default'));
      expect(markOf(button)).to.equal('quick');
      slow.arrive();
      await loading;
      expect(markOf(button)).to.equal('quick');
    });
  }
});

describe('a style that lacks a part', () => {
  const CASES = [
    ['button/base', '', 'elm.text'],
    ['check/base', 'rect { "elm.text"; }', 'elm.text'],
    ['radio/base', 'text { "elm.text"; }', 'elm.swallow.content', '<i slot="icon"></i>'],
    ['slider/horizontal', 'text { "elm.text"; }', 'elm.dragable.slider'],
    [
      'slider/horizontal',
      'text { "elm.text"; } rect { "elm.dragable.slider"; } rect { "elm.swallow.bar"; }',
      'elm.dragable.slider',
    ],
    ['spinner/base', '', 'elm.text'],
  ];
  CASES.forEach(([kind, parts, missing, content = ''], index) => {
    it(`gives one warning for ${missing} in ${kind}, and the widget still takes input`, async () => {
      const [group, tag] = [`elm/${kind}/bare${index}`, `elm-${kind.split('/')[0]}`];
      await use(
        'Extension',
        await compile(
          `collections { group { "${group}"; parts { rect { "a"; desc { "default"; min: 40 40; } } ${parts} } } }`,
        ),
      );
      const warnings = spy(console, 'warn');
      const [widget] = await show(`<${tag} style="bare${index}">Label${content}</${tag}>`.repeat(2));
      const events = record(widget, 'click', 'change');
      await click(middleOf(widget));
      events.length = 0;
      await press(' ', 'ArrowUp');
      expect(events).not.to.eql([]);
      expect(warnings).to.have.length(1);
      expect(warnings[0][0]).to.contain(`"${group}"`).and.contain(`"${missing}"`);
    });
  });
});
