import { lookUp } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { EXIT, UsageError, type Command } from '../command.ts';
import { packageVersion } from '../package-files.ts';
import { printable } from '../printable.ts';

/** Each is loaded only when it is run. */
const COMMANDS: Record<string, [summary: string, load: () => Promise<{ default: Command }>]> = {
  new: ["Copy a widget's default style, to start a style of your own", () => import('../commands/new.ts')],
  build: ['Compile an .edc to an .edjz', () => import('../commands/build.ts')],
  play: ['Show a theme in the browser, and reload it on every save', () => import('../commands/play.ts')],
  inspect: ["Print a theme's groups, parts, signals and data", () => import('../commands/inspect.ts')],
  decompile: ['Write out the sources and assets of an .edj or .edjz', () => import('../commands/decompile.ts')],
  check: ['Check that each group has what its widget needs', () => import('../commands/check.ts')],
  render: ["Give a page's widgets their look before any script runs", () => import('../commands/render.ts')],
};

const HELP = `Usage: edje COMMAND [options]

Commands:
${Object.entries(COMMANDS)
  .map(([name, [summary]]) => `  ${name.padEnd(11)}${summary}`)
  .join('\n')}

"edje COMMAND --help" tells more. "edje --version" prints the version.
Exit codes: 0 done, 1 failed, 2 the command line is wrong.`;

const isHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h';

function print(text: string): number {
  console.log(text.trim());
  return EXIT.done;
}

async function dispatch(name: string, args: string[]): Promise<number> {
  if (name === '--version' || name === '-V') return print(packageVersion());
  if (isHelp(name) || name === 'help') return args[0] ? dispatch(args[0], ['--help']) : print(HELP);
  const entry = lookUp(COMMANDS, name);
  if (!entry) {
    const near = name.endsWith('.edc') ? `build ${name}` : closest(name, Object.keys(COMMANDS));
    throw new UsageError(`Unknown command "${name}"${near ? `. Did you mean "edje ${near}"?` : ''}`);
  }
  const { default: command } = await entry[1]();
  return args.some(isHelp) ? print(command.help) : command.run(args);
}

/** Runs `edje` with these arguments, and gives its exit code. */
export async function runCommandLine([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(HELP);
    return EXIT.usage;
  }
  try {
    return await dispatch(name, args);
  } catch (error) {
    const { message = String(error), code } = error as NodeJS.ErrnoException;
    console.error(`edje: error: ${message.split('\n').map(printable).join('\n')}`);
    if (!(error instanceof UsageError) && !String(code).startsWith('ERR_PARSE_ARGS')) return EXIT.failed;
    console.error(`See "edje ${Object.hasOwn(COMMANDS, name) ? `${name} ` : ''}--help".`);
    return EXIT.usage;
  }
}
