import { expect } from 'chai';
import { Theme } from '../../src/widgets/button/index.ts';
import '../../src/widgets/check/index.ts';
import '../../src/widgets/colorselector/index.ts';
import '../../src/widgets/list/index.ts';
import { click, middleOf, moveTo, press } from './support/browser.js';
import { add, deepElements, drawn, frame, record, spy, stillness } from './support/page.js';
import { compile, use } from './support/themes.js';

const partStyle = (widget, part) => getComputedStyle(widget.shadowRoot.querySelector(`[part~="${part}"]`));

function channelsOf(color) {
  const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { fillStyle: color });
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

/** WCAG 2's contrast ratio. */
function contrastOf(...colors) {
  const linear = (channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  const levels = colors.map((color) => {
    const [red, green, blue] = channelsOf(color).map((channel) => linear(channel / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...levels) / Math.min(...levels);
}

describe('the default theme', () => {
  async function showBoth(css) {
    const root = add('<elm-button>Save</elm-button><elm-check checked>Wi-Fi</elm-check>');
    root.style.cssText += css;
    await drawn(root);
    return [...root.children];
  }

  it('goes dark with color-scheme', async () => {
    const [, light] = await showBoth('color-scheme: light');
    const [, dark] = await showBoth('color-scheme: dark');
    expect(partStyle(light, 'elm.text').color).to.equal('rgb(27, 30, 38)');
    expect(partStyle(dark, 'elm.text').color).to.equal('rgb(238, 240, 244)');
  });

  it('keeps a button faded that disables itself under the pointer', async () => {
    const [button] = await showBoth('');
    button.onclick = () => (button.disabled = true);
    await click(middleOf(button));
    await moveTo([0, 0]);
    await frame();
    await stillness();
    expect(Number(partStyle(button, 'base').opacity)).to.be.below(0.5);
  });

  it('takes its accent and its text colour from the page, and keeps the text on the accent white', async () => {
    const [button, check] = await showBoth('--edje-accent: rgb(0, 110, 80); --edje-fg-normal: rgb(60, 0, 0)');
    expect(partStyle(button, 'base').backgroundColor).to.equal('rgb(0, 110, 80)');
    expect(partStyle(check, 'box').backgroundColor).to.equal('rgb(0, 110, 80)');
    expect(partStyle(check, 'elm.text').color).to.equal('rgb(60, 0, 0)');
    expect(channelsOf(partStyle(button, 'elm.text').color)).to.eql([255, 255, 255]);
  });

  it('keeps text readable with any accent, light and dark', async () => {
    const root = add('<elm-button>A</elm-button><elm-button style="anchor">B</elm-button>');
    const [filled, anchor] = root.children;
    await drawn(root);
    for (const [scheme, page] of Object.entries({ light: '#fff', dark: '#17191f' })) {
      for (const accent of ['#fd0', '#0f0', '#f00', '#00f', '#777', '#0bf', '#c0f', '#000', '#fff', '#0a7a55']) {
        root.style.cssText = `color-scheme: ${scheme}; --edje-accent: ${accent}`;
        const [ink, link] = [filled, anchor].map((button) => partStyle(button, 'elm.text').color);
        expect(contrastOf(ink, accent), `on ${accent}`).to.be.at.least(4.5);
        expect(contrastOf(link, page), `a ${scheme} link for ${accent}`).to.be.at.least(4.5);
        if (accent === '#f00') expect(channelsOf(link)[0]).to.be.above(channelsOf(link)[2] + 60);
      }
    }
  });

  it('looks with its own accent as it does with none', async () => {
    const root = add(
      '<elm-list><elm-list-item selected>A</elm-list-item></elm-list><elm-button style="anchor">B</elm-button>',
    );
    await drawn(root);
    await stillness();
    const paint = (css) => {
      root.style.cssText = css;
      const styles = deepElements(root).flatMap((each) => (each.part.length ? getComputedStyle(each) : []));
      return styles.flatMap(({ color, backgroundColor }) => [color, backgroundColor].flatMap(channelsOf));
    };
    for (const [scheme, accent] of Object.entries({ light: '#2f62e9', dark: '#3a6cf0' })) {
      const unset = paint(`color-scheme: ${scheme}`);
      const farthest = (color) =>
        Math.max(
          ...paint(`color-scheme: ${scheme}; --edje-accent: ${color}`).map((at, index) => Math.abs(at - unset[index])),
        );
      expect(farthest(accent), scheme).to.be.at.most(5);
      expect(farthest('#f00'), scheme).to.be.above(50);
    }
  });

  it('gives a colour selector’s samples the page’s corners', async () => {
    const root = add('<elm-colorselector><option value="#ff0000"></option></elm-colorselector>');
    root.style.setProperty('--edje-radius', '0px');
    await drawn(root);
    const radii = deepElements(root).map((each) => getComputedStyle(each).borderRadius || '0px');
    // Its bars and their thumbs stay round.
    expect([...new Set(radii)]).to.have.members(['0px', '999px']);
  });

  it('takes its corners and its density from the page, which leaves the text its size', async () => {
    const [plain] = await showBoth('');
    const [button, check] = await showBoth('--edje-radius: 0px; --edje-density: 1.5');
    expect([partStyle(button, 'base').borderRadius, partStyle(check, 'box').borderRadius]).to.match(
      /^0px,(0px|min\(25%, 0px\))$/,
    );
    expect(button.offsetHeight).to.be.closeTo(plain.offsetHeight * 1.5, 1);
    expect(partStyle(button, 'elm.text').fontSize).to.equal(partStyle(plain, 'elm.text').fontSize);
  });
});

describe('a style that has a font of its own', () => {
  const group = (name, more) => `group { "elm/button/base/${name}"; min: 60 60; ${more}
    parts { text { "elm.text"; desc { text { font: "Sans"; size: 12; } } } } }`;
  const styles = `collections { ${group('by-css', '')} ${group('by-script', 'data.item: "web.layout" "script";')} }`;

  for (const style of ['by-css', 'by-script']) {
    it(`is level with the default style on its line, when laid out ${style}`, async () => {
      await use('Extension', await compile(styles));
      const root = add(`<elm-button>Default</elm-button> <elm-button style="${style}">Own</elm-button>`);
      const [plain, own] = root.children;
      await drawn();
      expect(own.offsetHeight).to.equal(60);
      expect(middleOf(own)[1]).to.be.closeTo(middleOf(plain)[1], 3);
      own.themeStyle = 'default';
      await drawn();
      expect(getComputedStyle(own).verticalAlign).to.equal('baseline');
    });
  }
});

for (const file of ['custom.edc', 'custom.edjz']) {
  describe(`the extension ${file}`, () => {
    const theme = new Theme();
    before(() => theme.addExtension(`/dist/themes/${file}`));

    async function showCustom(tag) {
      const widget = add(`<${tag} style="custom">Launch</${tag}>`).firstChild;
      widget.theme = theme;
      await drawn(widget);
      return widget;
    }

    it('has a button that works by mouse and keyboard', async () => {
      const warnings = spy(console, 'warn');
      const button = await showCustom('elm-button');
      const events = record(button, 'click');
      await click(middleOf(button));
      await press('Enter');
      await stillness();
      expect(events).to.eql(['click', 'click']);
      expect(button.edje.part('badge').geometry).to.eql(button.edje.part('card').geometry);
      expect(warnings).to.eql([]);
    });

    it('has a check whose coin lands in the socket after its label', async () => {
      const check = await showCustom('elm-check');
      const [label, socket, coin] = ['elm.text', 'socket', 'coin'].map((name) => check.edje.part(name));
      expect(socket.geometry.x).to.be.above(label.geometry.x + label.geometry.width);
      expect(coin.visible).to.equal(false);
      await click(middleOf(check));
      await frame();
      await stillness();
      expect(check.checked).to.equal(true);
      expect(coin.visible).to.equal(true);
      expect(coin.geometry).to.eql(socket.geometry);
    });
  });
}
