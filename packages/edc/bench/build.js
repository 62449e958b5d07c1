// Times `edje build` against `edje_cc -fastcomp` on EFL's default theme, and on inputs that grow tenfold.
// Usage, after `npm run build`: node packages/edc/bench/build.js [THEME.edj]
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const THEME = process.argv[2] ?? '/usr/share/elementary/themes/default.edj';
const EDJE = [process.execPath, join(import.meta.dirname, '../../../dist/esm/cli.js'), 'build'];
const ROUNDS = 3;
const scratch = mkdtempSync(join(tmpdir(), 'edc-bench-'));

/** Seconds on the clock, and of CPU time in all threads and child processes. */
function time(command, cwd) {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@" >/dev/null 2>&1';
  const env = { ...process.env, LC_NUMERIC: 'C' };
  const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command.join(' ')} failed`);
  const [wall, user, system] = stderr.split(' ').map(Number);
  return { wall, cpu: user + system };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs two commands in turn, and prints their medians and the ratio of the second to the first. */
function compare(title, commands, cwd = scratch) {
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(commands).map((command) => time(command, cwd)));
  const [first, second] = [0, 1].map((at) =>
    ['wall', 'cpu'].map((key) => median(rounds.map((round) => round[at][key]))),
  );
  const rows = [first, second, second.map((value, at) => value / first[at])];
  console.log(`\n${title.padEnd(24)}  wall    CPU`);
  [...Object.keys(commands), 'ratio'].forEach((name, at) =>
    console.log(`  ${name.padEnd(21)}${rows[at].map((value) => value.toFixed(2).padStart(7)).join('')}`),
  );
}

const repeat = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');
const part = (n) => `
  rect { "p${n}"; desc { "default"; rel.to: "p0"; color: 1 2 3 4; } desc { "on"; inherit: "default"; min: (${n} + 1) 2; } }
  program { signal: "go,${n}"; source: "app"; action: STATE_SET "on"; transition: SIN 0.2; target: "p${n}"; }`;
const group = (name, parts) => `group { "g${name}"; parts { ${repeat(parts, part)} } }`;

function scale(title, count, make) {
  const commands = [count, count * 10].map((size) => {
    writeFileSync(join(scratch, `${size}.edc`), `collections { ${make(size)} }`);
    return [String(size), [...EDJE, `${size}.edc`]];
  });
  compare(title, Object.fromEntries(commands));
}

try {
  copyFileSync(THEME, join(scratch, 'default.edj'));
  time(['edje_decc', 'default.edj'], scratch);
  const flags = ['-id', '.', '-fd', '.', '-sd', '.', 'default.edc'];
  const commands = { 'edje_cc -fastcomp': ['edje_cc', '-fastcomp', ...flags], 'edje build': [...EDJE, ...flags] };
  compare("EFL's default theme", commands, join(scratch, 'default'));
  scale('Groups of 10 parts', 300, (count) => repeat(count, (n) => group(n, 10)));
  scale('Parts in one group', 500, (count) => group(0, count));
} finally {
  rmSync(scratch, { recursive: true });
}
