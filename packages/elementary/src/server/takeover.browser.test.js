import { expect } from 'chai';
import { click, middleOf, press, screenshot } from '../../test/browser/support/browser.js';
import { add, deepElements, drawn, frame, looks, record, spy, until } from '../../test/browser/support/page.js';
import { fixtures, popups } from '../../test/browser/suite/fixtures.js';

const PANEL = '/dist/themes/panel.edjz';
const CUSTOM = '/dist/themes/custom.edjz';

/** Opens a rendered page in a frame. None of our script runs there until `start` is called. */
async function openRendered(request, width = 700) {
  const response = await fetch('/rendered', { method: 'POST', body: JSON.stringify(request) });
  const url = await response.text();
  expect(response.ok, url).to.equal(true);
  const element = add(
    `<iframe src="${url}" scrolling="no" style="width: ${width}px; height: 500px; border: 0"></iframe>`,
  ).firstChild;
  await new Promise((resolve) => (element.onload = resolve));
  const { contentWindow: page, contentDocument } = element;
  await frame();
  async function start() {
    const { theme } = await page.importHere('/dist/browser/elementary.js');
    await theme.setBase(...(request.base ?? []));
    await Promise.all([...contentDocument.querySelectorAll('elm-layout')].map(({ ready }) => ready));
    await drawn(contentDocument.body);
    return theme;
  }
  return { element, page, body: contentDocument.body, start };
}

/** The boxes of a widget and of the page's own elements in it, and the look of each part. */
function pictureOf(widget) {
  const host = widget.getBoundingClientRect();
  const boxes = [...widget.querySelectorAll('*')].map((child) => {
    const { x, y, width, height } = child.getBoundingClientRect();
    return width * height ? `${[x - host.x, y - host.y, width, height].map(Math.round)}` : '';
  });
  return [...looks(widget).filter((look) => !/^_sent|,0 |,0,\d+ /.test(look)), ...boxes];
}

/** Whether two lines of a picture agree. Script places a toolbar's items on whole pixels, so a box may be one off. */
function isAlike(one = '', other = '') {
  const BOX = /-?\d+(,-?\d+){3}|\d+×\d+/;
  const [first, second] = [one, other].map((line) => BOX.exec(line)?.[0].split(/[,×]/) ?? []);
  return one.replace(BOX, '') === other.replace(BOX, '') && first.every((side, at) => Math.abs(side - second[at]) <= 1);
}

async function pixelsOf(png) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** Chromium smooths a round corner a little differently where it repaints only a part of a tile, so all is painted anew. */
async function freshScreenshot(element) {
  for (const visibility of ['hidden', '']) {
    element.style.visibility = visibility;
    await frame();
    await frame();
  }
  return screenshot(element);
}

/** The first few pixels in which two screenshots differ by more than a rounding of colour. */
async function differencesOf(...screenshots) {
  const [{ data: one, width }, { data: other }] = await Promise.all(screenshots.map(pixelsOf));
  const found = [];
  for (let at = 0; at < one.length && found.length < 12; at++) {
    if (Math.abs(one[at] - other[at]) > 2)
      found.push(`${(at >> 2) % width},${Math.floor(at / 4 / width)}: ${one[at]} → ${other[at]}`);
  }
  return found;
}

const FORM = `<form>
  <p><elm-entry name="who" label="Name" hint="As on your card" value="Ada"></elm-entry></p>
  <p><elm-check checked>I accept the <a href="#terms">terms</a></elm-check> <elm-radio disabled>No</elm-radio></p>
  <p dir="rtl"><elm-slider value="0.3" min="0" max="1" step="0.1">Volume</elm-slider></p>
  <p><elm-button type="button">Save &lt;b&gt;</elm-button></p></form>`;

const CARD = '/packages/elementary/src/widgets/layout/card.edc';
const PAGE = '/packages/elementary/test/browser/themes/page.edc';

const FIELDS = `<elm-spinner value="3.5" step="0.5" label="Count"></elm-spinner>
  <elm-combobox value="Oslo"><option>Oslo</option></elm-combobox>
  <elm-hoversel>Pick<elm-hoversel-item>A</elm-hoversel-item></elm-hoversel>
  <elm-entry multiline value="Two&#10;lines"></elm-entry><elm-entry scale="1.5" value="Large"></elm-entry>`;

