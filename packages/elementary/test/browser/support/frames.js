import { add } from './page.js';

/** Opens one of pages/ in a frame, and gives its window. */
export async function openPage(name) {
  const url = new URL(`../pages/${name}.html`, import.meta.url);
  const frame = add(`<iframe src="${url}" style="width: 700px; height: 500px; border: 0"></iframe>`).firstChild;
  await new Promise((resolve) => (frame.onload = resolve));
  return frame.contentWindow;
}
