import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Manifest {
  version: string;
  bin?: unknown;
}

/** This code runs from its sources, and from any depth in dist/. Only the published manifest has a `bin`. */
function findPackage(): { root: string; manifest: Manifest } {
  for (let root = dirname(fileURLToPath(import.meta.url)); root !== dirname(root); root = dirname(root)) {
    const path = join(root, 'package.json');
    const manifest = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Manifest) : undefined;
    if (manifest?.bin) return { root, manifest };
  }
  throw new Error('The package.json of elementary-dom is missing. Install it again.');
}

export const packageVersion = (): string => findPackage().manifest.version;

/** The path of a file or folder that ships with the package. */
export const packagePath = (path: string): string => join(findPackage().root, path);
