import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../package-files.ts';

export interface PartContract {
  types: string[];
  required: boolean;
  dragable?: boolean;
  meaning: string;
}

/** What a widget expects of one kind of group. See packages/elementary/contracts/README.md. */
export interface GroupContract {
  /** The name of the contract's file: `button`. */
  widget: string;
  tag: string;
  names: string[];
  parts: Record<string, PartContract>;
  signalsIn: Record<string, string>;
  signalsOut: Record<string, { required: boolean | string; meaning: string }>;
}

const FOLDER = 'packages/elementary/contracts';
const COMMON = 'common.json';

export function readContracts(): GroupContract[] {
  const folder = packagePath(FOLDER);
  const read = <T>(name: string): T => JSON.parse(readFileSync(join(folder, name), 'utf8')) as T;
  const common = read<Pick<GroupContract, 'signalsIn'>>(COMMON);
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json') && name !== COMMON)
    .flatMap((name) => {
      const { tag, groups } = read<{ tag: string; groups: GroupContract[] }>(name);
      const widget = name.slice(0, -'.json'.length);
      return groups.map((group) => ({ ...group, widget, tag, signalsIn: { ...common.signalsIn, ...group.signalsIn } }));
    });
}

/** What a group's name must start with to be covered. */
export const prefixesOf = ({ names }: GroupContract): string[] => names.map((name) => name.replace(/STYLE$/, ''));

/** Of the contracts that cover a group, the one that names most of it. */
export function contractFor(contracts: readonly GroupContract[], group: string): GroupContract | undefined {
  const matches = contracts.flatMap((contract) =>
    prefixesOf(contract).flatMap((prefix) => (group.startsWith(prefix) ? { contract, prefix } : [])),
  );
  return matches.sort((a, b) => b.prefix.length - a.prefix.length)[0]?.contract;
}
