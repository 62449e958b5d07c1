import { decodeEntity } from '../features/textblock/markup/entities.ts';
import type { EdjePart } from './edje-part.ts';

/**
 * Sets text in which entities such as `&copy;` stand for characters, on either type of text part. A TEXT shows tags as
 * they are written and, as in EFL, leaves out an entity that it does not know. A TEXTBLOCK reads the text as markup.
 */
export function setEscapedText(part: EdjePart, text: string | undefined): void {
  part.text =
    part.type === 'TEXT' ? text?.replace(/&([^&;]*);/g, (_entity, name: string) => decodeEntity(name) ?? '') : text;
}
