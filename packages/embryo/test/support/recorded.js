import { createHash } from 'node:crypto';

export const CASES = new URL('../cases/', import.meta.url);
/** Each case as embryo_cc compiles it, deflated and in base64, and a digest of what each generated program prints on EFL. */
export const RECORDED = new URL('../native/recorded.json', import.meta.url);

export const digest = (output) => createHash('sha256').update(output).digest('hex').slice(0, 8);
