// An application that opens its own objects may mount any group at once, so this entry includes the DOM view.
import './load/dom-view.ts';

export * from './exports.ts';
