// The one entry through which the widgets reach the engine. It is not published: it holds the public entry's names, and
// the internals that a widget toolkit needs besides. It leaves out the DOM view, which the built-in theme does not need.
export * from './exports.ts';
export { usedColorClasses } from '@elementary-dom/model';
export { instanceOf } from './api/edje-object.ts';
export { EPSILON } from './clock/clock.ts';
export { frameClock } from './clock/frame-clock.ts';
export { createContent } from './core/content.ts';
export { callSafely, warn } from './util/report.ts';
export { pageSettings } from './core/page-settings.ts';
export { cssColor, liveColor } from './dom/color.ts';
export { cssFont } from './features/text/fonts.ts';
export { observeSize, unobserveSize } from './dom/observe.ts';
export { CURVE_NAMES, easeAlong } from './features/curves/factor-curves.ts';
export { naturalSize, solved } from './layout/update.ts';
export { hasBaseline, isLaidOutByCss } from './api/layout-path.ts';
export { renderGroup } from './api/render.ts';
export { elementHtml, escapeHtml } from './util/html.ts';
export type { RenderedGroup, RenderedSheet, RenderOptions } from './features/css-view/markup.ts';
export { cssString, hashOf, SERVER_MARK } from './core/css-group.ts';
export { plainImage } from '@elementary-dom/model/formats';
export type { Asset } from '@elementary-dom/model';
