// Counts the widget groups of an .edj that CSS lays out, icons aside. It exits with 1 if that is under half.
// Run it with `node --import tsx conformance/css-coverage.js FILE`.
import { readFileSync } from 'node:fs';
import { compileGroup } from '../packages/edje/src/css/compile.ts';
import { loadEdje } from '../packages/edje/src/toolkit.ts';

const file = await loadEdje(readFileSync(process.argv[2]));
const names = Object.keys(file.groups).filter((name) => /^elm\/(?!icon\/)/.test(name));
const fitting = names.filter((name) => compileGroup(file, name).group);

console.log(`CSS lays out ${fitting.length} of ${names.length} widget groups.`);
process.exitCode = names.length > 0 && fitting.length * 2 >= names.length ? 0 : 1;
