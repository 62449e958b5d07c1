import type { Group, Index, Part, SizeLimit } from '@elementary-dom/model';
import { ORIENTATIONS } from '@elementary-dom/model/words';
import type { EetWriter } from '../eet/eet-writer.ts';
import type { Store } from '../eet/struct-writer.ts';
import { choice, int, pointerArray, requiredString, skipped, struct, table, uchar, wh, withId } from './fields.ts';
import { PART } from './part.ts';
import { PROGRAMS } from './program.ts';

const DATA_ITEM = struct('Edje_String', requiredString('str'));
export const DATA: Store<Record<string, string>> = (out, data) => out.hash('data', DATA_ITEM, Object.entries(data));

const LIMIT = struct('Edje_Limit', table<SizeLimit>({ name: requiredString('name'), value: int('value') }));
const PART_LIMIT = struct<Index>('Edje_Part_Limit', int('part'));

/** EFL sends "limit,…" signals only for the parts that the group lists. */
const storeParts: Store<Part[]> = (out, parts) => {
  const isLimited = ({ descriptions }: Part): boolean => descriptions.some(({ limit }) => limit.includes(true));
  out.pointerArray('parts', withId(PART), [...parts.entries()]);
  out.array(
    'limits.parts',
    PART_LIMIT,
    parts.flatMap((part, index) => (isLimited(part) ? index : [])),
  );
};

/** EFL looks an alias up in both directions: to find a part, and to rename the source of a child's signal. */
const storeAliases: Store<Record<string, string>> = (out, aliases) => {
  const pairs = Object.entries(aliases);
  out.stringHash('alias', pairs);
  out.stringHash(
    'aliased',
    pairs.map(([alias, part]) => [part, alias]),
  );
};

export interface NamedGroup extends Group {
  name: string;
}

const GROUP = table<NamedGroup>({
  name: requiredString('part'),
  min: wh(int, 'prop.min.'),
  max: wh(int, 'prop.max.'),
  orientation: choice(int('prop.orientation'), ORIENTATIONS),
  broadcastSignal: uchar('broadcast_signal'),
  data: DATA,
  partAliases: storeAliases,
  limits: table({
    horizontal: pointerArray('limits.horizontal', LIMIT),
    vertical: pointerArray('limits.vertical', LIMIT),
  }),
  parts: storeParts,
  programs: PROGRAMS,
  script: skipped,
  scriptRecursion: uchar('script_recursion'),
  unsupported: skipped,
});

const COLLECTION = withId(struct('Edje_Part_Collection', GROUP));

export function addGroup(eet: EetWriter, id: number, group: NamedGroup): void {
  eet.addStruct(`edje/collections/${id}`, COLLECTION, [id, group]);
  if (!group.script) return;
  const bytecode = Uint8Array.from(atob(group.script), (character) => character.charCodeAt(0));
  eet.add(`edje/scripts/embryo/compiled/${id}`, bytecode);
}
