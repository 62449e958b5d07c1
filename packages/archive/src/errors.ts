import { EdjeLoadError } from '@elementary-dom/model';

export { overLimit } from '@elementary-dom/model/validate';

export const corrupt = (detail: string, cause?: unknown): EdjeLoadError =>
  new EdjeLoadError('CORRUPT_FILE', detail, cause === undefined ? undefined : { cause });

/** Runs `read`, and says in any load error from it which piece of the file was being read. */
export function within<T>(piece: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof EdjeLoadError) error.message += ` (in ${piece})`;
    throw error;
  }
}
