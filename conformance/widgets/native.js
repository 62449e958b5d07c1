// The reference side of the widgets suite: what native Elementary shows for each case.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedValue, hashOf, isCached, sourceOf } from '../cache.js';
import { buildProbe, LIBRARIES, probePath, runProbe } from '../efl.js';
import { fontEnvironment } from '../fonts.js';
import { VARIANTS } from './variants.js';

function makeFunction() {
  const branches = VARIANTS.map(
    ({ create, c }, number) =>
      `case ${number}: { Evas_Object *it = ${create}; if (strcmp(style, "default")) elm_object_style_set(it, style); ${c} return it; }`,
  );
  return `static Evas_Object *make(int number, const char *style) { switch (number) {\n${branches.join('\n')}\n} abort(); }\n`;
}

/** Elementary draws into memory, with the settings of a desktop, and reads nothing of the user's own. */
function environment(theme, home) {
  mkdirSync(home, { recursive: true });
  const folders = ['HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'XDG_RUNTIME_DIR'].map((name) => [name, home]);
  const settings = { ELM_DISPLAY: 'buffer', ELM_ENGINE: 'buffer', ELM_PROFILE: 'standard', ELM_SCALE: '1' };
  return { ...Object.fromEntries(folders), ...settings, PROBE_THEME: theme };
}

const lineOf = ({ style, size, popsUp }) => [style, ...(popsUp ? [-1, -1] : size)];

function play(theme, cases, scratch) {
  const probe = buildProbe(`${sourceOf('widgets/probe.c')}\n${makeFunction()}`, LIBRARIES);
  const picturePath = (index) => join(scratch, `widget-${index}.rgba`);
  const steps = cases.map((testCase, index) => [testCase.number, ...lineOf(testCase), picturePath(index)]);
  const printed = runProbe(steps, environment(theme, join(scratch, 'home')), probe);
  const fatal = cases[printed.length];
  if (fatal) throw new Error(`Native Elementary does not survive the case "${fatal.name}".`);
  return printed.map((seen, index) => ({ ...seen, pixels: readFileSync(picturePath(index)) }));
}

/** Gives each case's snapshot. Each is cached on its own, so that a new case costs only its own time. */
export function nativeSnapshots(theme, cases, scratch) {
  const tool = [probePath(), sourceOf('widgets/probe.c'), sourceOf('widgets/native.js')];
  const setting = hashOf([...tool, fontEnvironment().FONTCONFIG_FILE, readFileSync(theme)]);
  const inputsOf = (testCase) => [setting, JSON.stringify([testCase.create, testCase.c, lineOf(testCase)])];
  const missing = cases.filter((testCase) => !isCached('widget', inputsOf(testCase)));
  const played = missing.length > 0 ? play(theme, missing, scratch) : [];
  return cases.map((testCase) => cachedValue('widget', inputsOf(testCase), () => played[missing.indexOf(testCase)]));
}
