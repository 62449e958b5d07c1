import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each package may import statically. `edje` reaches edc and archive through `import()` alone. */
const MAY_IMPORT = {
  model: [],
  embryo: ['model'],
  edc: ['model', 'embryo'],
  archive: ['model'],
  edje: ['model'],
  elementary: ['edje'],
  cli: ['model', 'embryo', 'edc', 'archive', 'edje', 'elementary'],
};

const ONE_ENGINE_ENTRY = {
  regex: '^@elementary-dom/edje/(?!toolkit$)',
  message: 'Widgets import the engine from "@elementary-dom/edje/toolkit". Add what is missing to that file.',
};

function importRule(name, allowed, files = `packages/${name}/src/**`) {
  const others = Object.keys(MAY_IMPORT).filter((other) => !allowed.includes(other));
  const patterns = [
    {
      regex: `^@elementary-dom/(${others.join('|')})(/|$)`,
      allowTypeImports: name === 'edje',
      message: `${name} may import: ${allowed.join(', ') || 'nothing'}.`,
    },
    { regex: `\\.\\./(${Object.keys(MAY_IMPORT).join('|')})/src/`, message: 'Import another package by its name.' },
  ];
  if (name !== 'cli') patterns.push({ regex: '^node:', message: `${name} also runs in browsers.` });
  if (name === 'elementary') patterns.push(ONE_ENGINE_ENTRY);
  return { files: [`${files}/*.ts`], rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', '**/storybook-static/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/test/browser/**', '**/*.browser.test.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Indexes are validated when a file is opened; the compiler cannot see that.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  Object.entries(MAY_IMPORT).map(([name, allowed]) => importRule(name, allowed)),
  // The script feature is itself loaded lazily, and only it imports the other features' natives.
  {
    ...importRule('edje', ['model', 'embryo']),
    files: ['packages/edje/src/features/{script/**/*,*/natives,define-native}.ts'],
  },
  {
    files: ['packages/edje/src/**/*.ts'],
    ignores: [
      'packages/edje/src/{dom,load}/**',
      'packages/edje/src/features/{css-view,image,proxy,text,textblock/dom}/**',
    ],
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'getComputedStyle'] },
  },
);