const LABELS = `<elm-label wrap wrap-width="100">A label of many words that wraps early</elm-label> after
  <elm-label wrap="char">A label of many words that wraps anywhere at all when it has to</elm-label>
  <elm-label ellipsis>A label of many words that is cut anywhere at all when it has to be</elm-label>
  <elm-label markup="Some <b>bold</b> and<br/>a <color=red>red</> word"></elm-label>
  <elm-layout file="${CARD}"><elm-slider slot="control">Volume</elm-slider></elm-layout>`;

describe('a page from the server', function () {
  // With linked files, a page of every widget asks for some hundreds of them.
  this.timeout(120_000);

  const own = fixtures.filter(({ setUp }) => !setUp);
  const variants = (fixture) =>
    ['', 'dir="rtl" disabled', fixture.form?.attribute].filter((each) => each !== undefined);
  const cases = [
    ...own.flatMap((fixture) =>
      variants(fixture).map((attributes) => fixture.html(attributes, 'A label of some words')),
    ),
    ...popups.filter((fixture) => !fixtures.includes(fixture)).map((fixture) => fixture.html('', 'Closed')),
    '<elm-layout theme-style="titlebar"><span slot="elm.text">A title</span><p>Its content</p></elm-layout>',
  ];
  // So many copies move what they share into the page's own sheet.
  const crowd = '<elm-check checked>On</elm-check><elm-button>Go</elm-button>'.repeat(30);

  for (const [name, request, width] of [
    ['the default theme', {}, 700],
    ['a narrow page and a nonce', { csp: 'nonce' }, 240],
    ['the panel theme and linked files', { base: [PANEL], csp: 'link' }, 700],
  ]) {
    it(`shows every widget as it will be, with ${name}`, async () => {
      const all = [...cases, crowd];
      const { page, body, start } = await openRendered(
        { ...request, body: all.map((html) => `<div>${html}</div>`).join('') },
        width,
      );
      const violations = record(page, 'securitypolicyviolation');
      // Only script can draw a group that needs the solver.
      const hasOnlyRoom = (element) => element.classList[0]?.startsWith('room-');
      // The same holds for a layout whose title and content are in one slot. render-html.test.js sees to its room.
      const sharesSlot = (widget) =>
        widget.localName === 'elm-layout' && widget.firstChild.data && widget.firstElementChild;
      const widgets = [...body.querySelectorAll('body > div > *')].filter(
        (widget) => !sharesSlot(widget) && !deepElements(widget).some(hasOnlyRoom),
      );
      expect(widgets.length).to.be.above(request.base ? 10 : cases.length);
      const before = widgets.map(pictureOf);
      const transitions = widgets.flatMap(({ shadowRoot }) =>
        shadowRoot ? [record(shadowRoot, 'transitionrun')] : [],
      );
      await start();
      const changes = widgets.flatMap((widget, index) => {
        const [was, is] = [before[index], pictureOf(widget)];
        const at = Array.from(was.length > is.length ? was : is).findIndex((_, line) => !isAlike(was[line], is[line]));
        return at < 0 ? [] : `${widget.cloneNode().outerHTML}: ${was[at]} → ${is[at]}`;
      });
      expect(changes.join('\n')).to.equal('');
      expect([...transitions.flat(), ...violations]).to.eql([]);
      await until(() => !deepElements(body).some((element) => element.matches('[data-edje], [part*=_sent]')));
    });
  }

  for (const [name, request] of [
    ['a form', { body: FORM + crowd }],
    ['fields', { body: FIELDS }],
    ['labels and a layout', { body: LABELS, csp: 'nonce' }],
    ['the panel theme', { body: crowd, base: [PANEL] }],
    [
      'a line with two styles',
      { body: '<elm-button>Go</elm-button> <elm-button style="custom">On</elm-button>', base: [CUSTOM] },
    ],
  ]) {
    it(`has the same pixels before and after its script, in ${name}`, async () => {
      const { element, start } = await openRendered(request, 360);
      const before = await freshScreenshot(element);
      await start();
      expect(await differencesOf(before, await freshScreenshot(element))).to.eql([]);
    });
  }

  it('keeps what was typed, with the focus and the caret', async () => {
    const { body, start } = await openRendered({ body: FORM });
    const entry = body.querySelector('elm-entry');
    const input = entry.shadowRoot.querySelector('input');
    input.focus();
    await press('End', 'm', 'ArrowLeft');
    await start();
    await press('x');
    expect([entry.value, new FormData(entry.form).get('who')]).to.eql(['Adaxm', 'Adaxm']);
    expect(entry.shadowRoot.activeElement).to.equal(input);
  });

  it('lays a box out as the browser would have', async () => {
    const child = (hints) => `<div ${hints}><div style="width: 20px; height: 10px"></div></div>`;
    const hints = [
      'data-align="0 0"',
      'data-weight="0.1" data-align="0.2 0.7"',
      'hidden',
      'data-weight="0.3" data-align="fill"',
    ];
    const boxes = ['horizontal gap="10"', 'gap="4" dir="rtl"', 'homogeneous horizontal', 'homogeneous'].flatMap(
      (attributes) =>
        [hints, ['', 'data-align="1"']].map(
          (list) =>
            `<elm-box ${attributes} align="0.3" style="width: 200px; height: 100px">${list.map(child).join('')}</elm-box>`,
        ),
    );
    for (const between of ['data-weight="1" data-align="fill"', 'data-weight="1"'])
      boxes.push(`<elm-box horizontal style="width: 200px; height: 100px">From${child(between)}to</elm-box>`);
    const { body, start } = await openRendered({ body: boxes.join('') });
    const sent = [...body.children];
    const before = sent.map(pictureOf);
    await start();
    body.insertAdjacentHTML('beforeend', boxes.join(''));
    await drawn(body);
    expect(before).to.eql([...body.children].slice(boxes.length).map(pictureOf));
    expect(sent.map(pictureOf)).to.eql(before);
  });

  it('keeps the room and the content of layouts, also while their file is on its way', async () => {
    const { page, body, start } = await openRendered({
      body: `<elm-layout file="${PAGE}"><button slot="row">A</button><button slot="row">B</button></elm-layout>
        <elm-layout file="${CARD}"><button slot="control">C</button></elm-layout>`,
    });
    const state = () => [
      ...[...body.children].map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]),
      [...body.querySelectorAll('button')].every((button) => button.checkVisibility()),
    ];
    const expected = [[200, 160], [320, 112], true];
    expect(state()).to.eql(expected);
    const [gate, realFetch] = [Promise.withResolvers(), page.fetch];
    page.fetch = (...args) => gate.promise.then(() => realFetch(...args));
    await page.importHere('/dist/browser/elementary.js');
    await frame();
    expect([body.firstChild.matches(':defined'), body.firstChild.edje, state()]).to.eql([true, undefined, expected]);
    gate.resolve();
    await start();
    expect([state(), body.firstChild.edje.part('row').children.length]).to.eql([expected, 2]);
  });

  it('warns where a layout that it drew gets children that its slots cannot keep apart', async () => {
    const { page, body, start } = await openRendered({ body: '<elm-layout theme-style="titlebar">Title</elm-layout>' });
    await start();
    const warnings = spy(page.console, 'warn');
    body.firstChild.append(document.createElement('p'));
    await until(() => `${warnings}`.includes('crowded-part'));
  });

  describe('whose extension comes later than the widgets', () => {
    const request = { body: '<elm-button theme-style="custom">Save</elm-button>', extensions: [CUSTOM] };

    it('keeps what the server drew until then, and can be clicked', async () => {
      const { element, body, start } = await openRendered(request);
      const button = body.firstElementChild;
      const before = pictureOf(button);
      const theme = await start();
      expect(button.matches(':defined')).to.equal(true);
      expect(pictureOf(button)).to.eql(before);
      const clicks = record(button, 'click');
      const { x, y } = element.getBoundingClientRect();
      await click(middleOf(button).map((value, axis) => value + [x, y][axis]));
      expect(clicks).to.eql(['click']);
      await theme.addExtension(CUSTOM);
      expect(button.edje.group).to.equal('elm/button/base/custom');
    });

    it('gives that up for a widget whose state changes', async () => {
      const { body, start } = await openRendered(request);
      await start();
      body.firstElementChild.disabled = true;
      await until(() => body.firstElementChild.edje?.group === 'elm/button/base/default');
    });
  });
});
