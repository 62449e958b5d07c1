import type { Widget } from '../base/widget.ts';
import { labelNodesOf, textOf, type SourceNode } from '../view/source.ts';
import type { Constructor } from './mixin.ts';

/** A field whose child text is something other than its visible label, such as an entry's default value. */
export declare abstract class ChildLabel extends Widget {
  /** The `label` attribute, where it has one. Otherwise the child text, as on every widget, which is not the visible label. */
  override get label(): string;
  override set label(text: string);
  /** The children that hold that text. */
  protected get labelNodes(): SourceNode[];
}

export function withChildLabel<Base extends Constructor<Widget>>(base: Base): Base & Constructor<ChildLabel> {
  abstract class WithChildLabel extends (base as unknown as typeof Widget) {
    override get label(): string {
      return this.getAttribute('label') ?? textOf(this.labelNodes);
    }

    override set label(text: string) {
      if (this.hasAttribute('label')) super.label = text;
      else {
        for (const node of this.labelNodes) (node as ChildNode).remove();
        this.prepend(text ?? '');
      }
    }

    protected get labelNodes(): SourceNode[] {
      return labelNodesOf(this);
    }
  }

  // React and Vue set a property in place of an attribute wherever `name in element` holds, which would turn
  // `label="Email"` into an entry's value. So the property works, but `in` does not find it.
  abstract class WithUnlistedLabel extends WithChildLabel {}
  const has = (target: object, key: PropertyKey): boolean => key !== 'label' && key in target;
  Object.setPrototypeOf(WithUnlistedLabel.prototype, new Proxy(Object.create(WithChildLabel.prototype), { has }));
  return WithUnlistedLabel as never;
}
