import { dirname, join, relative, sep } from 'node:path';
import { EXIT, UsageError, type Command } from '../command.ts';
import { diskHost, writeWhole } from '../disk.ts';
import { EDC_FLAGS_HELP, parseEdcFlags } from '../edc-flags.ts';
import { renderPage, type PageRequest } from '../render-page.ts';

const help = `Usage: edje render [options] IN.html [OUT.html]

Gives each widget of a page its finished look, which shows before any script has run. With no OUT, it prints the page.
Name the same theme files as the page's script does. Those of an <elm-theme> or <elm-layout> are found by themselves.

Options:
  --base FILE        A base file of the theme: an .edc, .edjz or .edj. Each of these three may be repeated
  --overlay FILE     A file that is searched before all others
  --extension FILE   A file that is searched after all others
  --root DIR         The folder that "/" is in the URLs of those elements. The default is that of IN
  --link DIR         Write the style sheets, images and fonts into DIR, and link to them, for a strict CSP
  --nonce VALUE      Give every <style> and <link> this nonce
${EDC_FLAGS_HELP}`;

const FLAGS = Object.fromEntries(
  ['base', 'overlay', 'extension', 'root', 'link', 'nonce'].map((name) => [`--${name}`, true]),
);

async function readPage(path: string): Promise<string> {
  const bytes = await diskHost.read(path).catch(({ message }: Error) => {
    throw new Error(`Cannot read "${path}": ${message}`);
  });
  if (!bytes) throw new Error(`Cannot read "${path}": there is no such file`);
  const [first, second] = bytes as Uint8Array;
  const encoding =
    first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
  try {
    // The byte order mark stays. It tells a browser that the result is UTF-8, whatever the page says of itself.
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes as Uint8Array);
  } catch (cause) {
    throw new Error(`"${path}" is not in UTF-8. Save it in that encoding`, { cause });
  }
}

async function run(args: string[]): Promise<number> {
  const { options: edcOptions, flags, files } = parseEdcFlags(args, FLAGS);
  const [path, output] = files;
  if (path === undefined) throw new UsageError('No page is given');
  if (files.length > 2) throw new UsageError(`One page is rendered at a time, but "${files[2]}" is a third file`);
  const notPage = files.find((file) => /\.ed(ci?|jz?)$/i.test(file));
  if (notPage)
    throw new UsageError(`"${notPage}" is a theme, not a page. Name it with --base, --overlay or --extension`);

  const all = (flag: string): string[] => flags.get(flag) ?? [];
  const [folder, nonce] = [all('--link').at(-1), all('--nonce').at(-1)];
  const linked = new Map<string, Uint8Array>();
  const request: PageRequest = {
    path,
    roots: flags.get('--root') ?? [dirname(path)],
    themes: { base: all('--base'), overlays: all('--overlay'), extensions: all('--extension') },
    edcOptions,
    nonce,
  };
  if (folder !== undefined) {
    request.link = ({ name, bytes }) => {
      linked.set(join(folder, name), bytes);
      return relative(dirname(output ?? path), join(folder, name))
        .split(sep)
        .map(encodeURIComponent)
        .join('/');
    };
  }
  // Nothing is written until the whole page has been rendered.
  const page = await renderPage(await readPage(path), request);
  for (const [file, bytes] of linked) writeWhole(file, bytes);
  if (output === undefined) process.stdout.write(page);
  else writeWhole(output, page);
  return EXIT.done;
}

export default { help, run } satisfies Command;
