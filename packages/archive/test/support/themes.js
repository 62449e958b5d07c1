import { ALL_FEATURES, completeGroup } from '@elementary-dom/model';
import fc from 'fast-check';

const AWKWARD = ['__proto__', 'constructor', '', '0', '../up', 'manifest.json', '\ufeffmark', 'a\0b', '\r\n'];
const name = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary' }));
/** JSON has no negative zero. */
const number = fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((value) => value + 0);
const pair = (item) => fc.tuple(item, item);
const four = (item) => fc.tuple(item, item, item, item);
const color = four(fc.nat(255));
const list = (item) => fc.array(item, { maxLength: 3 });
const record = (item) => list(fc.tuple(name, item)).map(Object.fromEntries);
const all = (fields) => fc.record(fields, { noNullPrototype: true });
const some = (fields) => fc.record(fields, { noNullPrototype: true, requiredKeys: [] });
const asset = (...types) => all({ type: fc.constantFrom(...types), bytes: fc.uint8Array({ maxLength: 200 }) });
const namedAssets = (...types) => list(all({ name, file: name, asset: asset(...types) }));

/** Any value of the type that `example` has. */
function like(example) {
  if (Array.isArray(example)) return fc.tuple(...example.map(like));
  return { number, string: name, boolean: fc.boolean() }[typeof example];
}
const anyOf = (defaults, keys) => Object.fromEntries(keys.split(' ').map((key) => [key, like(defaults[key])]));

const [PART] = completeGroup({ parts: [{}] }).parts;
const [DESCRIPTION] = PART.descriptions;

function groupOf(partCount, imageCount) {
  const index = (count) => fc.integer({ min: -1, max: count - 1 });
  const relation = some({ ...anyOf(DESCRIPTION.rel1, 'relative offset'), to: pair(index(partCount)) });
  const description = some({
    ...anyOf(DESCRIPTION, 'name value visible align fixed min max step aspect colorClass sizeClass'),
    rel1: relation,
    rel2: relation,
    color,
    noRender: fc.constantFrom(true, false, null),
    map: some(anyOf(DESCRIPTION.map, 'on rotation zoom')),
    image: some({ normal: some({ id: index(imageCount) }), border: four(number) }),
    text: some({ ...anyOf(DESCRIPTION.text, 'text font size fit ellipsis'), source: index(partCount) }),
    parameters: list(all({ name, type: fc.constant('double'), value: number })),
    css: fc.constantFrom({}, { 'border-radius': '4px 50%' }),
  });
  const part = some({
    ...anyOf(PART, 'name source scale mouseEvents'),
    type: fc.constantFrom('RECT', 'TEXT', 'IMAGE', 'GROUP', 'BOX'),
    clipTo: index(partCount),
    items: list(some({ name, weight: pair(number) })),
    descriptions: fc.array(description, { minLength: 1, maxLength: 3 }),
  });
  const program = all({
    name,
    signal: name,
    action: fc.constant('STATE_SET'),
    args: fc.tuple(name, number),
    transition: some({ curve: fc.constantFrom('linear', 'spring'), duration: number, factors: list(number) }),
    targets: list(fc.nat(partCount - 1)),
  });
  return all({
    parts: fc.array(part, { minLength: partCount, maxLength: partCount }),
    programs: list(program),
    data: record(name),
    partAliases: record(name),
    script: fc.base64String(),
  });
}

const size = pair(fc.nat(8192));
/** The start of a GIF of one pixel: a reader looks no further. */
const picture = (...types) =>
  asset(...types).map(({ type, bytes }) => ({
    type,
    bytes: Uint8Array.of(...Buffer.from('GIF89a\x01\0\x01\0'), ...bytes),
  }));
const image = fc.oneof(
  all({ name, size, asset: picture('image/png', 'image/svg+xml', 'image/webp') }),
  all({ name, size, asset: picture('image/jpeg'), alpha: picture('image/jpeg') }),
  all({ name, size, missing: name }),
);
const bounds = { min: pair(number), max: pair(number) };

/** Any valid theme. */
export const anyTheme = fc.array(image, { minLength: 1, maxLength: 3 }).chain((images) => {
  const setEntry = all({ image: fc.nat(images.length - 1), ...bounds, border: four(number), borderScaleBy: number });
  return all({
    features: fc.subarray([...ALL_FEATURES]),
    eflVersion: pair(fc.nat(99)),
    baseScale: fc.double({ min: 0.1, max: 10, noNaN: true }),
    data: record(name),
    groups: record(fc.integer({ min: 1, max: 4 }).chain((parts) => groupOf(parts, images.length))),
    groupAliases: record(name),
    images: fc.constant(images),
    imageSets: list(all({ name, entries: list(setEntry) })),
    fonts: namedAssets('font/ttf', 'font/woff2'),
    samples: namedAssets('audio/wav', 'audio/mpeg'),
    tones: record(number),
    plugins: record(all({ source: name, param: name })),
    styles: record(all({ tags: list(pair(name)) })),
    colorClasses: record(all({ color, color2: color, color3: color })),
    colorParents: record(name),
    textClasses: record(all({ font: name, size: number })),
    sizeClasses: record(all(bounds)),
    translations: list(all({ locale: name, domain: name, messages: record(name) })),
    sources: list(all({ name, text: name })),
  });
});
