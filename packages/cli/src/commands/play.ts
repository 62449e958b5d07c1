import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { closest } from '@elementary-dom/model/suggest';
import { EXIT, UsageError, type Command } from '../command.ts';
import { EDC_FLAGS_HELP, parseEdcFlags } from '../edc-flags.ts';
import { packagePath } from '../package-files.ts';
import { PlayServer } from '../play/server.ts';
import { WatchedTheme } from '../play/watched-theme.ts';
import { printable } from '../printable.ts';
import { plural } from '../terminal.ts';

const help = `Usage: edje play [options] FILE [GROUP]

Shows an .edc, .edjz or .edj in the theme browser, and reloads it on every save.
Only this machine can reach the page. Ctrl+C stops it.

Options:
  --port NUMBER      Listen on this port. The default is any free one
  --no-open          Print the address, and do not open a browser
${EDC_FLAGS_HELP}`;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

function openBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Open the address yourself.'))
    .unref();
}

function portFrom(text = '0'): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port needs a number up to 65535, not "${text}"`);
}

const untilStopped = (): Promise<unknown> =>
  new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));

async function run(args: string[]): Promise<number> {
  const { options, flags, files } = parseEdcFlags(args, { '--port': true, '--no-open': false });
  const [path, group, extra] = files;
  if (!path) throw new UsageError('No theme file is given');
  if (extra) throw new UsageError(`One file and one group are taken, so "${extra}" is too many`);
  const port = portFrom(flags.get('--port')?.at(-1));
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry?.isFile()) throw new Error(entry ? `"${path}" is not a file` : `Cannot find "${path}"`);

  const theme = new WatchedTheme(path, options);
  const first = await theme.build();
  // An .edc with a mistake is worth waiting on: the next save may mend it.
  if (!first.bytes && !/\.edc$/i.test(path)) return EXIT.failed;
  if (first.bytes && group !== undefined && !first.groups.includes(group)) {
    const near = closest(group, first.groups);
    throw new Error(
      `"${path}" has no group "${group}". ${near ? `Did you mean "${near}"?` : 'Try "edje inspect --list"'}`,
    );
  }

  const server = new PlayServer(packagePath('dist/play'), basename(path), group);
  server.show(first);
  const address = await server.listen(port);
  const stopped = untilStopped();
  console.log(`Playing ${printable(path)} at ${address} (Ctrl+C stops it)`);
  if (process.stdout.isTTY && !flags.has('--no-open')) openBrowser(address);
  theme.watch((build) => {
    server.show(build);
    if (build.bytes) console.log(`Reloaded ${plural(build.groups.length, 'group')}`);
  });
  await stopped;
  theme.stop();
  server.close();
  return EXIT.done;
}

export default { help, run } satisfies Command;
