// From what a user drops or picks to themes.
import { compileEdc, formatDiagnostic, memoryHost, type EdcHost } from '@elementary-dom/edc';
import { loadEdje, type EdjeFile } from '@elementary-dom/elementary';

/** Each file by its path. */
export type Files = Map<string, File>;

export interface Report {
  errors: string[];
  warnings: string[];
}

const isSkipped = (name: string): boolean => name.startsWith('.') || name === 'node_modules';
const nameOf = (path: string): string => path.split(/[/\\]/).at(-1)!.toLowerCase();
const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const depthOf = (path: string): number => path.split('/').length;
const isEdc = (path: string): boolean => /\.edc$/i.test(path);

async function walk(entry: FileSystemEntry, files: Files): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    files.set(entry.fullPath.slice(1), file);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // It gives a hundred at a time.
  for (let batch; (batch = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader))).length > 0;) {
    await Promise.all(batch.filter(({ name }) => !isSkipped(name)).map((inner) => walk(inner, files)));
  }
}

export const pickedFiles = (list: Iterable<File>): Files =>
  new Map(
    Array.from(list, (file) => [file.webkitRelativePath || file.name, file] as const).filter(
      ([path]) => !path.split('/').slice(1).some(isSkipped),
    ),
  );

/** It must be called while the drop event is being handled. */
export async function droppedFiles({ items, files: list }: DataTransfer): Promise<Files> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return pickedFiles([...list]);
  const files: Files = new Map();
  await Promise.all(entries.map((entry) => walk(entry, files)));
  return files;
}

/**
 * The files that a theme can start at, the likeliest first: each .edc that no other includes, and then each compiled
 * theme. Among equals, the one nearest the top comes first, and then the one that includes the most.
 */
export async function topFiles(files: Files): Promise<string[]> {
  const paths = [...files.keys()].sort();
  const includes = new Map<string, string[]>();
  const readIncludes = async (path: string): Promise<void> => {
    // Without its zeros, the ASCII in UTF-16 text reads as it does in UTF-8.
    const text = (await files.get(path)!.text()).replaceAll('\0', '');
    includes.set(
      path,
      Array.from(text.matchAll(/#[ \t]*include[ \t]*["<]([^">\n]+)/g), ([, name]) => nameOf(name!)),
    );
  };
  await Promise.all(paths.filter(isEdc).map(readIncludes));
  const included = new Set([...includes.values()].flat());
  const sources = paths.filter(isEdc);
  const roots = sources.filter((path) => !included.has(nameOf(path)));
  const tops = (roots.length > 0 ? roots : sources).sort(
    (a, b) => depthOf(a) - depthOf(b) || includes.get(b)!.length - includes.get(a)!.length,
  );
  const all = [...tops, ...paths.filter((path) => /\.edjz?$/i.test(path))];
  // The bytes of a lone file tell what it is, whatever its name.
  return all.length === 0 && paths.length === 1 ? paths : all;
}

/** Opens one of the files. No build script says where images and fonts are, so every folder is tried. */
export async function openFile(
  files: Files,
  top: string,
  onProgress: (text: string) => void,
): Promise<Report & { file?: EdjeFile }> {
  if (!isEdc(top)) return { file: await loadEdje(files.get(top)!), errors: [], warnings: [] };
  const paths = [...files.keys()];
  const host: EdcHost = {
    list: memoryHost(paths.map((path) => [path, ''])).list,
    read: async (path) => (files.has(path) ? new Uint8Array(await files.get(path)!.arrayBuffer()) : undefined),
  };
  const home = folderOf(top);
  const distance = (folder: string): number => depthOf(folder) + (`${folder}/`.startsWith(`${home}/`) ? 0 : 1000);
  const all = [...new Set([home, ...paths.map(folderOf).sort()])].sort((a, b) => distance(a) - distance(b));
  const { file, diagnostics } = await compileEdc(top, host, {
    folders: { includes: all, images: all, fonts: all, sounds: all, data: all, translations: all },
    onProgress: ({ stage, done, total }) => onProgress(`Building ${stage}: ${done}${total ? ` of ${total}` : ''}`),
  });
  const texts = (kind: string): string[] =>
    diagnostics.filter(({ severity }) => severity === kind).map((one) => formatDiagnostic(one));
  return { file: file && (await loadEdje(file)), errors: texts('error'), warnings: texts('warning') };
}
