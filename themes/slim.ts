import { colorClassLineage } from '@elementary-dom/edje/core/classes';
import { completeGroup, type EdjeFile } from '@elementary-dom/model';

/** What the compiler calls a program that has no name. */
const MADE_UP_NAME = /^program_[0-9A-F]+$/;

const DERIVED_COLOR = 'web.color:';

/** Leaves out what a widget's groups never read: every page that shows the widget downloads the rest. */
export function slim(file: EdjeFile): EdjeFile {
  const groups = Object.entries(file.groups).map(([name, stored]) => {
    const group = completeGroup(stored);
    const programs = group.programs.map((each) => ({ ...each, name: each.name.replace(MADE_UP_NAME, '') }));
    return [name, { ...group, programs }] as const;
  });
  const descriptions = groups.flatMap(([, group]) => group.parts).flatMap((part) => part.descriptions);
  const reached = new Set(descriptions.flatMap(({ colorClass }) => colorClassLineage(file, colorClass).flat()));
  // Markup can name any class.
  const keepsAll = file.features.includes('textblock');
  const used = <T>(table: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(table).filter(([name]) => keepsAll || reached.has(name.replace(/@dark$/, ''))));
  const isDataUsed = (key: string): boolean =>
    keepsAll || !key.startsWith(DERIVED_COLOR) || reached.has(key.slice(DERIVED_COLOR.length));
  return {
    ...file,
    groups: Object.fromEntries(groups),
    data: Object.fromEntries(Object.entries(file.data).filter(([key]) => isDataUsed(key))),
    colorClasses: used(file.colorClasses),
    colorParents: used(file.colorParents),
  };
}
