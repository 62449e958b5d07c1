// What a script does to the page around it, which a recording of EFL cannot show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCapped } from '../../../../model/test/support/capped.js';
import { compileEmbryo } from '../../../../embryo/src/compiler/index.ts';
import { builtInSource } from '../../../../embryo/src/compiler/built-in.ts';
import { instanceOf } from '../../api/edje-object.ts';
import { hooks } from '../../core/hooks.ts';
import { registerExternalType } from '../../index.ts';
import { NATIVES } from './natives/index.ts';
import { open } from '../../../test/support/play.js';
import { openScript } from '../../../test/support/scripts.js';
import { watchWarnings } from '../../../test/support/themes.js';

test('every native that the compiler declares is there, bar physics', () => {
  const declared = [...builtInSource().matchAll(/native (?:Float:)?(\w+)/g)].map(([, name]) => name);
  assert.deepEqual(declared.filter((name) => !name.startsWith('physics_')).sort(), [...NATIVES.keys()].sort());
});

test('physics is warned of by name, and the script goes on', async (t) => {
  const warnings = watchWarnings(t);
  const { go } = await openScript('physics_impulse(0, 1.0, 1.0, 1.0); say("on");');
  assert.deepEqual(go(), ['on']);
  assert.match(warnings.at(-1), /group "main" calls physics_impulse, which is not supported/);
});

test('a slip in a call is warned of', async (t) => {
  const warnings = watchWarnings(t);
  const { go } = await openScript(
    `timer(1.0, "missing", 0); set_state_val(0, STATE_VISIBLE, 0); custom_state(0, "default");
    set_state_val(0, STATE_TEXT, "x"); set_state_val(0, STATE_COLOR, 1); set_state_val(0, STATE_PHYSICS_MASS, 1.0);
    part_swallow(0, "main"); part_swallow(1, "none"); send_message(Msg_Type:1, 0);`,
    'parts { rect { "box"; } swallow { "hole"; } }',
  );
  go();
  const expected = [
    /"missing"/,
    /before custom_state/,
    /needs a TEXT/,
    /number of values/,
    /physics/,
    /no SWALLOW/,
    /"none"/,
    /type 1/,
  ];
  assert.equal(warnings.length, expected.length);
  expected.forEach((pattern, index) => assert.match(warnings[index], pattern));
});

test('each object has its own variables and custom states', async () => {
  const { edje, go } = await openScript(
    `set_int(n, get_int(n) + 1); custom_state(0, "default"); set_state(0, "custom", 0.0);
    set_state_val(0, STATE_COLOR, get_int(n), 0, 0, 255);`,
    'script { public n; } parts { rect { "box"; } }',
  );
  const other = open(edje.file, 'main').edje;
  assert.deepEqual([go(), go()], [[], []]);
  assert.deepEqual(other.part('box').color, [255, 255, 255, 255]);
  other.emit('go');
  other.processSignals();
  assert.deepEqual([edje.part('box').color[0], other.part('box').color[0]], [2, 1]);
});

test('state values that EFL can set but not read', async () => {
  const { go } = await openScript(
    `new a, b, c, d, Float:x, Float:y, s[20];
    for (new part; part < 3; part++) custom_state(part, "default");
    set_state_val(0, STATE_COLOR3, 1, 2, 3, 4); get_state_val(0, STATE_COLOR3, a, b, c, d);
    say("%d %d %d %d", a, b, c, d);
    set_state_val(1, STATE_BOX_LAYOUT, "vertical"); set_state_val(1, STATE_BOX_FALLBACK_LAYOUT, "stack");
    set_state_val(1, STATE_BOX_ALIGN, 0.25, 1.0); set_state_val(1, STATE_BOX_PADDING, 5, 6);
    set_state_val(1, STATE_BOX_MIN, 0, 1);
    get_state_val(1, STATE_BOX_LAYOUT, s, 20); get_state_val(1, STATE_BOX_ALIGN, x, y);
    get_state_val(1, STATE_BOX_PADDING, a, b); get_state_val(1, STATE_BOX_MIN, c, d);
    say("%s %f %d %d", s, x, b, d);
    set_state_val(2, STATE_IMAGE, 99); get_state_val(2, STATE_IMAGE, a);
    say("%d", a);`,
    'parts { text { "label"; } box { "row"; } image { "picture"; } }',
  );
  assert.deepEqual(go(), ['1 2 3 4', 'vertical 0.250000 6 1', '-1']);
});

test('a script picks an image by name', async () => {
  const { edje, go } = await openScript(
    `custom_state(0, "default"); set_state_val(0, STATE_IMAGE, get_image_id("b.png")); set_state(0, "custom", 0.0);
    say("%d", get_image_id("c.png"));`,
    'parts { image { "picture"; } }',
  );
  edje.file.images.push({ name: 'a.png', size: [1, 1] }, { name: 'b.png', size: [1, 1] });
  assert.deepEqual(go(), ['-1']);
  assert.equal(instanceOf(edje).parts[0].solved.image.index, 1);
});

test('a Float that is no number leaves the layout finite', async () => {
  const { edje, go } = await openScript(
    'custom_state(0, "default"); set_state_val(0, STATE_REL1, sqrt(-1.0), pow(9.0, 99.0)); set_state(0, "custom", 0.0);',
    'parts { rect { "box"; } }',
  );
  go();
  assert.ok(Object.values(edje.part('box').geometry).every(Number.isFinite));
});

