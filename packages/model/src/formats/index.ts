// What both the compiler and the archive readers need of other formats.
export { toBase64 } from './base64.ts';
export { readMo } from './mo.ts';
export { mendParts } from './mend-parts.ts';
