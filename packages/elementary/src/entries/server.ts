export { renderHtml, type RenderOptions } from '../server/render-html.ts';
export type { LinkedFile } from '../server/page-styles.ts';
export { theme, Theme } from '../theme/theme.ts';
