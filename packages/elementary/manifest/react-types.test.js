import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { enterScratch, writeFiles } from '../../cli/test/support/edje.js';
import { installTarball } from '../../cli/test/support/install.js';

const APP = `import type {} from 'elementary-dom/react';
import type { ElmSlider } from 'elementary-dom';
import { createRef } from 'react';

export const right = [
  <elm-button theme-style="custom" type="reset" form="order" disabled onClick={() => {}} onelm-press={(event) => event.currentTarget.autorepeat} />,
  <elm-slider ref={createRef<ElmSlider>()} value={3} unit-format="%d" style={{ width: 9 }} onInput={(event) => event.currentTarget.valueEnd.toFixed()} />,
  <elm-genlist items={['a', { text: 'b' }]} onelm-select={(event) => event.detail.index.toFixed()} />,
  <elm-toolbar shrink-mode="menu"><elm-toolbar-item key="a" icon="home" selected>Home</elm-toolbar-item></elm-toolbar>,
];
export const wrong = [
  <elm-button type="nonsense" />,
  <elm-slider max="many" />,
  <elm-toolbar shrink-mode="squeeze" />,
  <elm-check colour="red" />,
  <elm-buton />,
];`;

test('the packed JSX types take right props, and refuse each wrong one', () => {
  const folder = enterScratch();
  const installed = installTarball(folder);
  symlinkSync(join(import.meta.dirname, '../../../node_modules/@types'), 'node_modules/@types');
  writeFiles({ 'app.tsx': APP });
  const settings = { module: 'preserve', jsx: 'react-jsx', strict: true, lib: ['es2022', 'dom'], types: [] };
  const program = ts.createProgram(['app.tsx'], ts.convertCompilerOptionsFromJson(settings, folder).options);
  const linesWithErrors = (path) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .map(({ file, start }) => file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]);
  assert.deepEqual(linesWithErrors(join(installed, 'dist/types/react.d.ts')), []);
  assert.deepEqual(linesWithErrors('app.tsx'), APP.split('\n').slice(-6, -1));
});
