import { MAX_FILE_BYTES } from '@elementary-dom/model';
import { loadEdje } from '../../src/index.ts';
import { expectRefusal } from './network-cases.js';

const refused = (source) => expectRefusal(loadEdje(source), 'RESOURCE_ALLOCATION_FAILED', /larger than the limit/);
const MEGABYTE = new Uint8Array(2 ** 20);

export default {
  'by its stated size': () =>
    refused(new Response(new ReadableStream(), { headers: { 'content-length': MAX_FILE_BYTES + 1 } })),
  'when it states none and never ends': () =>
    refused(new Response(new ReadableStream({ pull: (stream) => stream.enqueue(MEGABYTE) }))),
  'as bytes': () => refused(new ArrayBuffer(MAX_FILE_BYTES + 1)),
};
