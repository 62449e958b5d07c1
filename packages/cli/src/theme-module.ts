import { precompile } from '@elementary-dom/edje/css/compile';
import { hasAllSheets, type CssGroup } from '@elementary-dom/edje/core/css-group';
import { completeGroup, trimGroup, type Asset, type EdjeFile, type Feature } from '@elementary-dom/model';
import { Code, literal, templateText } from './literal.ts';

export interface ThemeModuleOptions {
  /** What to import for a feature; undefined leaves it to `loadEdje`. Default `elementary-dom/features/NAME`. */
  featureModule?(feature: Feature): string | undefined;
  /** What to import for a group that is drawn by script. Default `elementary-dom/edje`. */
  engineModule?: string;
  /** An expression for the URL of an asset that is served as a file. Without one, its bytes go in the module. */
  assetUrl?(asset: Required<Pick<Asset, 'type' | 'bytes'>>, name: string): string | undefined;
}

/** A shorter value costs less to repeat than to name, once it is compressed. */
const LONG_VALUE = 100;

const mapValues = <From, To>(table: Record<string, From>, map: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, map(value)]));

/**
 * A `css` value, such as an icon's outline, stands in its group and again in the sheet, too far away for gzip to see it.
 * This gives the name of a constant for each long one.
 */
function nameLongValues(file: EdjeFile): Map<string, string> {
  const parts = Object.values(file.groups).flatMap((group) => completeGroup(group).parts);
  const values = parts.flatMap((part) => part.descriptions).flatMap(({ css }) => Object.values(css));
  const long = [...new Set(values)].filter((value) => value.length >= LONG_VALUE);
  return new Map(long.map((value, index) => [value, `value${index}`]));
}

/** Sheets compress against one another only with their ids taken out, so each is written as a function of its id. */
function sheetCode(group: CssGroup, constants: Map<string, string>): Code {
  const fill = (text: string): string =>
    constants.has(text) ? `\${${constants.get(text)}}` : text.split(group.id).map(templateText).join('${id}');
  // With the delimiters split off, a declaration's value is a piece of its own.
  const pieces = group.css.split(/([:;}])/);
  const fields = literal({ ...group, id: new Code('id'), css: new Code(`\`${pieces.map(fill).join('')}\``) });
  return new Code(`((id)=>(${fields}))(${literal(group.id)})`);
}

/** An ES module whose default export is `file`, with its style sheets and without its sources. It imports the engine code that `file` needs. */
export function themeModule(file: EdjeFile, options: ThemeModuleOptions = {}): string {
  const { featureModule = (feature) => `elementary-dom/features/${feature}`, assetUrl } = options;
  const { engineModule = 'elementary-dom/edje' } = options;

  function place(asset: Asset | undefined, name: string): object | undefined {
    if (!asset?.bytes) return asset;
    const { type, bytes } = asset;
    const url = assetUrl?.({ type, bytes }, name);
    if (url) return { type, url: new Code(url) };
    const base64 = Buffer.from(bytes).toString('base64');
    return { type, bytes: new Code(`Uint8Array.from(atob("${base64}"),(one)=>one.charCodeAt(0))`) };
  }

  const constants = nameLongValues(file);
  const compiled = precompile(file);
  const theme = {
    ...file,
    groups: mapValues(file.groups, trimGroup),
    images: file.images.map((one) => ({
      ...one,
      asset: place(one.asset, one.name),
      alpha: place(one.alpha, one.name),
    })),
    fonts: file.fonts.map((one) => ({ ...one, asset: place(one.asset, one.file) })),
    samples: file.samples.map((one) => ({ ...one, asset: place(one.asset, one.file) })),
    sources: [],
    cssGroups: mapValues(compiled.cssGroups!, (group) => group && sheetCode(group, constants)),
  };
  const imports = file.features.flatMap((feature) => featureModule(feature) ?? []);
  if (!hasAllSheets(compiled)) imports.unshift(engineModule);
  return [
    ...imports.map((path) => `import ${literal(path)};`),
    ...[...constants].map(([value, name]) => `const ${name}=${literal(value)};`),
    `export default ${literal(theme, constants)};\n`,
  ].join('\n');
}
