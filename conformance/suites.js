// What is done to a group in each suite. README.md lists the steps.
import { sample } from './random.js';

/** The numbers that EFL gives the types of part. */
export const TYPE = { RECT: 1, TEXT: 2, IMAGE: 3, SWALLOW: 4, TEXTBLOCK: 5, BOX: 8, EXTERNAL: 10 };

export const takesSnapshot = ([kind]) => ['look', 'measure', 'boxes', 'picture'].includes(kind);

const TEXTS = ['Go', 'Label', 'Two words'];
const WAIT_FOR_MID_TRANSITION = ['wait', 0.07];
const WAIT_UNTIL_SETTLED = ['wait', 1.3];
const MOVE_AWAY = ['move', -38, -38];

/** The steps that give each part of a group something to hold. */
function fillParts(group, random) {
  const contentSize = () => [random(8, 30), random(8, 30)];
  return group.parts.flatMap(({ name, type, dragable }) => {
    const steps = [];
    if (type === TYPE.TEXT || type === TYPE.TEXTBLOCK) steps.push(['text', name, TEXTS[random(0, 2)]]);
    if (type === TYPE.SWALLOW) steps.push(['swallow', name, ...contentSize()]);
    if (type === TYPE.BOX) steps.push(...Array.from({ length: 3 }, () => ['append', name, ...contentSize()]));
    if (dragable) steps.push(['drag', name, random(1, 7) / 8, random(1, 7) / 8]);
    return steps;
  });
}

const isFromPointer = ([signal]) => /^(mouse|drag)/.test(signal);
const isFromEdje = ([signal]) => /^(load|show|hide|move|resize|edje,.*|program,.*)$/.test(signal);
const hasCharacterClass = ([signal]) => signal.includes('[');
const canBeSent = (trigger) =>
  trigger[0] !== '' && !isFromPointer(trigger) && !isFromEdje(trigger) && !hasCharacterClass(trigger);
const textMatching = (glob) => glob.replace(/[*?]/g, 'x');
const withoutRepeats = (rows) => [...new Map(rows.map((row) => [String(row), row])).values()];

function layout({ group, random }) {
  return [
    ['measure'],
    ['resize', random(20, 90), random(100, 400)],
    ['look'],
    ['resize', random(200, 500), random(30, 200)],
    ...fillParts(group, random),
    ['measure'],
    ['scale', [1.5, 2][random(0, 1)]],
    ['measure'],
    ['mirror', 1],
    ['look'],
  ];
}

function programs({ group, random }) {
  if (group.triggers.length === 0) return undefined;
  const triggers = sample(withoutRepeats(group.triggers.filter(canBeSent)), 10, random);
  const send = (trigger) => [
    ['signal', ...trigger.map(textMatching)],
    WAIT_FOR_MID_TRANSITION,
    ['look'],
    WAIT_UNTIL_SETTLED,
    ['measure'],
  ];
  return [...fillParts(group, random), WAIT_UNTIL_SETTLED, ['look'], ...triggers.flatMap(send)];
}

function pointer({ group, random, size: [width, height], nativeParts }) {
  const sources = new Set(group.triggers.filter(isFromPointer).map(([, source]) => source));
  const parts = nativeParts();
  const centres = group.parts
    .filter(({ name, dragable }) => (dragable || sources.has(name)) && parts[name])
    .map(({ name }) => parts[name].geometry)
    .map(([x, y, partWidth, partHeight]) => [x + (partWidth >> 1), y + (partHeight >> 1)])
    .filter(([x, y]) => x > 0 && y > 0 && x < width && y < height);
  if (centres.length === 0) return undefined;

  return sample(withoutRepeats(centres), 2, random).flatMap(([x, y]) => {
    const press = [['move', x, y], ['down']];
    const release = [['up']];
    const drag = [['down'], ['move', x + random(5, 40), y + random(5, 20)], ['up'], MOVE_AWAY];
    return [press, release, drag].flatMap((gesture) => [...gesture, WAIT_UNTIL_SETTLED, ['look']]);
  });
}

/** Holds the browser's own boxes to the solver's, in groups that CSS lays out. */
function boxes({ group, random }) {
  const triggers = sample(withoutRepeats(group.triggers.filter(canBeSent)), 12, random);
  const send = (trigger) => [['signal', ...trigger.map(textMatching)], WAIT_UNTIL_SETTLED, ['boxes']];
  const resize = () => [['resize', random(100, 560), random(60, 400)], ['boxes']];
  return [
    ...fillParts(group, random),
    WAIT_UNTIL_SETTLED,
    ['boxes'],
    ...resize(),
    ...triggers.flatMap(send),
    ['scale', [1.5, 2][random(0, 1)]],
    ...resize(),
    ['mirror', 1],
    WAIT_UNTIL_SETTLED,
    ...resize(),
  ];
}

function picture({ group, random }) {
  return [...fillParts(group, random), WAIT_UNTIL_SETTLED, ['picture']];
}

/**
 * A suite returns the steps for one group, or nothing where it does not apply. It is given the `group`, its `size`, a
 * seeded `random`, and `nativeParts()`, which tells where EFL puts each part at that size.
 */
export const SUITES = { layout, programs, pointer, picture, boxes };
