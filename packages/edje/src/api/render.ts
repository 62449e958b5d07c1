import { renderInstance, type RenderedGroup, type RenderOptions } from '../features/css-view/markup.ts';
import { instanceOf, type EdjeObject } from './edje-object.ts';

/**
 * Writes an object as HTML and style sheets, with no DOM. `mount` takes that markup over where it finds it. A group that
 * needs the solver gives nothing.
 */
export const renderGroup = (edje: EdjeObject, options?: RenderOptions): RenderedGroup | undefined =>
  renderInstance(instanceOf(edje), options);
