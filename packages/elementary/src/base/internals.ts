/** Test environments such as jsdom have no layout. There a widget draws nothing, but holds its state and fires its events. */
export const canDraw = (): boolean => 'fonts' in document;

/** An element's `ElementInternals`, or a stand-in where the environment's lack what forms need. */
export function internalsOf(element: HTMLElement): ElementInternals {
  const own = element.attachInternals?.();
  if (own?.setFormValue as unknown) return own;
  const standIn = {
    states: new Set(),
    labels: [],
    willValidate: true,
    validity: { valid: true },
    validationMessage: '',
    get form() {
      return element.closest('form');
    },
    setFormValue() {},
    setValidity(flags: ValidityStateFlags, message = '') {
      standIn.validity = { ...flags, valid: !message };
      standIn.validationMessage = message;
    },
    checkValidity: (): boolean => standIn.validity.valid,
    reportValidity: (): boolean => standIn.validity.valid,
  };
  return standIn as unknown as ElementInternals;
}
