import { Widget } from '../../base/widget.ts';
import { withCheckable } from '../../behaviors/checkable.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import type { Skin } from '../../theme/skin.ts';
import { ElmRadioGroup } from './radio-group.ts';
import { RadioSet } from './radio-set.ts';
import view, { isDefaultOfGroup, type RadioPlace } from './view.ts';

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * One choice of several. Radios with the same `name` and form, or with no name in one `<elm-radio-group>`, are a group:
 * one tab stop, within which the arrow keys choose.
 *
 * They form no group with `<input type="radio">`.
 *
 * @example
 * <elm-radio-group label="Size" name="size" value="l" horizontal>
 *   <elm-radio value="s">Small</elm-radio>
 *   <elm-radio value="l">Large</elm-radio>
 * </elm-radio-group>
 *
 * @tag elm-radio
 * @attr {boolean} required - The form is not valid until a radio of its group is checked.
 */
export class ElmRadio extends withCheckable(withPressable(withFormControl(withInnerControl(Widget)))) {
  static override view = view;

  /** @internal Its place in the group, as of the last time that the group was put in order. */
  place?: RadioPlace;

  #group?: RadioSet<ElmRadio>;
  #owner?: ElmRadioGroup;

  override connectedCallback(): void {
    this.#regroup();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#regroup();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'name' || name === 'required' || name === 'value') this.#regroup();
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    super.formAssociatedCallback(form);
    this.#regroup();
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    if (this.#owner && isDefaultOfGroup(this)) this.setChecked(true);
  }

  protected override setChecked(checked: boolean): void {
    super.setChecked(checked);
    const group = this.#group;
    if (group && (checked || group.chosen === this)) {
      const old = group.chosen;
      group.chosen = checked ? this : undefined;
      if (old && old !== this) old.setChecked(false);
      this.#groupChanged(group);
    }
    this.#owner?.radioChanged(this);
  }

  protected override get problem(): Problem | undefined {
    return (this.#group?.isMissing ?? (this.required && !this.checked)) ? valueMissing('radio') : undefined;
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    if (skin.changed('disabled', this.isDisabled) && this.#group) this.#groupChanged(this.#group);
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,radio,toggle') this.claimClick();
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    const { key } = event;
    if (event.type !== 'keydown' || !ARROWS[key] || event.altKey || event.ctrlKey || event.metaKey) return;
    const step = this.isMirrored && /Left|Right/.test(key) ? -ARROWS[key] : ARROWS[key];
    const choices = this.#group?.inOrder().filter((radio) => !radio.isDisabled && radio.getClientRects().length) ?? [];
    const next = choices.at((choices.indexOf(this) + step) % choices.length);
    if (!next || next === this) return;
    event.preventDefault();
    next.focus();
    next.click();
  }

  protected activate(event: Event): () => void {
    const wasChecked = this.checked;
    const previous = this.#group?.chosen;
    this.checked = true;
    return () => {
      if (wasChecked) return;
      if (event.defaultPrevented) (previous ?? this).checked = !!previous;
      else {
        this.skin?.edje.emit('elm,activate,radio,on', 'elm');
        this.notify('input', 'change');
      }
    };
  }

  #regroup(): void {
    const old = this.#group;
    old?.remove(this);
    const [oldOwner, owner] = [this.#owner, this.closest('elm-radio-group')];
    this.#owner = owner instanceof ElmRadioGroup ? owner : undefined;
    if (oldOwner !== this.#owner) oldOwner?.radioChanged(this);
    const scope = this.isConnected && (this.name ? (this.form ?? this.getRootNode()) : this.#owner);
    const group = (this.#group = scope ? RadioSet.of<ElmRadio>(scope, this.name) : undefined);
    group?.add(this);
    if (!group) this.place = undefined;
    this.setChecked(this.checked);
    for (const changed of [old, group]) if (changed) this.#groupChanged(changed);
  }

  /** Validity is brought up to date at once. Places wait for the end of the task, when all have joined. */
  #groupChanged(group: RadioSet<ElmRadio>): void {
    if (group.recheck()) for (const radio of group.members) radio.commit();
    group.whenSettled(ElmRadio.#place);
  }

  static #place(radios: ElmRadio[]): void {
    const enabled = radios.filter((radio) => !radio.isDisabled);
    const stop = enabled.find((radio) => radio.checked) ?? enabled[0];
    radios.forEach((radio, index) => {
      const place = { position: index + 1, count: radios.length, isTabStop: radio === stop };
      if (JSON.stringify(place) !== JSON.stringify(radio.place)) radio.requestUpdate();
      radio.place = place;
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-radio': ElmRadio;
  }
}
