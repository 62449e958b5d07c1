// The marks that a server leaves in a shadow root, for the widget that takes it over.

/** This attribute of the root's `<style>` or `<link>` lists the groups, one a line, that came from the page's own files. */
export const AWAITED_GROUPS = 'data-groups';

/** The page's own sheet styles some elements through part names that begin with this. */
export const SERVER_PART_PREFIX = '_sent';
