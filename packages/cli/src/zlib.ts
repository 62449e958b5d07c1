import { constants, crc32, deflateRawSync, deflateSync, type ZlibOptions } from 'node:zlib';

/**
 * zlib's result is a view of a whole chunk of 16 KiB, however short it is. A theme may have tens of thousands of small
 * entries, so each gets a chunk that fits it.
 */
const fitting = ({ length }: Uint8Array): ZlibOptions => ({
  chunkSize: Math.min(constants.Z_MIN_CHUNK + length, constants.Z_DEFAULT_CHUNK),
});

/** Compresses an entry of an .edj. */
export const compress = (bytes: Uint8Array): Uint8Array => deflateSync(bytes, fitting(bytes));

/** Packs the entries of an .edjz several times more quickly than the portable code does. */
export const ZIP_CODEC = { deflate: (bytes: Uint8Array): Uint8Array => deflateRawSync(bytes, fitting(bytes)), crc32 };
