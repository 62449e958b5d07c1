/** The widget that a listener is on. */
export const fieldOf = <Field = HTMLInputElement>(event: Event): Field => event.currentTarget as Field;
