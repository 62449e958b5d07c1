import { loadEdje, Theme, type EdjeFile } from '@elementary-dom/elementary';

/** The toolbar's choices, and the base file of each. The default theme is built in. */
export const BASES: Record<string, { title: string; file?: string }> = {
  default: { title: 'Default theme' },
  panel: { title: 'Panel theme', file: 'panel.edjz' },
  ...(HAS_EFL_THEME && { efl: { title: "EFL's theme", file: 'efl.edj' } }),
};

export const EXTENSIONS = ['custom.edjz', 'knob.edjz'];

const names = new WeakMap<EdjeFile, string>();
const loads = new Map<string, Promise<EdjeFile>>();

/** A file of dist/themes, loaded once. */
export function shipped(name: string): Promise<EdjeFile> {
  const load = loads.get(name) ?? loadEdje(`./themes/${name}`);
  loads.set(name, load);
  load.then(
    (file) => names.set(file, name),
    () => loads.delete(name),
  );
  return load;
}

export const nameOfShipped = (file: EdjeFile): string | undefined => names.get(file);

export async function setBase(theme: Theme, choice: string): Promise<void> {
  const name = BASES[choice]?.file;
  await theme.setBase(...(name ? [await shipped(name)] : []));
}

/** For a story that changes its theme: a new one on the toolbar's base, so that other stories stay as they are. */
export async function ownTheme({ globals }: { globals: Record<string, string> }): Promise<{ theme: Theme }> {
  const theme = new Theme();
  await setBase(theme, globals.theme!);
  return { theme };
}
