import { openGroup } from './themes.js';

/** A line `say(format, …);` sends its text as a signal from "said". */
export const withSay = (edc) =>
  edc.replace(/say\((.*)\);$/gm, '{ new line[300]; snprintf(line, 299, $1); emit(line, "said"); }');

export const INNER_GROUP = 'group { name: "inner"; min: 7 9; parts { rect { "fill"; } } }';

/** Opens a group that runs `statements` on the signal "go". `go()` sends that, and gives what was said since. */
export async function openScript(statements, rest = '', name = 'go') {
  const program = `programs { program { name: "${name}"; signal: "go"; source: ""; script {\n${statements}\n} } }`;
  const opened = await openGroup(withSay(`${rest}\n${program}`), { others: INNER_GROUP });
  const said = () => opened.heard.splice(0).flatMap(([line, source]) => (source === 'said' ? line : []));
  function go() {
    opened.edje.emit('go');
    opened.clock.advance(0);
    return said();
  }
  return { ...opened, said, go };
}
