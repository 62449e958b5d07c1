import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, devTools, drag, itWithDevTools, press } from '../../../../elementary/test/browser/support/browser.js';
import { add, afterTest, frame, spy } from '../../../../elementary/test/browser/support/page.js';
import { EdjeObject, edjeSettings, loadEdje } from '../../index.ts';

const file = await loadEdje(new URL('../../../test/textblock/text.edc', import.meta.url));

async function mount(group, markup) {
  const host = add('');
  Object.assign(host.style, { width: '200px', height: '80px' });
  const edje = new EdjeObject(file, group);
  const part = edje.part('text');
  part.text = markup;
  edje.mount(host);
  afterTest(() => edje.destroy());
  await edje.ready;
  await frame();
  const signals = [];
  edje.onSignal('*', 'text', (emission) => signals.push(emission));
  const { x, y } = host.getBoundingClientRect();
  /** A point of a box of the part, on the page. */
  const pointIn = (box, across = 0.5) => [x + 5 + box.x + box.width * across, y + 5 + box.y + box.height / 2];
  return { host, edje, part, entry: part.entry, signals, pointIn };
}

const spanOf = (host, text) => [...host.querySelectorAll('span')].findLast((span) => span.textContent === text);
const styleOf = (host, text) => getComputedStyle(spanOf(host, text));
const type = (text) => sendKeys({ type: text });

describe('a TEXTBLOCK', () => {
  it('draws each format, where the engine has set it', async () => {
    const { host, part } = await mount('selectable', 'a <em>b</em><br/><b>c </b><a href=x>linked</a>');
    expect(styleOf(host, 'b')).to.include({ fontStyle: 'italic', color: 'rgb(0, 0, 255)' });
    expect(styleOf(host, 'c ').fontWeight).to.equal('700');
    const [wanted] = part.textblock.anchors[0].rectangles;
    const [box, origin] = [spanOf(host, 'linked'), host].map((each) => each.getBoundingClientRect());
    expect(box.x - origin.x - 5).to.be.closeTo(wanted.x, 1);
    expect(box.y - origin.y - 5).to.be.closeTo(wanted.y, 1);
    expect(box.width).to.be.closeTo(wanted.width, 1);
  });

  it("takes a colour class from the theme, then from the page's CSS", async () => {
    const { host } = await mount('classy', 'green');
    expect(styleOf(host, 'green').color).to.equal('rgb(0, 128, 0)');
    host.style.setProperty('--edje-ink', 'rgb(1, 2, 3)');
    expect(styleOf(host, 'green').color).to.equal('rgb(1, 2, 3)');
  });

  it('lets no tag bring in an element, an attribute or a style of its own', async () => {
    spy(console, 'warn');
    const bad = ['red;position:fixed', 'url(/leak)', 'a";position:fixed;x:"', 'var(--x)', 'cc:a),url(/leak'];
    const keys = ['color', 'font', 'font_weight', 'font_fallbacks', 'backing=on backing_color', 'lang', 'a href'];
    const tags = keys.flatMap((key) => bad.map((value) => `<${key}=${value}>x</>`));
    const { host } = await mount('selectable', `<img src=/leak onerror=x><script>y</script>${tags.join('')}`);
    expect(host.textContent).to.equal(`y${'x'.repeat(tags.length)}`);
    for (const element of host.querySelectorAll('*')) {
      const { position, backgroundImage } = getComputedStyle(element);
      expect(element.localName).to.be.oneOf(['div', 'span']);
      expect([position === 'fixed', backgroundImage]).to.eql([false, 'none']);
      expect(element.getAttributeNames().join()).not.to.match(/\b(on|src|href)/);
    }
  });

  it('keeps the whole of a cut text for screen readers', async () => {
    const text = 'word '.repeat(200).trim();
    const { host } = await mount('cut', text);
    expect(host.querySelector('[aria-hidden]').textContent).to.match(/…$/);
    expect(host.querySelector('[aria-hidden] + div').textContent).to.equal(text);
  });

  it("puts the provider's element in an item's room, once", async () => {
    const { host, part } = await mount('plain', 'a<item size=30x20 href=pic></item>');
    const asked = [];
    part.textblock.itemProvider = (name) => (asked.push(name), document.createElement('button'));
    await frame();
    part.text = `more ${part.text}`;
    await frame();
    const [box, origin] = [host.querySelector('button'), host].map((each) => each.getBoundingClientRect());
    const geometry = { x: box.x - origin.x, y: box.y - origin.y, width: box.width, height: box.height };
    expect([asked, geometry]).to.eql([['pic'], part.textblock.items[0].geometry]);
  });

  it("has anchors that take the theme's group, a click and Enter", async () => {
    const { host, part, signals, pointIn } = await mount('selectable', 'see <a href=docs>the manual</a>');
    const [box] = part.textblock.anchors[0].rectangles;
    expect(host.querySelector('[part~=rect]').getBoundingClientRect()).to.include({ width: box.width, height: 2 });
    await click(pointIn(box));
    host.querySelector('[role=link]').focus();
    await press('Enter');
    expect(signals.filter((signal) => signal === 'anchor,mouse,clicked,1,docs')).to.have.lengthOf(2);
  });

  it("with entry_mode PLAIN shares its selection with the page's", async () => {
    const { part, entry, pointIn } = await mount('selectable', 'one <a href=x><b>two</b></a> three');
    const [box] = part.textblock.anchors[0].rectangles;
    entry.select(8, 13);
    expect(`${getSelection()}`).to.equal('three');
    await drag(pointIn({ ...box, x: 1 }, 0), pointIn(box, 0.5), pointIn(box, 1));
    await frame();
    expect(entry.selection).to.equal('one <a href=x><b>two');
  });
});

