import type { Instance } from '../../../core/instance.ts';
import type { LivePart } from '../../../core/live-part.ts';
import { hasGroup, planOf } from '../../../core/plan.ts';
import { classColor, cssColor, scaled } from '../../../dom/color.ts';
import { warn } from '../../../util/report.ts';

/** The browser draws the caret and the selection. The first RECT that shows in the theme's group gives the colour. */
export function colorOfGroup(instance: Instance, name = ''): string | undefined {
  if (!hasGroup(instance.file, name)) return undefined;
  try {
    const { group, clippers } = planOf(instance.file, name);
    const states = group.parts.flatMap((part, index) =>
      part.type === 'RECT' && !clippers.has(index) ? part.descriptions : [],
    );
    const state = states.find(({ visible, color }) => visible && color[3]);
    if (!state?.colorClass) return state && cssColor(state.color);
    return scaled(classColor(instance, state.colorClass), state.color, `calc(alpha*${state.color[3] / 255})`);
  } catch (error) {
    return void warn('textblock', `The entry's group "${name}" cannot be opened. ${(error as Error).message}`);
  }
}

export function caretColor({ instance, model }: LivePart): string | undefined {
  const [, under, over] = model.entry.sources;
  return colorOfGroup(instance, over) ?? colorOfGroup(instance, under);
}

const PROPERTY = '--edje-entry-selection';
let sheet: CSSStyleSheet | undefined;

/** `::selection` needs a rule, in the tree that the element is in. */
export function colorSelection(element: HTMLElement, color: string | undefined): void {
  if (!color || !element.isConnected) return;
  const root = element.getRootNode() as ShadowRoot;
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`.edje-entry::selection,.edje-entry ::selection{background:var(${PROPERTY})}`);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  element.classList.add('edje-entry');
  if (element.style.getPropertyValue(PROPERTY) !== color) element.style.setProperty(PROPERTY, color);
}
