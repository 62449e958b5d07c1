// Makes the EDC of groups from a seed. Most are of the kind that CSS lays out, with every step of the solver in them.

/** Gives a function that returns whole numbers from `low` to `high`, always the same ones for a seed. */
export function seededRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (low, high) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return low + ((state >>> 0) % (high - low + 1));
  };
}

const TO = ['to_x', 'to_y'];

/** Writes a description from its two axes, each with two corners of an anchor, a relative and an offset. */
function description(name, axes, rest) {
  const pair = (read) => axes.map(read).join(' ');
  const corner = (at) => {
    const anchors = axes.map(({ corners }, axis) => (corners[at][0] ? `${TO[axis]}: "${corners[at][0]}";` : ''));
    const [relative, offset] = [1, 2].map((field) => pair(({ corners }) => corners[at][field]));
    return `rel${at + 1} { ${anchors.join(' ')} relative: ${relative}; offset: ${offset}; }`;
  };
  const fields = { min: 0, max: -1, align: 0.5, step: 0, fixed: 0 };
  const numbers = Object.entries(fields).map(([key, usual]) => `${key}: ${pair((axis) => axis[key] ?? usual)};`);
  return `desc { "${name}"; ${corner(0)} ${corner(1)} ${numbers.join(' ')} ${rest} }`;
}

/**
 * Gives the source of a group "g", and the signals that change its states. With `isRow` it is what most widgets are: in
 * the page's font, with a text or a bar and at most a text before that.
 */
export function generateGroup(seed, isRow = false) {
  const random = seededRandom(seed);
  const pick = (...options) => options[random(0, options.length - 1)];
  const chance = (percent) => random(1, 100) <= percent;
  const followsFont = chance(30) || isRow;
  const parts = [];
  const names = [];

  function add(type, makeAxes, { rest = () => '', own = '' } = {}) {
    const name = `p${parts.length}`;
    const scaled = chance(50) ? 'offscale;' : '';
    const states = ['default', ...(chance(40) ? ['other'] : [])];
    const descriptions = states.map((state) => description(state, makeAxes(), `${scaled} ${rest()}`));
    parts.push({
      name,
      states,
      text: `${type} { "${name}"; scale: ${random(0, 1)}; ${own} ${descriptions.join(' ')} }`,
    });
    names.push(name);
    return name;
  }

  // The parts that content sizes lie in a row along one axis, and stretch across the other.
  const along = isRow ? 0 : random(0, 1);
  const inRow = (axis) => {
    const inset = random(0, 4);
    const across = {
      corners: [
        ['', 0, inset],
        ['', 1, -1 - inset],
      ],
      min: pick(0, 0, 20),
    };
    return along ? [across, axis] : [axis, across];
  };
  const font = followsFont ? 'css.font: "inherit";' : '';
  const text = (max) => () =>
    `text { text: "HM"; font: "Sans"; size: 12; min: 1 1; max: ${max}; ellipsis: -1; } ${font}`;
  const addContent = (makeAxes, max = '0 0') =>
    followsFont && (chance(50) || (isRow && parts.length === 0))
      ? add('text', makeAxes, { rest: text(max) })
      : add('swallow', makeAxes);
  const ends = [0, 1].map((side) => {
    let last = '';
    for (let left = isRow ? random(0, 1 - side) : random(0, 2); left > 0; left--) {
      const anchor = last;
      last = addContent(() => {
        const gap = random(-2, 6) * (side ? -1 : 1);
        const relative = anchor ? 1 - side : side;
        return inRow({
          corners: [
            [anchor, relative, gap],
            [anchor, relative, gap - 1],
          ],
          align: side,
          fixed: 1,
          min: pick(0, 12, 25),
        });
      });
    }
    return last;
  });
  const between = () => [
    [ends[0], ends[0] ? 1 : 0, random(0, 8)],
    [ends[1], ends[1] ? 0 : 1, -random(1, 9)],
  ];
  addContent(
    () => inRow({ corners: between(), align: pick(0, 0.5, 1), min: pick(0, 0, 30) }),
    pick('0 0', along ? '0 1' : '1 0'),
  );

  function freeAxis(anchor, isFixed) {
    // A part that is not fixed must gain room as the group grows, or it has no minimum size.
    const relatives = [isFixed ? pick(0, 0, 0.25, 0.5, 1) : pick(0, 0.25), pick(0.5, 0.7, 1, 1, 1)].sort();
    const min = pick(0, 0, 5, 16);
    return {
      corners: relatives.map((relative, at) => [anchor, relative, random(-4, 4) - at]),
      min,
      max: pick(-1, -1, min, min + 14),
      align: pick(0, 0.3, 0.5, 1),
      // A row's text ends between two pixels, where a step can go either way.
      step: isFixed && chance(10) && !isRow ? 4 : 0,
      fixed: Number(isFixed),
    };
  }
  for (let left = random(2, 5); left > 0; left--) {
    let anchor = chance(30) ? '' : pick(...names);
    const isFixed = !!anchor || chance(50);
    const drags = anchor && chance(20);
    // The track has one length, because steps turn a pixel's difference in it into a whole stride.
    if (drags) anchor = add('rect', () => [0, 1].map(() => ({ ...freeAxis(anchor, true), min: 37, max: 37 })));
    const makeAxes = () =>
      [0, 1].map(() => freeAxis(anchor, isFixed)).map((axis) => (drags ? { ...axis, min: 6, max: 6 } : axis));
    add('rect', makeAxes, {
      own: drags ? `dragable { confine: "${anchor}"; x: 1 ${pick('1 0', '5 0', '0 4')}; y: 1 1 0; }` : '',
    });
  }

  const changing = parts.filter(({ states }) => states.length > 1).map(({ name }) => name);
  const programs = changing.flatMap((name) =>
    ['other', 'default'].map(
      (state) => `program { signal: "${state}"; source: "${name}"; action: STATE_SET "${state}"; target: "${name}"; }`,
    ),
  );
  const source = `collections { group { "g"; ${followsFont ? 'data.item: "web.em" "16";' : ''}
    parts {\n${parts.map((part) => part.text).join('\n')}\n} programs { ${programs.join(' ')} } } }`;
  return { source, changing };
}
