// A group's sheet is parsed once for each document, and adopted by every tree that shows the group.
import type { EdjeFile } from '@elementary-dom/model';
import { sheetText, type CssGroup } from '../../core/css-group.ts';
import { paintHooks } from '../../dom/painters.ts';

const TAG = 'edje-group';

const sheets = new WeakMap<CssGroup, WeakMap<Document, CSSStyleSheet>>();

function sheetOf(file: EdjeFile, group: CssGroup, page: Document): CSSStyleSheet {
  if (!sheets.has(group)) sheets.set(group, new WeakMap());
  let sheet = sheets.get(group)!.get(page);
  if (!sheet) {
    sheets.get(group)!.set(page, (sheet = new page.defaultView!.CSSStyleSheet()));
    for (const [font, family] of group.fonts ?? []) paintHooks.addFont?.(file.fonts[font]!, family);
    const write = (): void =>
      sheet!.replaceSync(sheetText(group, (image) => paintHooks.imageUrl?.(file.images[image]!, write)));
    write();
  }
  return sheet;
}

/** A tree that is in no window has no style sheets, and nor has a stand-in for the DOM such as jsdom. */
function treeOf(element: Element): Document | ShadowRoot | undefined {
  const tree = element.getRootNode() as Document | ShadowRoot;
  return element.ownerDocument.defaultView && 'adoptedStyleSheets' in tree ? tree : undefined;
}

export function adoptSheet(file: EdjeFile, group: CssGroup, root: Element): void {
  const adopted = treeOf(root)?.adoptedStyleSheets;
  const sheet = adopted && sheetOf(file, group, root.ownerDocument);
  if (sheet && !adopted.includes(sheet)) adopted.push(sheet);
}

/** Takes the group's element off the page, and its sheet too unless another element needs that. */
export function removeWithSheet(group: CssGroup, root: Element): void {
  const tree = treeOf(root);
  root.remove();
  const sheet = sheets.get(group)?.get(root.ownerDocument);
  const at = sheet && tree ? tree.adoptedStyleSheets.indexOf(sheet) : -1;
  if (at >= 0 && !tree!.querySelector(`.${group.id}`)) tree!.adoptedStyleSheets.splice(at, 1);
}

/** Makes an element that says when it has been put into a page, which is when its tree is known. */
export function createRoamingRoot(onConnected: () => void): HTMLElement {
  if (!customElements.get(TAG)) {
    class RoamingRoot extends HTMLElement {
      declare onConnected?: () => void;

      connectedCallback(): void {
        this.onConnected?.();
      }
    }
    customElements.define(TAG, RoamingRoot);
  }
  return Object.assign(document.createElement(TAG), { onConnected });
}
