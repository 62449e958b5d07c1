// Parameters that several of Elementary's EXTERNAL types have.
import { icon, type Parameter } from './widget-type.ts';

/** A flag that stands for one of the select modes. */
const selectMode = (mode: string): Parameter => ({
  get: (widget) => widget.selectMode === mode,
  set(widget, isOn) {
    if (isOn || widget.selectMode === mode) widget.selectMode = isOn ? mode : 'default';
  },
});

export const selecting = { 'always select': selectMode('always'), 'no select': selectMode('none') };
export const labelled = { label: 'label', icon };
export const limits = { min: 'min', max: 'max', value: 'value' };
