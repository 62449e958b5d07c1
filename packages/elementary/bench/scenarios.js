// Each scenario measures in one fresh page, and gives its figures by name.

const COUNT = 1000;
const FRAMES = 60;

/** Kilobytes in use after a collection: JavaScript's heap, and that of the DOM. */
async function heapOf(page) {
  const session = await page.createCDPSession();
  // What one collection frees on the DOM's side, the next frees on the script's.
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  return [usedSize / 1000, embedderHeapUsedSize / 1000];
}

function widgetScenario(kind, further = {}) {
  return async (step, page, library) => {
    const figures = { [`create ${kind}s, ms`]: await step('create', library[kind], COUNT) };
    for (const [name, called] of Object.entries(further)) figures[name] = await step(called);
    return figures;
  };
}

/** What a further thousand add. The first thousand also pay for compiled code and caches. */
function heapScenario(kind) {
  return async (step, page, library) => {
    await step('create', library[kind], COUNT);
    const before = await heapOf(page);
    await step('create', library[kind], COUNT);
    const [script, dom] = (await heapOf(page)).map((after, index) => (after - before[index]) / COUNT);
    return { [`script heap per ${kind}, kB`]: script, [`whole heap per ${kind}, kB`]: script + dom };
  };
}

/** The time of a frame is what the main thread spends in tasks, so the wait for the display does not count. */
function longListScenario(kind, count) {
  return async (step) => {
    const name = `${kind} of ${count.toLocaleString('en')}`;
    const shown = await step('showItems', 'api', kind, count);
    return {
      [`${name}: show, ms`]: shown,
      [`${name}: time per frame of scrolling, ms`]: (await step('scrollItems', FRAMES)) / FRAMES,
      [`${name}: elements`]: await step('countItemElements'),
      ...(kind === 'tree' && { [`${name}: close and open its branch, ms`]: await step('reopenBranch') }),
    };
  };
}

const LONG_LISTS = ['list', 'tree', 'grid'].flatMap((kind) => [
  [`short-${kind}`, longListScenario(kind, 100)],
  [`long-${kind}`, longListScenario(kind, 100_000)],
]);

/** For every library. */
export const COMPARED = {
  button: widgetScenario('button'),
  check: widgetScenario('check', { 'toggle checks, ms': 'toggle' }),
  slider: widgetScenario('slider', { 'set slider values, ms': 'slide', 'resize sliders, ms': 'resize' }),
  'button-heap': heapScenario('button'),
  'check-heap': heapScenario('check'),
  'slider-heap': heapScenario('slider'),
};

/** For ours alone. */
export const OWN = {
  async overlay(step, _page, library) {
    const created = await step('create', library.button, COUNT);
    return { 'adding an overlay / creating the buttons': (await step('addOverlay', 'api')) / created };
  },
  async transitions(step, page) {
    await step('startTransitions', 'api', 200);
    const before = await page.metrics();
    await step('watchFrames', FRAMES);
    const after = await page.metrics();
    return {
      'script per frame with 200 groups in transition, ms':
        ((after.ScriptDuration - before.ScriptDuration) * 1000) / FRAMES,
      'browser layouts during them': after.LayoutCount - before.LayoutCount,
    };
  },
  few: async (step, _page, library) => ({ 'create 1,000 buttons, ms': await step('create', library.button, COUNT) }),
  many: async (step, _page, library) => ({ 'create 10,000 buttons, ms': await step('create', library.button, 10_000) }),
  small: async (step) => ({ 'show a group of 200 parts, ms': await step('showParts', 'api', 200) }),
  large: async (step) => ({ 'show a group of 2,000 parts, ms': await step('showParts', 'api', 2000) }),
  ...Object.fromEntries(LONG_LISTS),
};
