import type { Widget } from '../base/widget.ts';
import { keepFocus } from '../support/keep-focus.ts';
import { dropUnusedMembers } from '../theme/members.ts';
import { isSameGroup, type GroupAddress, type Skin } from '../theme/skin.ts';
import type { Constructor } from './mixin.ts';

/** A widget whose view uses `memberSkin` or `overlay`. `prepareInner` hears of each new member, with its element's id. */
export declare abstract class Members extends Widget {}

export function withMembers<Base extends Constructor<Widget>>(base: Base): Base & Constructor<Members> {
  abstract class WithMembers extends (base as unknown as typeof Widget) {
    /** An element in a part moves to the new group, which would cost it the focus. */
    protected override findGroup(): GroupAddress | undefined {
      const found = super.findGroup();
      const id = this.shadowRoot!.activeElement?.id;
      if (id && this.skin && !isSameGroup(this.skin, found)) keepFocus(this.shadowRoot!, () => this.elementById(id));
      return found;
    }

    protected override fillParts(skin: Skin): void {
      super.fillParts(skin);
      skin.overlays?.forEach((markup, part) => {
        const element = this.elementFor(markup);
        if (skin.changed(`over ${part}`, element)) skin.part(part)!.overlay(element);
      });
      dropUnusedMembers(skin);
      skin.members?.forEach((member, id) => {
        const element = this.elementById(id)!;
        if (member.changed('has element', element)) {
          member.edje.mount(element, { fit: true });
          this.prepareInner?.(member, id);
        }
        this.fillParts(member);
      });
    }
  }
  return WithMembers as never;
}
