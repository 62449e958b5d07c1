// docs/edjz.md describes the format. Every later release must read what any earlier one wrote.

export const MANIFEST = 'manifest.json';
export const FORMAT = 'edjz';
/** This goes up whenever a file could hold something that an older reader would miss or misread. */
export const VERSION = 1;
