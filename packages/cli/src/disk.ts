import {
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { EdcHost } from '@elementary-dom/edc';
import { MAX_ENTRY_BYTES } from '@elementary-dom/model';

const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

/**
 * This reads synchronously, because a theme is thousands of small files, and waiting for each costs more than reading
 * it.
 */
export const diskHost: EdcHost = {
  async read(path) {
    try {
      const entry = statSync(path, { throwIfNoEntry: false });
      if (!entry) return undefined;
      // A device or a pipe may never end.
      if (!entry.isFile()) throw new Error(entry.isDirectory() ? 'it is a folder' : 'it is not a plain file');
      if (entry.size > MAX_ENTRY_BYTES) throw new Error(`it has more than ${MAX_ENTRY_BYTES} bytes`);
      return readFileSync(path);
    } catch (error) {
      if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  },
  list: async (folder) => readdirSync(folder || '.'),
};

function replace(path: string, contents: Uint8Array | string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error('it is a folder');
  // A device, such as /dev/null, must not be replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, contents);
  const target = existing ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, contents);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Replaces a file in one step, so that a failure leaves the older one whole. Makes its folder if need be. */
export function writeWhole(path: string, contents: Uint8Array | string): void {
  try {
    replace(path, contents);
  } catch (cause) {
    throw new Error(`Cannot write "${path}": ${(cause as Error).message.split(',', 1)[0]}`, { cause });
  }
}
