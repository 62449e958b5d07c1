import { problemWith, report } from '../support/watch.js';
import { inputOf } from './mutate.js';

const { url, only, seed, first, runs, seconds, caps } = JSON.parse(process.argv[2]);
const isLoadError = (error) => error?.name === 'EdjeLoadError';

for (const target of (await import(url)).default) {
  const { name, isExpected = isLoadError } = target;
  if (only && !name.includes(only)) continue;
  const end = seconds ? Date.now() + seconds * 1000 : Infinity;
  for (let number = first; number < first + (runs ?? Infinity) && Date.now() < end; number++) {
    const input = inputOf(target, seed, number);
    let refused = false;
    report({ name, number });
    const problem = await problemWith(async () => {
      try {
        await target.run(input);
      } catch (error) {
        if (!(refused = isExpected(error))) throw error;
      }
    }, caps);
    if (problem || refused) report({ name, number, problem, refused });
  }
}
process.exit();
