import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../../..');

/** Packs what has been built, and has npm install it in `folder`. Its dependencies are linked, not downloaded. */
export function installTarball(folder) {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // In the checkout, npm would run `prepare` and rebuild dist/ under the other tests.
  const stage = mkdtempSync(join(folder, 'stage-'));
  for (const path of new Set(manifest.files.map((pattern) => pattern.replace(/\/\*.*/, '')))) {
    cpSync(join(ROOT, path), join(stage, path), { recursive: true });
  }
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, scripts: {}, workspaces: undefined }));
  const tarball = execFileSync('npm', ['pack', '--silent', '--offline'], { cwd: stage, encoding: 'utf8' }).trim();

  const links = Object.keys(manifest.dependencies).map((name) => join(ROOT, 'node_modules', name));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const flags = ['--silent', '--offline', '--ignore-scripts', '--no-audit', '--no-save', '--install-links=false'];
  execFileSync('npm', ['install', ...flags, ...links, join(stage, tarball)], { cwd: folder });
  rmSync(stage, { recursive: true });
  return join(folder, 'node_modules', manifest.name);
}
