import { posix } from 'node:path';

/** How many folders a name may climb and still keep its place. */
const MOST_STEPS_UP = 8;
/** What Windows forbids in a name, or takes for a device. */
const UNPORTABLE = /[\p{Cc}:*?"<>|]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/giu;

/** After this, `..` can only stand at the start. */
const stepsOf = (name: string): string[] =>
  posix
    .normalize(name.replaceAll('\\', '/'))
    .split('/')
    .filter((step) => step !== '' && step !== '.');

const stepsUp = (steps: string[]): number => steps.lastIndexOf('..') + 1;

/**
 * Gives each name a path that stays inside the target folder. Themes do include "../base.edc", so the top file goes as
 * many folders deep as any name climbs, and the sources still build. `root` is the top file's folder.
 */
export function placeInside(names: string[]): { root: string; paths: string[] } {
  const allSteps = names.map(stepsOf);
  const depth = Math.min(
    allSteps.reduce((most, steps) => Math.max(most, stepsUp(steps)), 0),
    MOST_STEPS_UP,
  );
  const down = (count: number): string[] => new Array<string>(Math.max(0, count)).fill('src');
  const paths = allSteps.map((steps) => {
    // A dot file, such as .git/config, could make other tools run a stranger's commands.
    const safe = steps.slice(stepsUp(steps)).map((step) => step.replace(UNPORTABLE, '_').replace(/^\./, '_'));
    return [...down(depth - stepsUp(steps)), ...(safe.length > 0 ? safe : ['unnamed'])].join('/');
  });
  return { root: down(depth).join('/'), paths };
}
