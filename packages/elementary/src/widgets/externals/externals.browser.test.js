import { expect } from 'chai';
import { EdjeObject, externalParameters } from '@elementary-dom/edje';
import './index.ts';
import types from './generated/types.ts';
import { add, afterTest, deepElements, drawn, show, spy } from '../../../test/browser/support/page.js';
import { compile, use } from '../../../test/browser/support/themes.js';

const external = (type, parameters = '') => `external { "it"; source: "${type}"; desc { params { ${parameters} } } }`;

async function mount(groups) {
  const edje = new EdjeObject(await compile(`collections { ${groups} }`), 'main');
  afterTest(() => edje.destroy());
  add('<div id="host" style="width: 300px; height: 200px"></div>');
  edje.mount(document.getElementById('host'));
  await drawn();
  return edje;
}

const countButtons = () => deepElements(document.body).filter((each) => each.localName === 'elm-button').length;

describe('EXTERNAL types', () => {
  it('describe their parameters', () => {
    expect(externalParameters('elm/slider')).to.deep.include.members([
      { name: 'max', type: 'double', default: 1 },
      { name: 'horizontal', type: 'bool', default: true },
      { name: 'indicator format', type: 'string', default: '%0.2f' },
    ]);
  });

  const OTHER = { boolean: (value) => !value, number: (value) => value + 1, string: () => 'none' };

  for (const [widget, { tag, parameters }] of Object.entries(types)) {
    const type = `elm/${widget}`;
    it(`${type} is an <${tag}>, each of whose parameters can be set and read`, async () => {
      spy(console, 'warn');
      const part = (await mount(`group { "main"; parts { ${external(type)} } }`)).part('it');
      expect(part.content.matches(`${tag}:defined`)).to.equal(true);
      for (const name of ['style', ...Object.keys(parameters)]) {
        const before = part.external.getParameter(name);
        expect(typeof before, name).to.be.oneOf(Object.keys(OTHER));
        const wanted = OTHER[typeof before](before);
        part.external.setParameter(name, wanted);
        expect(part.external.getParameter(name), name).to.equal(wanted);
      }
    });
  }

  it('stops at a button that is made of buttons', async () => {
    const warnings = spy(console, 'warn');
    await use(
      'Overlay',
      await compile(`collections { group { "elm/button/base/default"; parts { ${external('elm/button')} } } }`),
    );
    await show('<elm-button></elm-button>');
    expect(countButtons()).to.equal(2);
    expect(warnings.join()).to.contain('is inside an EXTERNAL widget');
  });

  it('stops at a button whose icon holds that button', async () => {
    spy(console, 'warn');
    await mount(`group { "main"; parts { ${external('elm/button', 'string: "icon" "main";')} } }`);
    expect(countButtons()).to.equal(1);
  });
});
