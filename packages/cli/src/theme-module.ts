import { precompile } from '@elementary-dom/edje/css/compile';
import { trimGroup, type Asset, type EdjeFile, type Feature } from '@elementary-dom/model';

export interface ThemeModuleOptions {
  /** What to import for a feature; undefined leaves it to `loadEdje`. Default `elementary-dom/features/NAME`. */
  featureModule?(feature: Feature): string | undefined;
  /** An expression for the URL of an asset that is served as a file. Without one, its bytes go in the module. */
  assetUrl?(asset: Required<Pick<Asset, 'type' | 'bytes'>>, name: string): string | undefined;
}

/** JavaScript that `literal` writes out as it is. */
class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

function keyOf(name: string): string {
  // Written in any other way, it would set the object's prototype.
  if (name === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join()}]`;
  // A bundle may end up inside a <script> element.
  if (typeof value !== 'object' || value === null) return JSON.stringify(value).replace(/<(?=\/script|!--)/gi, '\\x3c');
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${keyOf(name)}:${literal(field)}`).join()}}`;
}

/** An ES module whose default export is `file`, with its style sheets and without its sources. It imports the engine code that `file` needs. */
export function themeModule(file: EdjeFile, options: ThemeModuleOptions = {}): string {
  const { featureModule = (feature) => `elementary-dom/features/${feature}`, assetUrl } = options;

  function place(asset: Asset | undefined, name: string): object | undefined {
    if (!asset?.bytes) return asset;
    const { type, bytes } = asset;
    const url = assetUrl?.({ type, bytes }, name);
    if (url) return { type, url: new Code(url) };
    const base64 = Buffer.from(bytes).toString('base64');
    return { type, bytes: new Code(`Uint8Array.from(atob("${base64}"),(one)=>one.charCodeAt(0))`) };
  }

  const theme = {
    ...precompile(file),
    groups: Object.fromEntries(Object.entries(file.groups).map(([name, group]) => [name, trimGroup(group)])),
    images: file.images.map((one) => ({
      ...one,
      asset: place(one.asset, one.name),
      alpha: place(one.alpha, one.name),
    })),
    fonts: file.fonts.map((one) => ({ ...one, asset: place(one.asset, one.file) })),
    samples: file.samples.map((one) => ({ ...one, asset: place(one.asset, one.file) })),
    sources: [],
  };
  const imports = file.features.flatMap((feature) => featureModule(feature) ?? []);
  return [...imports.map((path) => `import ${literal(path)};`), `export default ${literal(theme)};\n`].join('\n');
}
