/** This maps each of EFL's keyboard layouts to the `inputmode` that is nearest to it. */
export const INPUT_MODES = {
  normal: 'text',
  number: 'decimal',
  email: 'email',
  url: 'url',
  'phone-number': 'tel',
  ip: 'decimal',
  month: 'numeric',
  'number-only': 'numeric',
  hex: 'text',
  terminal: 'text',
  password: 'text',
} as const;

/** This maps each of EFL's return keys to the `enterkeyhint` that is nearest to it. */
export const KEY_HINTS = {
  default: '',
  done: 'done',
  go: 'go',
  join: 'go',
  login: 'go',
  next: 'next',
  search: 'search',
  send: 'send',
} as const;

export const CAPITALS = { default: '', none: 'none', word: 'words', sentence: 'sentences', all: 'characters' } as const;

/** This describes what an entry asks of the on-screen keyboard. */
export interface InputHints {
  layout: keyof typeof INPUT_MODES;
  returnKey: keyof typeof KEY_HINTS;
  /** Makes Enter do nothing. */
  returnKeyDisabled: boolean;
  autocapital: keyof typeof CAPITALS;
  /** This tells whether words are suggested and corrected. */
  prediction: boolean;
  /** "alphabet" asks for Latin letters. */
  language: 'automatic' | 'alphabet';
  /** This tells whether the keyboard comes up with the focus. If it does not, `showPanel` brings it up. */
  panelEnabled: boolean;
  /** A keyboard of the page's own finds this in the control's `data-input-panel`. */
  panelData: string;
}

export const DEFAULT_HINTS: Readonly<InputHints> = Object.freeze({
  layout: 'normal',
  returnKey: 'default',
  returnKeyDisabled: false,
  autocapital: 'default',
  prediction: true,
  language: 'automatic',
  panelEnabled: true,
  panelData: '',
});

const CHOICES: Partial<Record<keyof InputHints, string[]>> = {
  layout: Object.keys(INPUT_MODES),
  returnKey: Object.keys(KEY_HINTS),
  autocapital: Object.keys(CAPITALS),
  language: ['automatic', 'alphabet'],
};

/** Gives `hints` with `changes` applied. Throws on an unknown hint or value. */
export function changeHints(hints: InputHints, changes: Partial<InputHints>): Readonly<InputHints> {
  for (const [key, value] of Object.entries(changes) as [keyof InputHints, string][]) {
    if (!Object.hasOwn(DEFAULT_HINTS, key))
      throw new RangeError(`"${key}" is not an input hint. They are ${Object.keys(DEFAULT_HINTS).join(', ')}.`);
    const [choices, type] = [CHOICES[key], typeof DEFAULT_HINTS[key]];
    if (choices ? !choices.includes(value) : typeof value !== type)
      throw new RangeError(`The hint "${key}" cannot be "${value}". It takes ${choices?.join(', ') ?? `a ${type}`}.`);
  }
  return Object.freeze({ ...hints, ...changes });
}

/** Gives the attributes of a control that stand for `hints`. An empty one is left off. */
export function attributesOf(hints: InputHints, isPanelShown: boolean): Record<string, string> {
  const isLiteral = ['hex', 'terminal', 'password'].includes(hints.layout);
  const predicts = hints.prediction && !isLiteral;
  return {
    inputmode: !isPanelShown ? 'none' : hints.layout === 'normal' ? '' : INPUT_MODES[hints.layout],
    enterkeyhint: KEY_HINTS[hints.returnKey],
    autocapitalize: isLiteral ? 'none' : CAPITALS[hints.autocapital],
    autocorrect: predicts ? '' : 'off',
    spellcheck: predicts ? '' : 'false',
    writingsuggestions: predicts ? '' : 'false',
    lang: hints.language === 'alphabet' ? 'en' : '',
    'data-input-panel': hints.panelData,
  };
}
