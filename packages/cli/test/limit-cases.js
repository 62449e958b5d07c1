import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAX_GROUPS } from '@elementary-dom/model';
import { runCommandLine } from '../src/bin/command-line.ts';

export default {
  async 'the most groups that a theme may have, all empty'() {
    const folder = mkdtempSync(join(tmpdir(), 'edje-limits-'));
    try {
      const groups = Array.from({ length: MAX_GROUPS }, (_, index) => `group { "g${index}"; }`);
      writeFileSync(join(folder, 'many.edc'), `collections { ${groups.join('\n')} }`);
      assert.equal(await runCommandLine(['build', join(folder, 'many.edc')]), 0);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
