/**
 * These load the code for each format. They are imported from beside `loadEdje`, and not from open-source.ts: bundlers
 * would put what they share into that chunk, and one failed download of it would then block every format in Firefox.
 */
export const READERS = {
  edj: () => import('@elementary-dom/archive/edj'),
  edjz: () => import('@elementary-dom/archive/zip/read'),
  edc: () => import('@elementary-dom/edc'),
};

export type Readers = typeof READERS;
