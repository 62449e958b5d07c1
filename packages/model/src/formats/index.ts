// This is what several packages need to know of other formats.
export { toBase64 } from './base64.ts';
export { readMo } from './mo.ts';
export { mendParts } from './mend-parts.ts';
export { plainImage } from './plain-image.ts';
