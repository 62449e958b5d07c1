import type { Pair } from './basics.ts';
import type { Part } from './part.ts';
import type { Program } from './program.ts';

/** A size at which the group sends "limit,NAME,over" or "limit,NAME,below". */
export interface SizeLimit {
  name: string;
  value: number;
}

export interface Group {
  /** These are as the author declared them. A 0 sets no bound. */
  min: Pair;
  max: Pair;
  orientation: 'auto' | 'ltr' | 'rtl';
  /** Whether its signals also reach the groups in its GROUP parts. */
  broadcastSignal: boolean;
  data: Record<string, string>;
  /** This maps each alias to a part's name, or to a `part:child` path. */
  partAliases: Record<string, string>;
  limits: { horizontal: SizeLimit[]; vertical: SizeLimit[] };
  /** The parts are listed from the bottom of the stack to its top. */
  parts: Part[];
  programs: Program[];
  /** This is AMX bytecode in base64, or empty if the group has no script. */
  script: string;
  scriptRecursion: boolean;
  /** What its source uses and we leave out, such as "Lua scripts". Opening the group warns of these, once. */
  unsupported: string[];
}
