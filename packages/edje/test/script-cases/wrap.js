import { INNER_GROUP, withSay } from '../support/scripts.js';

export const SCRIPT_CASES = new URL('./', import.meta.url);

/** A case is the body of a group. Its function `go` runs on "load". */
export const wrap = (body) => `
color_classes { color_class { name: "ink"; color: 1 2 3 4; } }
styles { style { name: "plain"; base: "font=Sans font_size=10"; } }
collections {
  ${INNER_GROUP}
  group { name: "main";
    ${withSay(body)}
    programs { program { signal: "load"; source: ""; script { go(); } } }
  }
}
`;
