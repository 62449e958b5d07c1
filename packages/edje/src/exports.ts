// These are the names of the published entry, which the widgets' toolkit has too.
import './built-in-features.ts';

export { EdjeLoadError } from '@elementary-dom/model';
export type { Color, ColorClass, EdjeFile, LoadErrorCode, PartType, SizeClass, TextClass } from '@elementary-dom/model';
export { EdjeObject, type EdjeOptions } from './api/edje-object.ts';
export type { EdjePart } from './api/edje-part.ts';
export { setEscapedText } from './api/escaped-text.ts';
export { fileData, groupExists, listGroups, loadErrorString } from './api/file.ts';
export type { SizeHints, TableCell } from './api/hints.ts';
export { edjeSettings } from './api/settings.ts';
export type { Clock } from './clock/clock.ts';
export { ManualClock } from './clock/manual-clock.ts';
export type { Message, MountOptions } from './core/hooks.ts';
export type { EdjeEvents } from './core/instance.ts';
export type { Perspective } from './core/page-settings.ts';
export type { Point, Rect, Size } from './util/geometry.ts';
export { externalParameters, registerExternalType } from './features/external/external-types.ts';
export type {
  ExternalContent,
  ExternalPart,
  ExternalType,
  ParameterInfo,
  ParameterValue,
} from './features/external/external-types.ts';
export { loadEdje, type EdjeSource, type LoadOptions } from './load/load-edje.ts';
export type { CursorName, TextCursor } from './features/textblock/entry/cursor.ts';
export type { InsertFilter, MarkupFilter } from './features/textblock/entry/editor.ts';
export type { EntryPart } from './features/textblock/entry/entry-part.ts';
export type { InputHints } from './features/textblock/entry/input-hints.ts';
export type { ItemProvider } from './features/textblock/block/block.ts';
export type { TextAnchor, TextItem } from './features/textblock/block/placed.ts';
export type { TextblockPart } from './features/textblock/block/textblock-part.ts';