describe('an editable TEXTBLOCK', () => {
  it('takes keys as plain text, keeps its tags, and undoes', async () => {
    const { part, entry, signals } = await mount('lines', 'a<b>bb</b>c');
    entry.control.focus();
    entry.cursor().position = 2;
    await type('<i>');
    expect(part.text).to.equal('a<b>b&lt;i&gt;b</b>c');
    expect(signals).to.include.members(['focus,part,in', 'entry,changed', 'entry,changed,user', 'cursor,changed']);
    while (part.plainText !== 'abbc') expect(document.execCommand('undo')).to.equal(true);
    entry.cursor().toEnd();
    await press('Enter', 'd');
    expect(part.text).to.equal('a<b>bb</b>c<br/>d');
    expect(signals).to.include('entry,key,enter');
  });

  it('shows its formats again when the focus goes', async () => {
    const { host, entry } = await mount('line', 'a<b>bb</b>');
    entry.control.focus();
    await frame();
    expect([spanOf(host, 'bb'), getComputedStyle(entry.control).opacity]).to.eql([undefined, '1']);
    expect(getComputedStyle(entry.control).caretColor).to.be.oneOf(['rgb(255, 0, 0)', 'color(srgb 1 0 0)']);
    expect(getComputedStyle(entry.control, '::selection').backgroundColor).to.equal('rgb(255, 255, 0)');
    entry.control.blur();
    await frame();
    expect([styleOf(host, 'bb').fontWeight, getComputedStyle(entry.control).opacity]).to.eql(['700', '0']);
  });

  it('passes what is typed through the filters', async () => {
    const { part, entry } = await mount('lines');
    entry.addInsertFilter((text, kind) => (kind === 'format' || /\d/.test(text) ? undefined : text));
    entry.addMarkupFilter((markup) => (markup === 'b' ? '<b>B</b>' : markup));
    entry.control.focus();
    await press('a', '1', 'Enter', 'b');
    expect([part.text, entry.control.value]).to.eql(['a<b>B</b>', 'aB']);
  });

  it('cuts and pastes, through the filters', async () => {
    const { part, entry, signals } = await mount('line', 'a1b2');
    entry.addInsertFilter((text) => text.replace(/\d/g, ''));
    entry.control.focus();
    entry.selectAll();
    await sendKeys({ down: 'Control' });
    await press('x', 'v', 'v');
    await sendKeys({ up: 'Control' });
    expect(part.text).to.equal('abab');
    expect(signals).to.include.members(['entry,cut,notify', 'entry,paste,request']);
  });

  itWithDevTools('lets an input method compose, and filters the result', async () => {
    const { part, entry } = await mount('line', 'x');
    entry.addInsertFilter((text) => text.replace('本', ''));
    entry.control.focus();
    entry.cursor().toEnd();
    await devTools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    const ends = ['preedit-start', 'preedit-end'].map((name) => entry.cursor(name).position);
    expect([part.text, ends]).to.eql(['xにほ', [1, 3]]);
    await devTools('Input.insertText', { text: '日本' });
    expect([part.text, entry.control.value]).to.eql(['x日', 'x日']);
  });

  it('lets the user select only once that is allowed, in the explicit mode', async () => {
    const { entry } = await mount('explicit', 'abc');
    const selectNext = async () => {
      await sendKeys({ down: 'Shift' });
      await press('ArrowRight');
      await sendKeys({ up: 'Shift' });
      return entry.selection;
    };
    entry.control.focus();
    expect(await selectNext()).to.equal('');
    entry.selectAllowed = true;
    expect(await selectNext()).to.equal('b');
  });

  it('never draws a password', async () => {
    const { host, entry } = await mount('password', 'secret');
    expect([entry.control.type, entry.control.value, host.textContent]).to.eql(['password', 'secret', '******']);
  });

  it('shows the last character that is typed into a password, if asked, until the caret moves or the focus goes', async () => {
    const { host, entry, part } = await mount('password', '');
    edjeSettings.passwordShowLast = Infinity;
    afterTest(() => (edjeSettings.passwordShowLast = 0));
    const seen = async () => (await frame(), [host.textContent, getComputedStyle(entry.control).opacity]);
    entry.control.focus();
    await type('ab<');
    expect(await seen()).to.eql(['**<', '0']);
    await press('ArrowLeft');
    expect(await seen()).to.eql(['', '1']);
    await type('x');
    expect(await seen()).to.eql(['**x*', '0']);
    entry.control.blur();
    expect(await seen()).to.eql(['****', '0']);
    expect(part.text).to.equal('abx&lt;');
  });

  it('gives its hints to the keyboard', async () => {
    const { entry, part } = await mount('lines');
    const hints = () =>
      ['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect'].map((name) => entry.control.getAttribute(name));
    entry.inputHints = { layout: 'phone-number', returnKey: 'send', autocapital: 'word', prediction: false };
    await frame();
    expect(hints()).to.eql(['tel', 'send', 'words', 'off']);
    entry.inputHints = { panelEnabled: false, prediction: true, returnKeyDisabled: true };
    await frame();
    expect(hints()).to.eql(['none', 'send', 'words', null]);
    entry.showPanel();
    await press('a', 'Enter');
    expect([hints()[0], part.text]).to.eql(['tel', 'a']);
  });
});
