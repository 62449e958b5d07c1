import type { EdjeFile } from './file.ts';
import { EdjeLoadError } from './load-error.ts';

function usedByGroup({ groups }: EdjeFile, name: string): string[] {
  try {
    const states = (groups[name]!.parts ?? []).flatMap(({ descriptions = [] }) => descriptions);
    return states.flatMap(({ colorClass }) => colorClass || []);
  } catch (error) {
    // A damaged group draws nothing, so it uses no colour.
    if (error instanceof EdjeLoadError) return [];
    throw error;
  }
}

/** The colour classes that a file's parts and text styles use, each once. This reads every group. */
export function usedColorClasses(file: EdjeFile): string[] {
  const formats = Object.values(file.styles).flatMap(({ tags }) => tags.map(([, format]) => format));
  const inStyles = formats.flatMap((format) => Array.from(format.matchAll(/=cc:(\S+)/g), ([, name]) => name!));
  return [...new Set([...Object.keys(file.groups).flatMap((name) => usedByGroup(file, name)), ...inStyles])];
}
