// For the test of the fuzzer itself.
export default [
  { name: 'stray', seeds: ['[1, 2]'], run: JSON.parse },
  { name: 'greedy', seeds: ['a'], run: () => (globalThis.kept ??= new Uint8Array(200 * 2 ** 20).fill(1)) },
  { name: 'endless', seeds: ['a'], run: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0) },
];
