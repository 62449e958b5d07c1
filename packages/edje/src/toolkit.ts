// The one entry through which the widgets reach the engine. It is not published: it holds all of the public entry, and
// the internals that a widget toolkit needs besides.
export * from './index.ts';
export { instanceOf } from './api/edje-object.ts';
export { EPSILON } from './clock/clock.ts';
export { frameClock } from './clock/frame-clock.ts';
export { createGuest as createContent } from './core/guest.ts';
export { callSafely, warn } from './core/report.ts';
export { shared as pageSettings } from './core/shared.ts';
export { cssColor, liveColor } from './dom/color.ts';
export { cssFont } from './dom/fonts.ts';
export { observeSize, unobserveSize } from './dom/observe.ts';
export { CURVE_NAMES, easeAlong } from './programs/all-curves.ts';
export { naturalSize } from './layout/min-size.ts';
export { solved } from './layout/solve.ts';