test('a script reads the pointer, and decides which parts hear it', async () => {
  const { go, pointer, clock, heard } = await openScript(
    `new x, y; get_mouse(x, y);
    set_mouse_events(PART:"top", 0); set_repeat_events(PART:"middle", 1); set_mask_flags(PART:"middle", 1);
    set_ignore_flags(PART:"deaf", 1); set_pointer_mode(PART:"middle", 1);
    say("%d %d %d", x, y, get_mouse_buttons());
    say("%d %d %d %d", get_mouse_events(3), get_repeat_events(2), get_mask_flags(2), get_ignore_flags(1));`,
    'parts { rect { "bottom"; } rect { "deaf"; repeat; } rect { "middle"; } rect { "top"; } }',
  );
  const from = (wanted) => heard.filter(([emission]) => emission === wanted).map(([, source]) => source);
  pointer.move(12, 34);
  pointer.down(3);
  assert.deepEqual(go(), ['12 34 4', '0 1 1 1']);
  pointer.up(3);
  pointer.down(1);
  heard.length = 0;
  pointer.move(500, 500);
  clock.advance(0);
  assert.deepEqual(from('mouse,down,1'), ['middle', 'bottom']);
  assert.deepEqual(from('mouse,out').slice(-1), ['middle']);
});

test('an animation waits while its object is paused, and ends with it', async () => {
  const { edje, clock, go, said } = await openScript(
    'anim(1.0, "step", 0); timer(0.9, "step", 0);',
    'script { public step(n, Float:at) {\nsay("%d", round(at * 100));\n} }',
  );
  go();
  for (const playing of [true, false, true]) {
    edje.playing = playing;
    clock.advance(0.25);
  }
  edje.destroy();
  clock.advance(1);
  assert.deepEqual(said(), ['25', '75']);
});

test('sounds reach the actions that play them', async (t) => {
  const { go } = await openScript('play_sample("click", 2.0); play_tone("beep", 0.5, 3); play_vibration("buzz", 4);');
  const played = [];
  for (const action of ['PLAY_SAMPLE', 'PLAY_TONE', 'PLAY_VIBRATION']) {
    t.mock.method(hooks.actions, action, (_, { args }) => played.push([action, ...args]));
  }
  go();
  assert.deepEqual(played, [
    ['PLAY_SAMPLE', 'click', 2, 0],
    ['PLAY_TONE', 'beep', 0.5, 3],
    ['PLAY_VIBRATION', 'buzz', 4],
  ]);
});

test("a script sets and gets an EXTERNAL's parameters", async () => {
  const values = new Map();
  registerExternalType('store', () => ({
    element: {},
    getParameter: (name) => values.get(name),
    setParameter: (name, value) => !!values.set(name, value),
  }));
  const { go } = await openScript(
    `new s[4], c[9];
    external_param_set_int(0, "i", 3); external_param_set_float(0, "f", 0.5); external_param_set_bool(0, "b", 7);
    external_param_set_str(0, "s", "words"); external_param_set_choice(0, "c", "né");
    external_param_get_str(0, "s", s, 4); external_param_get_choice(0, "c", c, 9);
    say("%d %f %d", external_param_get_int(0, "i"), external_param_get_float(0, "f"), external_param_get_bool(0, "b"));
    say("%s %d %s %d", s, external_param_get_strlen(0, "s"), c, external_param_get_choice_len(0, "c"));
    say("%d %d", external_param_get_int(0, "none"), external_param_get_str(0, "none", s, 4));`,
    'parts { external { "thing"; source: "store"; } }',
  );
  assert.deepEqual(go(), ['3 0.500000 1', 'wor 5 né 3', '0 0']);
  assert.deepEqual(Object.fromEntries(values), { i: 3, f: 0.5, b: true, s: 'words', c: 'né' });
});

test('a swallowed group fills its part, and gives way to the next', async () => {
  const { edje, go } = await openScript(
    'part_swallow(0, "inner");',
    'parts { swallow { "hole"; desc { max: 30 40; } } }',
  );
  go();
  go();
  assert.deepEqual(edje.part('hole:fill').geometry, { x: 0, y: 0, width: 30, height: 40 });
});

test('dates follow the clock and the zone', async (t) => {
  const { go } = await openScript(
    `new y, m, d, n, w, h, i, Float:s;
    tzdate("Asia/Kolkata", y, m, d, n, w, h, i, s);
    say("%d-%d-%d %d %d %d:%d:%f %f", y, m, d, n, w, h, i, s, seconds());
    tzdate("EST5", y, m, d, n, w, h, i, s);
    say("%d %d", d, h);
    date(y, m, d, n, w, h, i, s);
    say("%d %d", d, h);`,
  );
  const now = new Date('2024-02-29T20:00:01.5Z');
  t.mock.method(Date, 'now', () => +now);
  assert.deepEqual(go(), ['2024-3-1 60 4 1:30:1.500000 72001.500000', '29 15', `${now.getDate()} ${now.getHours()}`]);
});

test("printf and echo write to the console under the group's name", async (t) => {
  const { go } = await openScript('printf("%d%%\\n", 5); echo("%s");');
  const { mock } = t.mock.method(console, 'debug', () => {});
  go();
  assert.deepEqual(
    mock.calls.map((call) => call.arguments.slice(1)),
    [
      ['main', '5%'],
      ['main', '%s'],
    ],
  );
});

test('a group whose bytecode is damaged runs without it', async (t) => {
  const warnings = watchWarnings(t);
  const { file } = (await openScript('say("x");')).edje;
  const script = Buffer.from(compileEmbryo('main() {}').bytecode.slice(0, 60)).toString('base64');
  const { edje, clock } = open({ ...file, groups: { main: { ...file.groups.main, script } } }, 'main');
  edje.emit('go');
  clock.advance(0);
  assert.match(warnings.join(), /"main" runs without its script: the bytecode is cut off/);
});

test('a script cannot hold the page up', (t) =>
  runCapped(t, new URL('../../../test/support/script-limit-cases.js', import.meta.url)));
