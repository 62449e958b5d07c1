import { resetMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addHost, draw, expectPixels, frame, moveTo, spy } from '../../../test/browser/support/drawing.js';

const on = (signal, statements) => `program { signal: "${signal}"; source: "*"; script { ${statements} } }`;
const PAINT_GREEN = `custom_state(0, "default", 0.0); set_state_val(0, STATE_COLOR, 0, 255, 0, 255);
  set_state(0, "custom", 0.0);`;

afterEach(() => resetMouse());

describe('a script', () => {
  it('that loops forever is stopped with a warning, and the object goes on', async () => {
    const warnings = spy(console, 'warn');
    const programs = on('spin', 'for (;;) {}') + on('paint', PAINT_GREEN);
    const { edje } = await draw('rect { "a"; desc { } }', { programs });
    edje.emit('spin');
    await frame();
    edje.emit('paint');
    await expectPixels([5, 5, [0, 255, 0]]);
    expect(warnings.join()).to.contain('it ran for too long');
  });

  it('shows the group that it swallows', async () => {
    const head = 'collections { group { "red"; parts { rect { "r"; desc { color: 255 0 0 255; } } } } }';
    const programs = on('load', 'part_swallow(0, GROUP:"red");');
    await draw('swallow { "s"; desc { rel1.offset: 50 0; } }', { head, programs });
    await expectPixels([49, 5, [0, 0, 0]], [50, 5, [255, 0, 0]], [99, 49, [255, 0, 0]]);
  });

  it('follows the pointer inside and outside its object', async () => {
    const programs = on('ask', 'new x, y; get_mouse(x, y); send_message(MSG_INT_SET, 0, x, y);');
    const host = addHost('left: 40px; top: 30px; width: 100px; height: 50px');
    const { edje } = await draw('rect { "a"; desc { } }', { programs, host });
    const answers = [];
    edje.on('message', ({ values }) => answers.push(values));
    for (const point of [
      [50, 50],
      [10, 120],
    ]) {
      await moveTo(point);
      edje.emit('ask');
      await frame();
    }
    expect(answers).to.eql([
      [10, 20],
      [-30, 90],
    ]);
  });
});
