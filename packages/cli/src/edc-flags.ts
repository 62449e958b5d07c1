import type { EdcOptions } from '@elementary-dom/edc';
import { define } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { UsageError } from './command.ts';

type Kind = keyof NonNullable<EdcOptions['folders']>;

const FOLDER_FLAGS = new Map<string, Kind>(
  Object.entries({
    '-I': 'includes',
    '-id': 'images',
    '--image_dir': 'images',
    '-fd': 'fonts',
    '--font_dir': 'fonts',
    '-sd': 'sounds',
    '--sound_dir': 'sounds',
    '-dd': 'data',
    '--data_dir': 'data',
    '-md': 'translations',
    '--mo_dir': 'translations',
  } as const),
);

export const EDC_FLAGS_HELP = `  -I DIR             Look for included files in DIR too
  -id, -fd, -sd DIR  The same for images, fonts and sounds
  -dd, -md DIR       The same for data files and translations
  -DNAME[=VALUE]     Define a macro
  --strict           Make warnings errors`;

export interface EdcCommandLine {
  options: EdcOptions;
  /** The values of each of the command's own flags that was given. */
  flags: Map<string, string[]>;
  files: string[];
}

/**
 * Reads the flags that every command which compiles takes, and the command's `own`, which maps each flag to whether it
 * takes a value.
 * edje_cc's long flags have one dash, which Node's `parseArgs` cannot read.
 */
export function parseEdcFlags(args: readonly string[], own: Record<string, boolean> = {}): EdcCommandLine {
  // As in edje_cc, the current folder comes first for all but includes.
  const folders = { includes: [] as string[], images: [''], fonts: [''], sounds: [''], data: [''], translations: [''] };
  const defines: Record<string, string> = {};
  const result: EdcCommandLine = { options: { folders, defines }, flags: new Map(), files: [] };
  const rest = [...args];
  for (let arg; (arg = rest.shift()) !== undefined;) {
    const [, flag = arg, attached] = /^(-[DI])(.+)$/s.exec(arg) ?? /^(--[\w-]+)=(.*)$/s.exec(arg) ?? [];
    const value = (): string => {
      const given = attached ?? rest.shift();
      if (given === undefined) throw new UsageError(`${flag} needs a value`);
      return given;
    };
    if (arg === '--') result.files.push(...rest.splice(0));
    else if (!arg.startsWith('-')) result.files.push(arg);
    else if (FOLDER_FLAGS.has(flag)) folders[FOLDER_FLAGS.get(flag)!].push(value());
    else if (flag === '--strict') result.options.strict = true;
    else if (flag === '-D') {
      const [name, ...body] = value().split('=');
      if (!/^[A-Za-z_$][\w$]*(\(.*\))?$/.test(name!)) throw new UsageError(`-D needs a macro's name, not "${name}"`);
      define(defines, name!, body.length > 0 ? body.join('=') : '1');
    } else if (Object.hasOwn(own, flag)) {
      result.flags.set(flag, [...(result.flags.get(flag) ?? []), own[flag] ? value() : '']);
    } else {
      const near = closest(flag, [...FOLDER_FLAGS.keys(), '--strict', ...Object.keys(own)]);
      throw new UsageError(`Unknown option ${flag}${near ? `. Did you mean ${near}?` : ''}`);
    }
  }
  return result;
}
