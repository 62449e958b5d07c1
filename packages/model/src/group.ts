import type { Pair } from './basics.ts';
import type { Part } from './part.ts';
import type { Program } from './program.ts';

/** A size at which the group sends "limit,NAME,over" or "limit,NAME,below". */
export interface SizeLimit {
  name: string;
  value: number;
}

export interface Group {
  /** As declared; 0 for none. */
  min: Pair;
  max: Pair;
  orientation: 'auto' | 'ltr' | 'rtl';
  /** Whether its signals also reach the groups in its GROUP parts. */
  broadcastSignal: boolean;
  data: Record<string, string>;
  /** Other names for parts: alias to part name or `part:child` path. */
  partAliases: Record<string, string>;
  limits: { horizontal: SizeLimit[]; vertical: SizeLimit[] };
  /** Bottom to top. */
  parts: Part[];
  programs: Program[];
  /** AMX bytecode in base64; empty for none. */
  script: string;
  scriptRecursion: boolean;
  /** What its source uses and we leave out, such as "Lua scripts". Opening the group warns of these, once. */
  unsupported: string[];
}
