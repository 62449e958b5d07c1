import { expect } from 'chai';
import {
  copyTheme,
  EdjeLoadError,
  listThemeColorClasses,
  listThemeGroups,
  setThemeOrder,
  setThemeReference,
  theme,
  Theme,
  themeData,
  themeOrder,
  themeReference,
  UserTheme,
} from '../index.ts';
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

  it('leaves an extension that is added again in its place, and brings such an overlay to the front', async () => {
    const [a, b] = await Promise.all([marked('a', 'x'), marked('b', 'x')]);
    for (const call of ['addExtension', 'addOverlay']) {
      const own = new Theme();
      await Promise.all([a, b, a].map((file) => own[call](file)));
      expect(own.files.filter(({ layer }) => layer !== 'built-in').map(({ file }) => [a, b].indexOf(file))).to.eql([
        0, 1,
      ]);
    }
  });

  it('takes the default style of a whole EFL theme before a built-in style', async () => {
    const partial = await marked('partial', 'default');
    const [whole, extension] = [{ ...partial, data: { version: '123' } }, await marked('added', 'anchor')];
    const own = new Theme();
    const anchor = () => own.resolve('button', 'base', 'anchor', true);
    await own.setBase(partial);
    expect(anchor()).to.include({ layer: 'built-in', group: 'elm/button/base/anchor' });
    await own.setBase(whole);
    expect(anchor()).to.include({ file: whole, group: 'elm/button/base/default' });
    expect(own.resolve('check', 'base', 'toggle')).to.include({ layer: 'built-in', group: 'elm/check/base/toggle' });
    await own.addExtension(extension);
    expect(anchor().file).to.equal(extension);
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

/** The URL of a file whose default button, and whose style "x", have one part that is named `mark`. */
function urlOf(mark) {
  const groups = ['default', 'x'].map((style) => `group { "elm/button/base/${style}"; parts { rect { "${mark}"; } } }`);
  const url = URL.createObjectURL(new Blob([`collections { ${groups.join(' ')} }`]));
  afterTest(() => URL.revokeObjectURL(url));
  return url;
}
const locate = (name) => (name === 'gone' ? '/faults/status?404' : urlOf(name));

/** A button with a theme of its own, and a function that gives the mark which it shows. */
async function themedButton(style = 'default') {
  const [button] = await show('<elm-button></elm-button>');
  Object.assign(button, { theme: new Theme(), themeStyle: style });
  return [button.theme, () => markOf(button)];
}

describe('the order as a string', () => {
  it('sets the base files by name or by URL, and reads back', async () => {
    const [own, mark] = await themedButton();
    expect(themeOrder(own)).to.equal('default');
    await setThemeOrder(own, 'a::b', { locate });
    expect([mark(), themeOrder(own)]).to.eql(['a', 'a:b:default']);

    await setThemeOrder(own, `${LOUD}:b:default`, { locate });
    const order = themeOrder(own);
    expect([mark(), order]).to.eql(['siren', `${LOUD.replaceAll(':', '\\:')}:b:default`]);
    await setThemeOrder(own, 'default');
    expect(own.files[0].layer).to.equal('built-in');
    await setThemeOrder(own, order, { locate });
    expect([mark(), themeOrder(own)]).to.eql(['siren', order]);
  });

  it('searches the files that follow "default" after the built-in theme, and before the extensions', async () => {
    const [[own, mark], [other, otherMark]] = [await themedButton(), await themedButton('x')];
    const builtIn = mark();
    await other.addExtension(urlOf('extension'));
    for (const each of [own, other]) await setThemeOrder(each, 'default:a:b', { locate });
    expect([mark(), otherMark(), themeOrder(own)]).to.eql([builtIn, 'a', 'default:a:b:default']);
    await setThemeOrder(own, 'b:default:a:default', { locate });
    expect([mark(), themeOrder(own)]).to.eql(['b', 'b:default:a:default']);
  });

  it('changes nothing when a file is missing', async () => {
    const own = new Theme();
    await setThemeOrder(own, 'a', { locate });
    const [missing] = await Promise.allSettled([setThemeOrder(own, 'nowhere')]);
    expect(missing.reason.message).to.contain('nowhere.edj');
    expect(themeOrder(own)).to.equal('a:default');
  });
});

describe('the end user’s theme', () => {
  let keys = 0;
  function freshKey() {
    const key = `theme-${keys++}-${performance.timeOrigin}`;
    afterTest(() => localStorage.removeItem(key));
    return key;
  }

  it('goes before the application’s base and behind its overlays, and holds for the next visit', async () => {
    const [own, mark] = await themedButton();
    const options = { key: freshKey(), locate };
    const user = new UserTheme(own, options);
    await user.choose('mine');
    await setThemeOrder(own, 'site', { locate });
    expect([mark(), user.order, themeOrder(own)]).to.eql(['mine', 'mine:default', 'site:default']);

    const [next, nextMark] = await themedButton();
    await new UserTheme(next, options).ready;
    expect(nextMark()).to.equal('mine');
    await next.addOverlay(urlOf('overlay'));
    expect(nextMark()).to.equal('overlay');

    await user.choose('default');
    expect([mark(), localStorage.getItem(options.key)]).to.eql(['site', null]);
  });

  it('follows another tab, and never stores or stops at an order that does not load', async () => {
    const [own, mark] = await themedButton();
    const [key, warnings] = [freshKey(), spy(console, 'warn')];
    localStorage.setItem(key, 'gone');
    const user = new UserTheme(own, { key, locate });
    await user.ready;
    expect(warnings.join()).to.contain(key).and.contain('404');

    (await openPage('plain')).localStorage.setItem(key, 'other');
    await until(() => mark() === 'other');
    expect(await user.choose('gone').catch((error) => error.code)).to.equal('DOES_NOT_EXIST');
    expect([mark(), localStorage.getItem(key)]).to.eql(['other', 'other']);
  });
});

describe('what a theme holds', () => {
  it('is listed across its files: data, groups and colour classes', async () => {
    const own = new Theme();
    await own.addExtension(
      await compile(`data { item: "who" "extension"; item: "only" ""; }
      styles { style { name: "s"; base: "font=Sans color=cc:/z/text wrap=word"; } }
      collections { group { "elm/button/base/a*"; alias: "elm/button/base/zz"; parts { rect { "r"; desc { color_class: "/z/part"; } } } } }`),
    );
    await own.addOverlay({ ...(await marked('m', 'default')), data: { who: 'overlay' } });
    expect(['who', 'only', 'toString'].map((key) => themeData(own, key))).to.eql(['overlay', '', undefined]);
    const styles = listThemeGroups(own, 'elm/button/base/').map((name) => name.slice('elm/button/base/'.length));
    expect(styles.filter((style) => /^(a\*|anchor|default|zz)$/.test(style))).to.eql(['a*', 'anchor', 'default', 'zz']);
    expect(listThemeGroups(own, 'elm/button/base/a*')).to.eql(['elm/button/base/a*']);
    const colors = listThemeColorClasses(own);
    expect(colors).to.contain('/bg/normal/button');
    expect(colors.filter((name) => name.startsWith('/z/'))).to.eql(['/z/part', '/z/text']);
  });

  it('is looked up again on a flush', async () => {
    const [own, mark] = await themedButton();
    const [file, later] = await Promise.all([marked('unused', 'x'), marked('later', 'default')]);
    await own.addOverlay(file);
    const before = mark();
    Object.assign(file.groups, later.groups);
    expect(mark()).to.equal(before);
    own.flush();
    expect(mark()).to.equal('later');
  });
});

describe('a theme that is made from another', () => {
  it('is a copy that goes its own way, and drops what it had or was loading', async () => {
    const [[copy, mark], original] = [await themedButton(), new Theme()];
    const [file, slow] = [await marked('original', 'default'), [slowlyMarked('overlay'), slowlyMarked('base')]];
    await original.addOverlay(file);
    const loads = [copy.addOverlay(slow[0].source), copy.setBase(slow[1].source)];
    copyTheme(original, copy);
    for (const { arrive } of slow) arrive();
    await Promise.all(loads);
    expect(copy.files).to.eql(original.files);
    original.removeOverlay(file);
    expect(mark()).to.equal('original');
  });

  it('follows the theme that it refers to, behind its own files', async () => {
    const [[own, mark], other] = [await themedButton('x'), new Theme()];
    await own.addOverlay(urlOf('dropped'));
    await other.setBase(urlOf('first'));
    setThemeReference(own, other);
    expect([mark(), themeReference(own) === other]).to.eql(['first', true]);
    await other.addOverlay(urlOf('second'));
    expect(mark()).to.equal('second');
    await own.addExtension(urlOf('own'));
    expect(mark()).to.equal('own');
    expect(() => setThemeReference(other, own)).to.throw(RangeError, 'itself');
    expect(() => copyTheme(own, other)).to.throw(RangeError, 'itself');
  });
});

describe('a theme for a subtree', () => {
  it('searches the extensions of <elm-theme> in the order of its attribute, whatever that was before', async () => {
    const [a, b] = [urlOf('a'), urlOf('b')];
    const [scope] = await show(`<elm-theme extensions="${a} ${b}"><elm-button style="x"></elm-button></elm-theme>`);
    await scope.ready;
    expect(markOf(scope.firstChild)).to.equal('a');
    scope.extensions = `${b} ${a}`;
    await scope.ready;
    expect(markOf(scope.firstChild)).to.equal('b');
  });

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
  it('does not reject when it fails after a later setBase', async () => {
    const own = new Theme();
    const broken = slowly('#error This theme does not build.');
    const loading = own.setBase(broken.source);
    await own.setBase(LOUD);
    broken.arrive();
    await loading;
    expect(own.files[0].source).to.equal(LOUD);
  });

  for (const attribute of ['base', 'overlays', 'extensions']) {
    it(`is not waited for, or reported, once <elm-theme>’s ${attribute} names another`, async () => {
      const { fetch } = window;
      let asked, fail;
      const isAsked = new Promise((resolve) => (asked = resolve));
      const stalled = new Promise((_, reject) => (fail = reject));
      window.fetch = (url, options) => (String(url).endsWith('/slow.edjz') ? (asked(), stalled) : fetch(url, options));
      afterTest(() => (window.fetch = fetch));

      const scope = add(`<elm-theme ${attribute}="/slow.edjz"></elm-theme>`).firstChild;
      const events = record(scope, 'load', 'error');
      const earlier = scope.ready;
      await isAsked;
      scope[attribute] = LOUD;
      await Promise.all([earlier, scope.ready]);
      expect(scope.theme.files.map(({ source }) => source)).to.include(LOUD);
      fail(new TypeError('The connection was lost.'));
      await drawn();
      expect(events.length).to.equal(1);
    });
  }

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
  // The files stay until the end, as a widget of an earlier case may still update, and would miss its style.
  const files = [];
  after(() => files.forEach((file) => theme.removeExtension(file)));

  CASES.forEach(([kind, parts, missing, content = ''], index) => {
    it(`gives one warning for ${missing} in ${kind}, and the widget still takes input`, async () => {
      const [group, tag] = [`elm/${kind}/bare${index}`, `elm-${kind.split('/')[0]}`];
      files.push(
        await compile(
          `collections { group { "${group}"; parts { rect { "a"; desc { "default"; min: 40 40; } } ${parts} } } }`,
        ),
      );
      await theme.addExtension(files.at(-1));
      const warnings = spy(console, 'warn');
      const [widget] = await show(`<${tag} style="bare${index}">Label${content}</${tag}>`.repeat(2));
      const events = record(widget, 'click', 'change');
      await click(middleOf(widget));
      events.length = 0;
      await press(' ', 'ArrowUp');
      expect(events).not.to.eql([]);
      expect(warnings, `${warnings}`).to.have.length(1);
      expect(warnings[0][0]).to.contain(`"${group}"`).and.contain(`"${missing}"`);
    });
  });
});
