import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../../../..');

/** Packs what has been built, and unpacks it into `folder`/node_modules. Its dependencies are linked, not downloaded. */
export function installTarball(folder) {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // In the checkout, npm would run `prepare` and rebuild dist/ under the other tests.
  const stage = mkdtempSync(join(folder, 'stage-'));
  for (const path of new Set(manifest.files.map((pattern) => pattern.replace(/\/\*.*/, '')))) {
    cpSync(join(ROOT, path), join(stage, path), { recursive: true });
  }
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, scripts: {}, workspaces: undefined }));
  const tarball = execFileSync('npm', ['pack', '--silent', '--offline'], { cwd: stage, encoding: 'utf8' }).trim();

  const installed = join(folder, 'node_modules', manifest.name);
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(stage, tarball), '-C', installed, '--strip-components=1']);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  return installed;
}
