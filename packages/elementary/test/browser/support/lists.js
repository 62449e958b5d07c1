// Looking at the rows of a genlist and the cells of a gengrid.
import { sendKeys } from '@web/test-runner-commands';
import { drawn, show } from './page.js';

export const numbered = (length) => Array.from({ length }, (_, index) => `${index}`);
export const scrollerOf = (list) => list.shadowRoot.querySelector('.scroller');
export const rowsOf = (list) => [...list.shadowRoot.querySelectorAll('[role=option], [role=treeitem]')];
export const rowOf = (list, text) => rowsOf(list).find((row) => row.ariaLabel === text);

/** The texts of the rows that are wholly in view, in the order of the elements. */
export function inView(list) {
  const { top, bottom } = scrollerOf(list).getBoundingClientRect();
  const shows = (box) => box.top >= top - 1 && box.bottom <= bottom + 1;
  return rowsOf(list).flatMap((row) => (shows(row.getBoundingClientRect()) ? row.ariaLabel : []));
}

export async function showItems(tag, items, attributes = '', properties = {}) {
  const [list] = await show(`<form><${tag} ${attributes}></${tag}></form>`, tag);
  Object.assign(list, properties, { items });
  await drawn(list);
  return list;
}

export async function withKey(key, action) {
  await sendKeys({ down: key });
  await action();
  await sendKeys({ up: key });
}
