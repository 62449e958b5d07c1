// node packages/elementary/bench/render.js, after `npm run build`: what rendering 1,000 buttons costs on a server.
import { gzipSync } from 'node:zlib';
import { renderHtml } from '../../../dist/esm/server.js';

const html = Array.from({ length: 1000 }, (_, index) => `<elm-button>Button ${index}</elm-button>`).join('\n');
const times = [];
let rendered;
for (let round = 0; round < 8; round++) {
  const start = performance.now();
  rendered = await renderHtml(html);
  times.push(Math.round(performance.now() - start));
}
const [first, ...later] = times;
console.log(`First call: ${first} ms. Median of the next seven: ${later.toSorted((a, b) => a - b)[3]} ms.`);
console.log(`Added after gzip: ${gzipSync(rendered).length - gzipSync(html).length} bytes.`);
