const ROOT = /^([A-Za-z]:)?\//;

export const isRooted = (path: string): boolean => ROOT.test(path.replaceAll('\\', '/'));

/** Resolves `path` against `folder`, and tidies it. The current folder is the empty string. */
export function joinPath(folder: string, path: string): string {
  const [from, to] = [folder.replaceAll('\\', '/'), path.replaceAll('\\', '/')];
  const whole = ROOT.test(to) || !from ? to : `${from}/${to}`;
  const root = ROOT.exec(whole)?.[0] ?? '';
  const segments: string[] = [];
  for (const segment of whole.slice(root.length).split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment && segment !== '.' && !(root && segment === '..')) segments.push(segment);
  }
  return root + segments.join('/');
}

export function folderOf(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? '';
  return path.slice(0, Math.max(root.length, path.lastIndexOf('/')));
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Gives the same text for names that Windows or macOS take as the same. */
export const foldName = (name: string): string => name.normalize('NFC').toLowerCase();
