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

export const externalTypes = new Map<string, ExternalType>();

/** Offers a type to EXTERNAL parts under the name that their `source` gives, such as "elm/button". */
export function registerExternalType(name: string, type: ExternalType): void {
  externalTypes.set(name, type);
}
