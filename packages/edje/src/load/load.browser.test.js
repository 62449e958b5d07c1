import { expect } from 'chai';
import { loadEdje } from '../index.ts';
import { expectRefusal, NETWORK_CASES } from '../../test/support/network-cases.js';

const EDJ = '/packages/archive/test/fixtures/zlib.edj';

async function failTwiceWithout(module, source, message) {
  await fetch(`/faults/break?${module}`);
  try {
    await expectRefusal(loadEdje(source), 'GENERIC', message);
    await expectRefusal(loadEdje(source), 'GENERIC', message);
  } finally {
    await fetch(`/faults/mend?${module}`);
  }
}

// These come first, while the page has loaded none of the lazy code.
describe('a lazy chunk that fails to load', () => {
  it('is asked for again by the next load', async () => {
    await failTwiceWithout('/packages/archive/src/zip/read.ts', '/faults/theme', /the code for .edjz files/);
    await failTwiceWithout(
      '/packages/edje/src/load/small-features.ts',
      '/faults/theme',
      /the code for container, curves, external, group, map, parameters, sound, text-effects did not load/,
    );
    expect((await loadEdje('/faults/theme')).groups).to.have.property('plain');
  });

  it('for want of a module that it imports, loads once that module can be had', async () => {
    await failTwiceWithout('/packages/archive/src/eet/struct.ts', EDJ, /the code for .edj files/);
    expect((await loadEdje(EDJ)).groups).to.have.property('plain');
  });
});

describe('loadEdje', () => {
  for (const [name, run] of Object.entries(NETWORK_CASES)) it(name, () => run('/faults'));
});
