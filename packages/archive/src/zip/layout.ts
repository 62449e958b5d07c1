// A zip is its entries, each after a local header; then a directory record for each; then an end record.

export const LOCAL_MARK = 0x04034b50;
export const LOCAL_BYTES = 30;
export const DIRECTORY_MARK = 0x02014b50;
export const DIRECTORY_BYTES = 46;
export const END_MARK = 0x06054b50;
export const END_BYTES = 22;

export const STORED = 0;
export const DEFLATED = 8;
