// `npm run lint` holds the sources of every package to these rules.

/**
 * The check of folders sees no cycle between a folder and one inside it, so two more rules settle which way those go.
 * The files directly in these folders are a base for their subfolders. In any other folder, they lie above them.
 */
const BASES = '(?:packages/(?:archive|cli|embryo|model)/src|packages/edje/src/features)';

const forbid = (name, comment, rule) => ({ name, comment, severity: 'error', from: {}, ...rule });

export default {
  forbidden: [
    forbid('no-run-time-cycle', "Files may name one another's types, but their code must import one way only.", {
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import'] } },
    }),
    forbid('no-folder-cycle', 'Folders import one way only, even for types. Move what both need into the lower one.', {
      scope: 'folder',
      to: { circular: true },
    }),
    forbid('no-import-from-base', 'The subfolders build on this file, so it may not import them.', {
      from: { path: `^(${BASES})/[^/]+$` },
      to: { path: '^$1/[^/]+/' },
    }),
    ...[1, 2, 3].map((depth) =>
      forbid(`no-import-${depth}-up`, 'That file builds on its subfolders, so they may not import it.', {
        from: { path: `^(.+)${'/[^/]+'.repeat(depth + 1)}$` },
        to: { path: '^$1/[^/]+$', pathNot: `^${BASES}/[^/]+$` },
      }),
    ),
  ],
  options: {
    includeOnly: '^packages/[^/]+/src/.+\\.ts$',
    exclude: '/generated/|\\.stories\\.ts$',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
