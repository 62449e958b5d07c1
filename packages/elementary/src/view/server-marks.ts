// The marks that a server leaves in a shadow root, for the widget that takes it over.

/**
 * This attribute of the root's `<style>` or `<link>` says that it was drawn from the page's own files. It lists the groups
 * that came from those of the theme, one a line.
 */
export const AWAITED_GROUPS = 'data-groups';

/** The page's own sheet styles some elements through part names that begin with this. */
export const SERVER_PART_PREFIX = '_sent';

/** A layout is in this custom state until its first file has come, and has a hidden part of this name for its children. */
export const EARLY = '_early';
