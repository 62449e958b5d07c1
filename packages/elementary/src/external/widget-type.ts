import {
  EdjeObject,
  groupExists,
  type EdjeFile,
  type ExternalType,
  type ParameterInfo,
  type ParameterValue,
} from '@elementary-dom/edje/toolkit';
import type { ReactiveElement } from '@lit/reactive-element';
import { warnOnce } from '../support/warn.ts';

/** A widget, as an EXTERNAL part sees it: its parameters are its properties. */
export type Holder = ReactiveElement &
  Record<string, ParameterValue> & { emit?(emission: string, source: string): void };

/** The name of the property that a parameter stands for, or how to read and write it. */
export type Parameter =
  string | { get(widget: Holder): ParameterValue; set(widget: Holder, value: ParameterValue, file: EdjeFile): void };

export interface WidgetType {
  tag: string;
  /** Attributes that make its defaults those of EFL's widget. */
  attributes?: Record<string, string>;
  parameters: Record<string, Parameter>;
  /** The widget's events, and the signals that the group gets for them. */
  signals?: Record<string, string>;
}

/** A parameter that says the opposite of a property. */
export const opposite = (property: string): Parameter => ({
  get: (widget) => !widget[property],
  set: (widget, value) => (widget[property] = !value),
});

/** True while a group is opened for an EXTERNAL widget. One that held such widgets too could do so without end. */
let isInsideExternal = false;

function markInside(isInside: boolean): void {
  isInsideExternal = isInside;
  // In case what follows throws.
  if (isInside) queueMicrotask(() => (isInsideExternal = false));
}

const icons = new WeakMap<Holder, { name: string; element: Element; edje?: EdjeObject }>();

/** Names a group of the same file, or else one of the theme's standard icons. */
export const icon: Parameter = {
  get: (widget) => icons.get(widget)?.name ?? '',
  set(widget, value, file) {
    const name = `${value}`;
    removeIcon(widget);
    if (!name) return;
    markInside(true);
    const edje = groupExists(file, name) ? new EdjeObject(file, name) : undefined;
    markInside(false);
    const element = document.createElement(edje ? 'div' : 'elm-icon');
    element.slot = 'icon';
    if (edje) edje.mount(element, { fit: true });
    else element.setAttribute('name', name);
    icons.set(widget, { name, element, edje });
    widget.append(element);
  },
};

function removeIcon(widget: Holder): void {
  icons.get(widget)?.edje?.destroy();
  icons.get(widget)?.element.remove();
  icons.delete(widget);
}

const allParameters = ({ parameters }: WidgetType): Map<string, Parameter> =>
  new Map(Object.entries({ style: 'themeStyle', disabled: 'disabled', ...parameters }));

const read = (widget: Holder, parameter: Parameter | undefined): ParameterValue | undefined =>
  typeof parameter === 'string' ? widget[parameter] : parameter?.get(widget);

function createWidget({ tag, attributes = {} }: WidgetType): Holder {
  const widget = document.createElement(tag) as Holder;
  for (const [name, value] of Object.entries(attributes)) widget.setAttribute(name, value);
  return widget;
}

/** Reads each parameter's type and default from a new widget. A widget corrects a value itself, so none has a range. */
export function describeParameters(type: WidgetType): ParameterInfo[] {
  const widget = createWidget(type);
  return [...allParameters(type)].map(([name, parameter]) => {
    const value = read(widget, parameter);
    return {
      name,
      type: typeof value === 'boolean' ? 'bool' : typeof value === 'number' ? 'double' : 'string',
      default: value,
    };
  });
}

const emptyContent = (element: Element): ReturnType<ExternalType> => ({
  element,
  getParameter: () => undefined,
  setParameter: () => true,
});

export function toExternalType(widgetType: WidgetType): ExternalType {
  const known = allParameters(widgetType);
  return (emit, file, part) => {
    // A server has no elements, and leaves the part for the page's script to fill.
    if (typeof document === 'undefined') return emptyContent(undefined as never);
    if (isInsideExternal) {
      warnOnce('external', `The EXTERNAL part "${part}" is inside an EXTERNAL widget, and stays empty.`);
      return emptyContent(document.createElement('div'));
    }
    const widget = createWidget(widgetType);
    widget.addController({ hostUpdate: () => markInside(true), hostUpdated: () => markInside(false) });
    // Radios name their group by the part of its first one.
    widget.setAttribute('name', part);
    for (const [type, emission] of Object.entries({ focus: 'focused', blur: 'unfocused', ...widgetType.signals })) {
      widget.addEventListener(type, () => emit(emission));
    }
    return {
      element: widget,
      getParameter: (name) => read(widget, known.get(name)),
      setParameter(name, value) {
        const parameter = known.get(name);
        if (typeof parameter === 'string') widget[parameter] = value;
        else parameter?.set(widget, value, file);
        return !!parameter;
      },
      onSignal: (emission, source) => widget.emit?.(emission, source),
      destroy: () => removeIcon(widget),
    };
  };
}
