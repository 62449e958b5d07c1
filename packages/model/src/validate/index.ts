export { overLimit } from './checks.ts';
export { validateHeader, type Header, type StoredAsset } from './header.ts';
export { validateGroup, type ImageCounts } from './group.ts';
export { paintValueProblem } from './paint-value.ts';
export { rasterOf, type Raster } from './raster.ts';
export { pixelsInSvg } from './svg-pixels.ts';
