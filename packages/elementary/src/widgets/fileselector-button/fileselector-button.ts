import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import { afterListeners } from '../../support/default-action.ts';
import view, { PICKER_ATTRIBUTES } from './view.ts';

function fileListOf(files: Iterable<File>): FileList {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}

/**
 * A button that opens the system's file picker, as `<input type="file">` does, and shows what was chosen beside it.
 * Files can be dropped on it too.
 *
 * Translatable: "Choose a file", "Choose files", "{count} files".
 *
 * @example
 * <elm-fileselector-button name="photos" accept="image/*" multiple>Attach photos</elm-fileselector-button>
 *
 * @tag elm-fileselector-button
 * @slot - The label. The default is "Choose a file".
 * @slot icon - An icon.
 * @csspart status - The name of the chosen file, or the number of files. Hide it where the page lists them itself.
 * @attr {string} accept - The types that the picker offers, such as "image/*,.pdf". As in HTML, it is a hint and no check.
 * @attr {boolean} multiple - Lets several files be chosen.
 * @attr {boolean} required - The form is not valid until a file is chosen.
 * @attr {'user' | 'environment'} capture - Asks a phone for its camera in place of the picker.
 * @attr {boolean} webkitdirectory - Picks a folder, and gives all the files in it.
 * @fires {Event} input - The user chose files.
 * @fires {Event} change - The user chose files.
 * @fires {Event} cancel - The user closed the picker with no new choice.
 */
export class ElmFileselectorButton extends withPressable(withField(withFormControl(withInnerControl(Widget)))) {
  static override view = view;
  static override events = [...super.events, 'dragenter', 'dragover', 'dragleave', 'drop'];
  static override properties: PropertyDeclarations = {
    required: attribute(false),
    files: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...PICKER_ATTRIBUTES];
  }

  declare accept: string;
  declare multiple: boolean;
  declare required: boolean;

  /** The chosen files. It takes a `FileList` or an array of files. */
  get files(): FileList {
    return this.#picker.files!;
  }

  set files(files: FileList | readonly File[] | null | undefined) {
    this.#picker.files = fileListOf(files ?? []);
    this.commit();
  }

  /** As that of `<input type="file">`: the only value that can be set is "", which drops the files. */
  get value(): string {
    return this.#picker.value;
  }

  set value(value: string) {
    this.#picker.value = value;
    this.commit();
  }

  /** @internal */
  get fileNames(): string[] {
    return this.#chosen.map(({ name }) => name);
  }

  /** Opens the picker. The browser allows that only in answer to the user. */
  showPicker(): void {
    this.performUpdate();
    this.#picker.showPicker();
  }

  /** @internal */
  formResetCallback(): void {
    this.value = '';
  }

  /** @internal */
  override handleEvent(event: Event): void {
    const [origin] = event.composedPath();
    if (event.type.startsWith('dr')) this.#handleDrag(event as DragEvent);
    else if (origin !== this.elementById('picker')) super.handleEvent(event);
  }

  /** As in HTML, a form gets one empty file where none is chosen. */
  protected override get formValue(): FormData | null {
    if (!this.name) return null;
    const data = new FormData();
    const files = this.#chosen;
    if (files.length === 0) files.push(new File([], '', { type: 'application/octet-stream' }));
    for (const file of files) data.append(this.name, file, file.webkitRelativePath || file.name);
    return data;
  }

  protected override get formState(): null {
    return null;
  }

  protected override get problem(): Problem | undefined {
    return this.required && this.#chosen.length === 0 ? valueMissing('file') : undefined;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['input', 'change', 'cancel']) root.addEventListener(type, (event) => this.#handlePicker(event));
    return root;
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
  }

  protected activate(event: Event): () => void {
    if (event.isTrusted && !(event as MouseEvent).detail) this.emit('elm,anim,activate');
    return () => {
      if (event.defaultPrevented) return;
      this.performUpdate();
      // This click stays inside the shadow root, so the page hears only the user's.
      this.#picker.dispatchEvent(new MouseEvent('click'));
    };
  }

  get #chosen(): File[] {
    return [...((this.elementById('picker') as HTMLInputElement | undefined)?.files ?? [])];
  }

  get #picker(): HTMLInputElement {
    if (!this.elementById('picker')) {
      Object.assign(this, { renderRoot: this.renderRoot ?? this.createRenderRoot() });
      this.renderMarkup(this.readContext(true));
    }
    return this.elementById('picker') as HTMLInputElement;
  }

  #handlePicker(event: Event): void {
    if (event.target !== this.#picker) return;
    event.stopPropagation();
    if (event.type === 'cancel') this.dispatchEvent(new Event('cancel', { bubbles: true }));
    else if (event.type === 'change') this.#announce();
  }

  #handleDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    const count = [...(dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file').length;
    const isWelcome = !this.isDisabled && !!dataTransfer?.types.includes('Files') && (this.multiple || count < 2);
    const isOver = type === 'dragenter' || type === 'dragover';
    this.internals.states[isWelcome && isOver ? 'add' : 'delete']('dropping');
    if (!isWelcome || type === 'dragleave') return;
    if (isOver) return event.preventDefault();
    const files = [...dataTransfer!.files];
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      event.preventDefault();
      if (files.length === 0) return;
      this.files = files;
      this.#announce();
    });
  }

  #announce(): void {
    this.commit();
    this.notify('input', 'change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-fileselector-button': ElmFileselectorButton;
  }
}
