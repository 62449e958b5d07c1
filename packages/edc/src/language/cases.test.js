import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { diskHost } from '@elementary-dom/cli/disk';
import { compileEdc, summarize } from '@elementary-dom/edc';
import { completeGroup, lookUp } from '@elementary-dom/model';

const FOLDER = join(import.meta.dirname, '../../test/cases');

function follow(value, [step, ...rest]) {
  if (step === undefined) return value;
  if (step === '*') return Object.values(value).map((item) => follow(item, rest));
  const byName = (list) => list?.find?.((item) => item.name === step);
  return follow(lookUp(value, step) ?? lookUp(value.groups ?? {}, step) ?? byName(value.parts ?? value), rest);
}

for (const name of readdirSync(FOLDER).filter((one) => one.endsWith('.edc'))) {
  test(name, async () => {
    const lines = readFileSync(join(FOLDER, name), 'utf8').split('\n');
    const { file, diagnostics } = await compileEdc(join(FOLDER, name), diskHost);

    const expected = lines.flatMap(
      (text, at) => text.match(/(?<=\/\/! ).*/)?.map((wanted) => `${at + 1} ${wanted}`) ?? [],
    );
    const found = diagnostics.map((one) => {
      const start = `${one.location?.line} ${one.severity}: `;
      const fits = (wanted) => wanted.startsWith(start) && summarize(one).includes(wanted.slice(start.length));
      return expected.find(fits) ?? start + summarize(one);
    });
    assert.deepEqual(found.sort(), expected.sort());
    assert.equal(
      file === undefined,
      expected.some((wanted) => / error: /.test(wanted)),
    );
    if (!file) return;

    const groups = Object.fromEntries(Object.entries(file.groups).map(([key, group]) => [key, completeGroup(group)]));
    for (const [, path, json] of lines.map((text) => /^\/\/= (\S+) (.*)/.exec(text)).filter(Boolean)) {
      assert.deepEqual({ [path]: follow({ ...file, groups }, path.split('/')) }, { [path]: JSON.parse(json) });
    }
  });
}
