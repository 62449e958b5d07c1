import type { Widget } from '../base/widget.ts';
import { warnOnce } from '../support/warn.ts';
import type { Constructor } from './mixin.ts';

/** A widget whose children are the page's own content, and not its label. */
export declare abstract class PageContent extends Widget {}

export function withPageContent<Base extends Constructor<Widget>>(base: Base): Base {
  abstract class WithPageContent extends (base as unknown as typeof Widget) {
    // Its label is its heading. Setting a label must not wipe the content, nor reading one walk through it all.
    override get label(): string {
      return this.getAttribute('heading') ?? '';
    }

    override set label(text: string) {
      if ('heading' in this) this.heading = text;
      else warnOnce('bad-value', `<${this.localName}> has no label to set.`);
    }

    override handleEvent(event: Event): void {
      const isFocusEvent = event.type === 'focus' || event.type === 'blur';
      if (!isFocusEvent) super.handleEvent(event);
      // The content has a focus of its own, and the widget's own controls draw their rings themselves.
      else if (event.target === this) this.emit(event.type === 'focus' ? 'elm,action,focus' : 'elm,action,unfocus');
    }
  }
  return WithPageContent as never;
}
