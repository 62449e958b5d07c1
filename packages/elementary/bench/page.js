// Runs in the page: the timed steps. Each is timed up to the second frame after it, so layout and paint are included.

const frame = () => new Promise(requestAnimationFrame);

/** The stamps make the browser report its processor time, which pages.js gives in place of this result. */
async function timed(step) {
  await frame();
  console.timeStamp('start');
  await step();
  await frame();
  await frame();
  console.timeStamp('end');
  return 'timed';
}

const stage = () => document.getElementById('stage');
const widgets = () => [...stage().querySelectorAll('[data-widget]')];

/** Lets transitions that a step started come to rest. */
const rest = () => new Promise((resolve) => setTimeout(resolve, 400));

export async function create(markup, count) {
  const first = stage().childElementCount;
  const html = Array.from({ length: count }, (_, index) => markup.replace('$', `Item ${first + index}`)).join('');
  const time = await timed(() => stage().insertAdjacentHTML('beforeend', html));
  const last = stage().lastElementChild.getBoundingClientRect();
  if (!last.width || !last.height) throw new Error('The last widget has not been laid out.');
  return time;
}

export async function assign(property, valueOf) {
  const all = widgets();
  await rest();
  return timed(() => all.forEach((widget, index) => (widget[property] = valueOf(index))));
}

export const toggle = () => assign('checked', () => true);

export const slide = () => assign('value', (index) => 31 + (index % 60));

export async function resize() {
  stage().className = 'stretched';
  await rest();
  return timed(() => (stage().style.width = '700px'));
}

const edc = (source) => new TextEncoder().encode(`collections { ${source} }`);

export async function addOverlay({ theme, loadEdje }) {
  const overlay = await loadEdje(
    edc(`group { "elm/button/base/default"; parts {
      rect { "face"; desc { color: 200 60 20 255; min: 40 30; css { border-radius: "15px"; } } }
      rect { "stripe"; desc { color: 0 0 0 60; rel1.relative: 0 0.8; } }
      text { "elm.text"; desc { rel1.offset: 10 2; rel2.offset: -11 -3; text { font: "Sans"; size: 13; min: 1 1; ellipsis: -1; } } }
    } }`),
  );
  await rest();
  return timed(() => theme.addOverlay(overlay));
}

/** Each has a size of its own, so that none shares another's layouts. */
function mountAll({ EdjeObject }, file, count, size) {
  return Array.from({ length: count }, (_, index) => {
    const host = stage().appendChild(document.createElement('div'));
    host.style.cssText = `display: inline-block; width: ${size + (index % 20)}px; height: ${size + Math.floor(index / 20)}px`;
    const edje = new EdjeObject(file, 'main');
    edje.mount(host);
    return edje;
  });
}

/** Starts groups of five parts moving and fading, for longer than they are watched. */
export async function startTransitions(api, count) {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const part = (name, at) => `rect { "${name}";
    desc { min: 8 8; max: 8 8; align: 0 ${at / 4}; color: 200 0 0 255; }
    desc { "far"; inherit: "default"; align: 1 ${1 - at / 4}; color: 200 0 0 40; } }`;
  const file = await api.loadEdje(
    edc(`group { "main"; parts { ${names.map(part).join(' ')} } programs { program {
      signal: "go"; source: ""; action: STATE_SET "far" 0; transition: SINUSOIDAL 6; targets: "${names.join('" "')}"; } } }`),
  );
  const all = mountAll(api, file, count, 40);
  await rest();
  await timed(() => all.forEach((edje) => edje.emit('go')));
}

export async function watchFrames(count) {
  for (let left = count; left > 0; left--) await frame();
}

/** Shows one group, each of whose parts is placed from the one before. */
export async function showParts(api, count) {
  const part = (at) => `rect { "p${at}"; desc { min: 3 3; max: 3 3; color: 0 0 ${at % 255} 255;
    ${at ? `rel.to: "p${at - 1}"; rel1.offset: ${at % 50 ? '4 0' : '-196 4'}; rel2.offset: ${at % 50 ? '3 -1' : '-197 3'};` : 'align: 0 0;'} } }`;
  const file = await api.loadEdje(
    edc(`group { "main"; parts { ${Array.from({ length: count }, (_, at) => part(at)).join(' ')} } }`),
  );
  return timed(() => mountAll(api, file, 1, 400));
}

/** Shows a list, a tree whose one open branch holds the items, or a grid. Each item has a text and an icon. */
export async function showItems(api, kind, count) {
  await api.loadLists();
  const items = Array.from({ length: count }, (_, index) => ({ text: `Item ${index}`, icon: 'folder' }));
  const list = document.createElement(kind === 'grid' ? 'elm-gengrid' : 'elm-genlist');
  list.style.cssText = 'width: 460px; height: 600px';
  list.toggleAttribute('tree', kind === 'tree');
  return timed(() => {
    list.items = kind === 'tree' ? [{ text: 'All', expanded: true, children: items }] : items;
    stage().append(list);
  });
}

const countElements = (root) =>
  [...root.querySelectorAll('*')].reduce(
    (sum, { shadowRoot }) => sum + 1 + (shadowRoot ? countElements(shadowRoot) : 0),
    0,
  );

export const countItemElements = () => countElements(stage());

/** Scrolls by 30 pixels a frame, which a hundred items have room for. */
export function scrollItems(frames) {
  const scroller = stage().firstElementChild.shadowRoot.querySelector('.scroller');
  return timed(async () => {
    for (let at = 1; at <= frames; at++) {
      scroller.scrollTop = at * 30;
      await frame();
    }
    if (scroller.scrollTop !== frames * 30) throw new Error('The list has not scrolled all the way.');
  });
}

export function reopenBranch() {
  const tree = stage().firstElementChild;
  return timed(() => {
    tree.collapseItem(0);
    tree.expandItem(0);
  });
}
