import { LitElement } from 'lit';

/** Renders into itself, so that the styles of the page or tool around it apply. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
