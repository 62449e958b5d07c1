import type { EdjeFile } from '@elementary-dom/model';

export type ParameterValue = number | string | boolean;

/** This describes what an EXTERNAL part holds. */
export interface ExternalContent {
  element: Element;
  /** Return false for a parameter that the type does not have. The engine then warns of it. */
  setParameter(name: string, value: ParameterValue): boolean;
  getParameter(name: string): ParameterValue | undefined;
  /** Receives a signal that the theme sent to this part. */
  onSignal?(emission: string, source: string): void;
  destroy?(): void;
}

/** Makes the content of one EXTERNAL part. `emit` sends a signal to its group, with the part's name as the source. */
export type ExternalType = (emit: (emission: string) => void, file: EdjeFile, part: string) => ExternalContent;

/** The page reads and sets an EXTERNAL part's parameters through this. */
export type ExternalPart = Pick<ExternalContent, 'getParameter' | 'setParameter'>;

/** This describes one parameter of an EXTERNAL type, for editors and for the checks of PARAM_SET and PARAM_COPY. */
export interface ParameterInfo {
  name: string;
  type: 'int' | 'double' | 'string' | 'bool' | 'choice';
  default?: ParameterValue;
  /** These three hold for numbers. A value must be a whole number of steps above `min`, or above 0 without one. */
  min?: number;
  max?: number;
  step?: number;
  /** These are the values that a "choice" can take. */
  choices?: readonly string[];
}

/** A function may stand for the list, where that takes work which most pages can do without. */
type ParameterList = readonly ParameterInfo[] | (() => readonly ParameterInfo[]);

export const externalTypes = new Map<string, { create: ExternalType; parameters: ParameterList }>();

/** Offers a type to EXTERNAL parts under the name that their `source` gives, such as "elm/button". */
export function registerExternalType(name: string, type: ExternalType, parameters: ParameterList = []): void {
  externalTypes.set(name, { create: type, parameters });
}

/** Gives the descriptions of a type's parameters, or `undefined` if no type of that name is registered. */
export function externalParameters(name: string): readonly ParameterInfo[] | undefined {
  const registered = externalTypes.get(name);
  if (typeof registered?.parameters === 'function') registered.parameters = registered.parameters();
  return registered?.parameters as readonly ParameterInfo[] | undefined;
}
