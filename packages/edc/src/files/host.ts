import type { LoadErrorCode } from '@elementary-dom/model';
import { folderOf, joinPath } from './paths.ts';

/** Where the compiler gets files. Paths use `/`, and have no `.` or inner `..` segments. */
export interface EdcHost {
  /**
   * This gives undefined when there is no such file. It rejects, with the reason, when there is one that it cannot
   * give.
   */
  read(path: string): Promise<Uint8Array | undefined>;
  /** The names in a folder. With it, a path written in the wrong letter case is still found. */
  list?(folder: string): Promise<string[]>;
}

/** A host rejects with this when it knows which load error fits. Any other rejection counts as GENERIC. */
export class ReadFailure extends Error {
  readonly code: LoadErrorCode;

  constructor(code: LoadErrorCode, reason: string, options?: ErrorOptions) {
    super(reason, options);
    this.code = code;
  }
}

/** A host for files that are already in memory, such as an editor's text or a dropped folder. */
export function memoryHost(files: Iterable<[string, string | Uint8Array]>): EdcHost {
  const contents = new Map(Array.from(files, ([path, content]) => [joinPath('', path), content]));
  return {
    async read(path) {
      const content = contents.get(path);
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
    async list(folder) {
      const names = new Set<string>();
      for (let path of contents.keys()) {
        for (; path !== folderOf(path); path = folderOf(path)) {
          if (folderOf(path) === folder) names.add(path.slice(path.lastIndexOf('/') + 1));
        }
      }
      return [...names];
    },
  };
}
