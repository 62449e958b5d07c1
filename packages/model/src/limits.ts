// These limit what a theme may ask for, and are well above what real themes do. docs/limits.md says what happens past
// each. They are separate constants, so that a page carries only those that its code checks.

const MEGABYTE = 2 ** 20;

/** A theme file as it is downloaded. */
export const MAX_FILE_BYTES = 512 * MEGABYTE;
/** One entry of an archive, unpacked. */
export const MAX_ENTRY_BYTES = 256 * MEGABYTE;
/** All that is unpacked from one archive. */
export const MAX_UNPACKED_BYTES = 1024 * MEGABYTE;
/** Entries in one archive. */
export const MAX_ENTRIES = 500_000;
/** Groups, assets and sources in an .edjz. More would need ZIP64. */
export const MAX_ZIP_ENTRIES = 0xffff;
/** The manifest of an .edjz, or one of its groups. */
export const MAX_JSON_BYTES = 16 * MEGABYTE;
/** Items in all the lists and records of one stored group, or of a file's header. */
export const MAX_STORED_ITEMS = 200_000;
/** The size of any stored number, so that sums and products of them stay finite. */
export const MAX_NUMBER = 1e12;
/** Characters in one value of a `css` block. */
export const MAX_CSS_LENGTH = 10_000;
export const MAX_IMAGE_PIXELS = 8192 * 8192;
export const MAX_GROUPS = 50_000;
export const MAX_PARTS = 10_000;
export const MAX_PROGRAMS = 20_000;

export const MAX_INCLUDE_DEPTH = 64;
export const MAX_INCLUDES = 20_000;
export const MAX_MACRO_DEPTH = 256;
/** Tokens after all macros are expanded. */
export const MAX_EXPANDED_TOKENS = 20_000_000;
/** Each character of source allows one more of those tokens, up to this many. */
export const MAX_EXTRA_TOKENS = 30_000_000;
/** Tokens from one use of a macro, so that a runaway one is refused long before the whole allowance is gone. */
export const MAX_TOKENS_PER_MACRO_USE = 2_000_000;
/** Blocks, brackets, expressions, stored structures and markup tags inside one another. */
export const MAX_NESTING = 200;

/** Parts that each wait for the next to be placed. */
export const MAX_DEPENDENCY_CHAIN = 2000;
/** Groups inside groups. */
export const MAX_GROUP_DEPTH = 32;
/** Parts in one object, with those of all the groups inside it. */
export const MAX_PARTS_PER_OBJECT = 50_000;
/** Signals and messages that one object handles in a frame. */
export const MAX_SIGNALS_PER_FRAME = 10_000;
/** Programs that one object starts in a frame. */
export const MAX_PROGRAMS_PER_FRAME = 50_000;
/** Programs that start one another with no time in between. */
export const MAX_PROGRAM_DEPTH = 64;
/** Delayed programs, script timers and script animations waiting on one object. */
export const MAX_TIMERS = 1000;
/** Copies of the group that a TEXTBLOCK draws under or over its anchors. */
export const MAX_ANCHOR_GROUPS = 1000;

/** Instructions that one object's script runs in a frame. */
export const MAX_SCRIPT_STEPS = 5_000_000;
/** Times that a script may run out of steps before it is switched off. */
export const MAX_SCRIPT_OVERRUNS = 3;
/** A script's data, heap and stack; and again for the variables and lists that it keeps. */
export const MAX_SCRIPT_BYTES = 16 * MEGABYTE;

/** Copies of parts that one PROXY draws, with its tiles and the proxies inside them. */
export const MAX_PROXY_COPIES = 256;
/** Samples and tones that play at once, and how long each may last. */
export const MAX_VOICES = 32;
export const MAX_SOUND_SECONDS = 60;
