import { completeGroup } from '@elementary-dom/model';

/** Only the order of these names matters: edje_cc skips some numbers. */
const UNNAMED = /^program_[\dA-F]+$/;

const isLink = ({ name, signal, action }) => UNNAMED.test(name) && signal && action === 'STATE_SET';

/** Bytecode differs between compilers, and edje_cc lists the programs of links in the order of a hash table. */
function comparableGroup(stored) {
  const group = completeGroup(stored);
  const unnamed = group.programs.map(({ name }) => name).filter((name) => UNNAMED.test(name));
  unnamed.sort((a, b) => a.length - b.length || a.localeCompare(b));
  const nameOf = (index) => group.programs[index].name.replace(UNNAMED, (name) => `program_${unnamed.indexOf(name)}`);
  const programs = group.programs.map((program, index) => ({
    ...program,
    name: nameOf(index),
    after: program.after.map(nameOf),
    targets: program.action === 'ACTION_STOP' ? program.targets.map(nameOf) : program.targets,
  }));
  const links = programs.filter(isLink).sort((a, b) => a.name.localeCompare(b.name));
  const others = programs.filter((program) => !isLink(program));
  return { ...group, script: group.script !== '', unsupported: group.unsupported.toSorted(), programs: others, links };
}

const namesOf = (list) => list.map(({ name }) => name).sort();

const comparable = (file) => ({
  ...file,
  features: undefined,
  sources: undefined,
  groups: Object.fromEntries(Object.entries(file.groups).map(([name, group]) => [name, comparableGroup(group)])),
  images: file.images.map(({ name, size }) => ({ name, size })),
  fonts: namesOf(file.fonts),
  samples: namesOf(file.samples),
});

function* compare(ours, theirs, path) {
  // Native keeps some numbers in fixed point.
  if (ours === theirs || (typeof ours === 'number' && Math.abs(ours - theirs) < 1e-6)) return;
  if (!(ours instanceof Object && theirs instanceof Object)) {
    const show = (value) => String(JSON.stringify(value)).slice(0, 150);
    return yield `${path}: ours ${show(ours)}, native ${show(theirs)}`;
  }
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const name = Array.isArray(ours) && ours[key]?.name;
    yield* compare(ours[key], theirs[key], `${path}/${key}${name ? `(${name})` : ''}`);
  }
}

/** Each value in which our build of a theme differs from what `readEdj` makes of native's. */
export const differences = (ours, native) => [...compare(comparable(ours), comparable(native), '')];
