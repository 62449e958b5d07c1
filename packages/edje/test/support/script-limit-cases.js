import assert from 'node:assert/strict';
import { openScript } from './scripts.js';

const PARTS = `parts { swallow { "hole"; } text { "label"; } ${Array.from({ length: 200 }, (_, n) => `rect { "r${n}"; }`).join(' ')} }`;
const SHARED = `script { public kept; public again(n) { timer(0.0, "again", 0); for (;;) {} } public idle(n) {} } ${PARTS}`;
const LONG = 'new s[3000] = { 65, ... }; s[2999] = 0;';

let count = 0;

/** Runs statements for some frames, and expects a warning and an object that still works. */
const warns =
  (statements, pattern, frames = 1) =>
  async () => {
    const warnings = [];
    console.warn = (line) => warnings.push(line);
    console.debug = () => {};
    // A warning is printed only once, so each case's program has its own name.
    const { edje, clock, go } = await openScript(statements, SHARED, `case ${count++}`);
    for (let frame = 0; frame < frames; frame++) go();
    clock.advance(0.1);
    assert.match(warnings.join('\n'), pattern);
    edje.part('label').text = 'alive';
    assert.equal(edje.part('label').text, 'alive');
  };

const loops = (body) => warns(`${LONG} for (new i; ; i++) { ${body} }`, /too long/);

export default {
  'an endless loop': loops(''),
  'an endless loop in every frame': warns('again(0);', /switched off/, 50),
  'layouts without end': loops('new x; set_min_size(1.0, 1.0); get_geometry(5, x, x, x, x);'),
  'text without end': loops('s[0] = 66 + i % 2; set_text(1, s);'),
  'swallows without end': loops('part_swallow(0, "inner");'),
  'logging without end': loops('echo(s);'),
  'globs without end': loops('s[0] = 42; fnmatch(s, s);'),
  'a list that only grows': warns(`${LONG} for (new i; i < 1000; i++) append_str(kept, s);`, /keeps more than/, 6),
  'colour classes without end': warns(
    'new s[400] = { 47, ... }, r; for (new i; ; i++) { s[399] = 0; s[i % 399]++; get_color_class(s, r, r, r, r); }',
    /keeps more than/,
  ),
  'timers without end': warns('for (new i; i < 2000; i++) timer(9.0, "idle", 0);', /timers waiting/),
  'animations without end': warns('for (new i; i < 2000; i++) anim(9.0, "idle", 0);', /animations running/),
  'a program that runs itself': warns('run_program(0);', /loop that takes no time/),
};
