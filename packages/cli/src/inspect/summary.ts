import { completeGroup, EdjeLoadError, lookUp, type EdjeFile, type Group, type PartType } from '@elementary-dom/model';

export interface Signal {
  emission: string;
  source: string;
}

export interface PartSummary {
  name: string;
  type: PartType;
  /** A GROUP's group, or an EXTERNAL's type. */
  source: string;
  dragable: boolean;
  states: { name: string; value: number }[];
}

export interface GroupSummary extends Pick<Group, 'data' | 'partAliases' | 'unsupported'> {
  name: string;
  aliases: string[];
  parts: PartSummary[];
  /** The globs that its programs listen for. */
  signalsIn: Signal[];
  /** What its programs emit. A script may emit more. */
  signalsOut: Signal[];
  hasScript: boolean;
}

/** What `edje inspect --json` prints. */
export interface Summary {
  data: Record<string, string>;
  images: string[];
  fonts: string[];
  sounds: string[];
  sources: string[];
  groups: GroupSummary[];
  /** Why each group that is not in `groups` could not be read. */
  errors: string[];
}

const distinct = (signals: Signal[]): Signal[] => [
  ...new Map(signals.map((signal) => [JSON.stringify(signal), signal])).values(),
];

function summarizeGroup(name: string, aliases: string[], group: Group): GroupSummary {
  const { data, partAliases, parts, programs, script, unsupported } = group;
  const listening = programs.filter(({ signal }) => signal !== '');
  const emitting = programs.filter(({ action }) => action === 'SIGNAL_EMIT');
  return {
    name,
    aliases,
    data,
    parts: parts.map(({ name, type, source, dragable, descriptions }) => ({
      name,
      type,
      source,
      dragable: dragable.direction.some(Boolean),
      states: descriptions.map(({ name, value }) => ({ name, value })),
    })),
    partAliases,
    signalsIn: distinct(listening.map(({ signal, source }) => ({ emission: signal, source }))),
    signalsOut: distinct(emitting.map(({ args }) => ({ emission: String(args[0]), source: String(args[1]) }))),
    hasScript: script !== '',
    unsupported,
  };
}

/** Describes a file, with the groups that have these names or aliases. */
export function summarize(file: EdjeFile, names: string[], onProgress: (done: number, total: number) => void): Summary {
  const aliases = new Map<string, string[]>();
  for (const [alias, name] of Object.entries(file.groupAliases)) {
    if (!aliases.get(name)?.push(alias)) aliases.set(name, [alias]);
  }
  const namesOf = (list: { name: string }[]): string[] => list.map(({ name }) => name).filter(Boolean);
  const summary: Summary = {
    data: file.data,
    images: namesOf(file.images),
    fonts: namesOf(file.fonts),
    sounds: namesOf(file.samples),
    sources: namesOf(file.sources),
    groups: [],
    errors: [],
  };
  const groupOf = (name: string): string => (Object.hasOwn(file.groups, name) ? name : file.groupAliases[name]!);
  const wanted = [...new Set(names.map(groupOf))].sort();
  for (const [done, name] of wanted.entries()) {
    onProgress(done, wanted.length);
    try {
      const stored = lookUp(file.groups, name);
      if (stored) summary.groups.push(summarizeGroup(name, aliases.get(name) ?? [], completeGroup(stored)));
    } catch (error) {
      if (!(error instanceof EdjeLoadError)) throw error;
      summary.errors.push(error.message);
    }
  }
  return summary;
}
