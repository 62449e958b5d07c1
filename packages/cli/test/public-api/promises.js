// What a description of the API promises, as short lines such as "class ElmButton: value", whose types may then grow.

const literalsIn = (text) => [...text.matchAll(/["']([^"']*)["']/g)].map(([, literal]) => `"${literal}"`);

/** A member's name. One that can be written also promises that. */
function memberPromises(line) {
  const [, modifiers, name, after] =
    /^((?:(?:static|readonly|protected|get|set) )*)([\w$]+|"[^"]*")\??(.)/.exec(line) ?? [];
  if (!name) return [];
  const isWritable = modifiers.includes('set ') || (after === ':' && !modifiers.includes('readonly '));
  return [name, ...(isWritable ? [`${name} can be set`] : [])];
}

/** For each section: the name in a line that starts a block, and the promises in one of the block's own lines. */
const SECTIONS = {
  Package: { head: (line) => line.replace(/^[{}]$/, 'package.json'), items: (line) => [line.replace(/,$/, '')] },
  Entries: { head: (line) => line, items: (line) => [line.replace(/^type /, '')] },
  Elements: {
    head: (line) => line,
    items(line) {
      const [, name, rest] = /^(\w+ [^\s:]+)(.*)/.exec(line);
      return [name, ...literalsIn(rest).map((literal) => `${name} takes ${literal}`)];
    },
  },
  Commands: { head: (line) => line.split(' ', 2).join(' '), items: (line) => [line] },
  Types: { head: (line) => /^\w+ [\w$]+/.exec(line)?.[0], items: memberPromises },
};

export function promisesIn(description) {
  const exported = new Set(/^# Entries\n[^#]*/m.exec(description)[0].match(/[\w$]+$/gm));
  const promises = new Set();
  let [section, head] = [];
  for (const line of description.split(/\r?\n/).filter(Boolean)) {
    if (line.startsWith('# ')) section = SECTIONS[line.slice(2)];
    else if (line.startsWith(' ')) {
      // What is indented further spells out the type of a member.
      if (head && !(section === SECTIONS.Types && line.startsWith('   ')))
        for (const item of section.items(line.trim())) promises.add(`${head}: ${item}`);
    } else {
      head = section.head(line);
      // A function, constant or alias that no entry exports is only there to spell out another's type.
      const isHelper =
        section === SECTIONS.Types && /^(function|const|type) /.test(line) && !exported.has(head?.split(' ')[1]);
      if (isHelper) head = undefined;
      if (!head) continue;
      promises.add(head);
      // A class that declares no constructor has one all the same.
      if (line.startsWith('class ')) promises.add(`${head}: constructor`);
      const base = /^class .* (extends \w+)/.exec(line)?.[1];
      for (const item of base ? [base] : line.startsWith('type ') ? literalsIn(line) : [])
        promises.add(`${head}: ${item}`);
    }
  }
  return promises;
}

/** What `released` promised and `present` does not. */
export function lostPromises(released, present) {
  const kept = promisesIn(present);
  return [...promisesIn(released)].filter((promise) => !kept.has(promise));
}
