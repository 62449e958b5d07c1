import type { Entry } from './outline.ts';

const stringsIn = ({ text, body = [] }: Entry): string[] => [
  ...Array.from(text.matchAll(/"([^"]*)"/g), ([, inner]) => inner!),
  ...body.flatMap(stringsIn),
];

const isNaming = ({ text, body }: Entry): boolean => !body && /^("|name:|alias:)/.test(text);

/** A group's name, then its aliases. */
export const namesOf = (group: Entry): string[] => group.body!.filter(isNaming).flatMap(stringsIn);

export const groupsOf = (outline: readonly Entry[]): Entry[] =>
  outline.flatMap(({ text, body = [] }) => (text === 'collections' ? body.filter((one) => one.text === 'group') : []));

function rewrite(entry: Entry, names: ReadonlyMap<string, string>): Entry {
  const text = entry.text.replace(/"([^"]*)"/g, (_, inner: string) => `"${names.get(inner) ?? inner}"`);
  return { text, body: entry.body?.map((one) => rewrite(one, names)) };
}

/** Neighbouring blocks of one kind, such as the `color_classes` of two included files, as one. */
function joinBlocks(entries: readonly Entry[]): Entry[] {
  const kinds = [...new Set(entries.map(({ text }) => text))];
  return kinds.map((text) => {
    const bodies = entries.flatMap((one) => (one.text === text && one.body ? [one.body] : []));
    return bodies.length > 0 ? { text, body: bodies.flat() } : { text };
  });
}

/** Drops the colour classes that `groups` and `rest` reach neither by name, nor by path, nor through the colour tree. */
function withUsedColors(rest: readonly Entry[], groups: readonly Entry[]): Entry[] {
  const styles = rest.filter(({ text }) => text === 'styles');
  const words = [...groups, ...styles].flatMap(stringsIn).flatMap((text) => text.split(/\s|=cc:/));
  const isUsed = (name: string): boolean =>
    words.some((word) => `${word}/`.startsWith(`${name.replace(/@\w+$/, '')}/`));
  const prune = (nodes: readonly Entry[]): Entry[] =>
    nodes.flatMap((node) => {
      const [name = ''] = stringsIn(node);
      const body = prune(node.body ?? []);
      if (body.length === 0) return isUsed(name) ? { text: `"${name}";` } : [];
      words.push(name);
      return { text: node.text, body };
    });
  return rest
    .map((entry) => (entry.text === 'color_tree' ? { ...entry, body: prune(entry.body!) } : entry))
    .map((entry) =>
      entry.text === 'color_classes'
        ? { ...entry, body: entry.body!.filter((one) => isUsed(stringsIn(one)[0]!)) }
        : entry,
    )
    .filter(({ body }) => body?.length !== 0);
}

/**
 * The groups that `renamed` names, under their new names, with all that they need.
 * A group that they only inherit from or hold gets a name under `prefix`, where no widget will look for it.
 */
export function copyStyle(outline: readonly Entry[], renamed: ReadonlyMap<string, string>, prefix: string): Entry[] {
  const groups = groupsOf(outline);
  const names = new Map(renamed);
  const isWanted = (group: Entry): boolean => namesOf(group).some((name) => names.has(name));
  const known = new Set(groups.flatMap(namesOf));
  for (const wanted of names.keys()) {
    const uses = groups.find((group) => namesOf(group).includes(wanted))!.body!.filter((one) => !isNaming(one));
    for (const name of uses.flatMap(stringsIn))
      if (known.has(name) && !names.has(name)) names.set(name, `${prefix}/${name}`);
  }

  const copies = groups.filter(isWanted).map((group) => {
    const [name, ...aliases] = namesOf(group).flatMap((one) => names.get(one) ?? []);
    const naming = [`"${name}";`, ...aliases.map((alias) => `alias: "${alias}";`)].map((text) => ({ text }));
    return {
      text: 'group',
      body: [...naming, ...group.body!.filter((one) => !isNaming(one)).map((one) => rewrite(one, names))],
    };
  });
  const others = outline.flatMap((entry) => (entry.text === 'collections' ? entry.body! : entry));
  const rest = withUsedColors(joinBlocks(others.filter(({ text }) => text !== 'group')), copies);
  return [
    ...rest.filter(({ body }) => !body),
    { text: 'collections', body: copies },
    ...rest.filter(({ body }) => body),
  ];
}
