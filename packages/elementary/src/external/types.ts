import { icon, opposite, type Parameter, type WidgetType } from './widget-type.ts';

/** A flag that stands for one of the select modes. */
const selectMode = (mode: string): Parameter => ({
  get: (widget) => widget.selectMode === mode,
  set(widget, isOn) {
    if (isOn || widget.selectMode === mode) widget.selectMode = isOn ? mode : 'default';
  },
});

const selecting = { 'always select': selectMode('always'), 'no select': selectMode('none') };
const labelled = { label: 'label', icon };
const limits = { min: 'min', max: 'max', value: 'value' };

/** Elementary's EXTERNAL types, with EFL's names for their parameters and signals. */
export const WIDGET_TYPES: Record<string, WidgetType> = {
  'elm/button': {
    tag: 'elm-button',
    parameters: {
      ...labelled,
      autorepeat: 'autorepeat',
      autorepeat_initial: 'autorepeatDelay',
      autorepeat_gap: 'autorepeatInterval',
    },
    signals: { click: 'clicked', 'elm-press': 'pressed', 'elm-unpress': 'unpressed', 'elm-repeat': 'repeated' },
  },
  'elm/check': { tag: 'elm-check', parameters: { ...labelled, state: 'checked' }, signals: { change: 'changed' } },
  'elm/entry': {
    tag: 'elm-entry',
    attributes: { multiline: '' },
    parameters: {
      icon,
      label: 'value',
      entry: 'value',
      password: 'password',
      'single line': opposite('multiline'),
      editable: opposite('readOnly'),
      line_wrap: 'wrap',
    },
    signals: { input: 'changed', 'elm-activate': 'activated' },
  },
  'elm/box': { tag: 'elm-box', parameters: { horizontal: 'horizontal', homogeneous: 'homogeneous' } },
  'elm/genlist': {
    tag: 'elm-genlist',
    parameters: { ...selecting, 'multi select': 'multiple' },
    signals: { 'elm-select': 'selected', 'elm-activate': 'activated' },
  },
  'elm/hoversel': {
    tag: 'elm-hoversel',
    parameters: { ...labelled, horizontal: 'horizontal' },
    signals: { change: 'selected', 'elm-open': 'expanded', 'elm-close': 'dismissed' },
  },
  'elm/icon': { tag: 'elm-icon', parameters: { icon: 'name' }, signals: { click: 'clicked' } },
  'elm/toolbar': {
    tag: 'elm-toolbar',
    parameters: {
      ...selecting,
      shrink: 'shrinkMode',
      'icon size': 'iconSize',
      align: 'align',
      horizontal: opposite('vertical'),
      homogeneous: 'homogeneous',
    },
    signals: { click: 'clicked', change: 'selected' },
  },
  'elm/label': { tag: 'elm-label', parameters: { label: 'markup' } },
  'elm/radio': {
    tag: 'elm-radio',
    parameters: {
      ...labelled,
      group: 'name',
      value: { get: (radio) => Number(radio.value) || 0, set: (radio, value) => (radio.value = value) },
    },
    signals: { change: 'changed' },
  },
  'elm/slider': {
    tag: 'elm-slider',
    attributes: { max: '1', step: 'any', value: '0', 'indicator-format': '%0.2f' },
    parameters: {
      ...labelled,
      ...limits,
      horizontal: opposite('vertical'),
      inverted: 'inverted',
      span: 'span',
      'unit format': 'unitFormat',
      'indicator format': 'indicatorFormat',
    },
    signals: { input: 'changed', change: 'delay,changed' },
  },
  'elm/spinner': {
    tag: 'elm-spinner',
    parameters: { ...limits, step: 'step', wrap: 'wrap', 'label format': 'format' },
    signals: { input: 'changed', change: 'delay,changed' },
  },
};
