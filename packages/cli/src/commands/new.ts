import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { closest } from '@elementary-dom/model/suggest';
import { EXIT, UsageError, type Command } from '../command.ts';
import { readContracts, type GroupContract } from '../contracts/contracts.ts';
import { writeWhole } from '../disk.ts';
import { copyStyle } from '../scaffold/copy-style.ts';
import { printOutline } from '../scaffold/outline.ts';
import { readTemplate } from '../scaffold/template.ts';

const help = `Usage: edje new [options] WIDGET STYLE [OUT.edc]

Writes a copy of a widget's built-in style under a new name, as one file with no macros. OUT is STYLE.edc unless given.
EFL's edje_cc builds it too.

  edje new button fancy      writes fancy.edc, for <elm-button style="fancy">

Options:
  --from STYLE  The built-in style to copy, such as toggle for a check. Default: default
  --force       Replace OUT if it is there`;

function contractsOf(written: string): GroupContract[] {
  const all = readContracts();
  const widget = written.replace(/^elm-/, '');
  const own = all.filter((contract) => contract.widget === widget);
  if (own.length > 0) return own;
  const known = [...new Set(all.map((contract) => contract.widget))];
  const near = closest(widget, known);
  throw new UsageError(
    `There is no widget "${written}". ${near ? `Did you mean "${near}"?` : `There are: ${known.join(', ')}`}`,
  );
}

async function run(args: string[]): Promise<number> {
  const options = { from: { type: 'string' }, force: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [written, style, given, ...extra] = positionals;
  if (!written || !style || extra.length > 0)
    throw new UsageError('Give a widget and a name, as in: edje new button fancy');
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_&+./-]*$/u.test(style)) {
    throw new UsageError(`"${style}" cannot be a style's name. Use letters, digits and _ - . / + &`);
  }
  const contracts = contractsOf(written);
  const { tag } = contracts[0]!;
  const output = given ?? `${style.replaceAll('/', '-')}.edc`;
  if (!values.force && existsSync(output))
    throw new Error(`"${output}" is already there. Give another name, or --force`);

  const { outline, styles } = await readTemplate(contracts);
  const known = [...styles.keys()];
  const from = values.from ?? (styles.has('default') ? 'default' : known[0]!);
  const copied = styles.get(from);
  if (!copied) throw new UsageError(`<${tag}> has no style "${from}". It has: ${known.join(', ')}`);
  const renamed = new Map(copied.map((name) => [name, name.slice(0, -from.length) + style]));

  const use = `await theme.addExtension(${JSON.stringify(`./${basename(output)}`)});`;
  const element = `<${tag} style="${style}">`;
  const blocks = copyStyle(outline, renamed, style).map((entry) => printOutline([entry]).join('\n'));
  const heading = `// The style "${style}" for <${tag}>. Names that start with "elm" tie it to the widget; the rest is yours.
//
//    ${use}
//    ${element}`;
  writeWhole(output, `${[heading, ...blocks].join('\n\n')}\n`);
  console.log(`Wrote ${output}, with ${[...renamed.values()].join(', ')}

  See it as you edit:  edje play ${output}
  Check it:            edje check ${output}
  Use it:              ${use}
                       ${element}`);
  return EXIT.done;
}

export default { help, run } satisfies Command;
