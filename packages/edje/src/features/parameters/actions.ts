import type { Pair } from '@elementary-dom/model';
import { getDragValue, setDragShare, setDragValue } from '../../core/drag.ts';
import type { Hooks } from '../../core/hooks.ts';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { readText, setText } from '../../core/text.ts';
import { warn } from '../../util/report.ts';
import {
  externalParameters,
  type ExternalPart,
  type ParameterInfo,
  type ParameterValue,
} from '../external/external-types.ts';

interface Parameter {
  value: ParameterValue;
  /** Takes a value of the same type as `value`. */
  set(value: never): unknown;
}

function textParameter(part: LivePart, name: string): Parameter | undefined {
  const { behavior, model } = part;
  if (!model.type.startsWith('TEXT')) return undefined;
  if (name === 'text') return { value: readText(part), set: (text: string) => setText(part, text) };
  if (name !== 'text_unescaped' || !behavior?.unescape) return undefined;
  return {
    value: behavior.unescape(readText(part), part),
    set: (text: string) => setText(part, behavior.escape!(text)),
  };
}

function dragParameter(part: LivePart, name: string): Parameter | undefined {
  const found = /^drag_(?:(value|step|page)_[xy]|size_[wh])$/.exec(name);
  if (!found || !part.drag) return undefined;
  const what = (found[1] ?? 'size') as 'value' | 'step' | 'page' | 'size';
  const axis = /[xw]$/.test(name) ? 0 : 1;
  const both = what === 'value' ? getDragValue(part) : part.drag[what];
  const set = (value: number): void => {
    const changed = both.with(axis, value) as Pair;
    if (what !== 'value') setDragShare(part, what, changed);
    else if (part.drag!.presses === 0) setDragValue(part, changed);
  };
  return { value: both[axis], set };
}

/** Gives the rule of a parameter's description that a value breaks, if there is one. */
function brokenRule({ min, max, step, choices }: ParameterInfo, value: ParameterValue): string | undefined {
  if (typeof value !== 'number')
    return choices && !choices.includes(`${value}`) ? `one of ${choices.join(', ')}` : undefined;
  if (min !== undefined && value < min) return `at least ${min}`;
  if (max !== undefined && value > max) return `at most ${max}`;
  const steps = step ? (value - (min ?? 0)) / step : 0;
  return Math.abs(steps - Math.round(steps)) > 1e-6 ? `in steps of ${step}` : undefined;
}

function externalParameter(part: LivePart, name: string): Parameter | undefined {
  const external = part.behavior?.api?.(part, 'external') as ExternalPart | undefined;
  const value = external?.getParameter(name);
  if (value === undefined) return undefined;
  const { source } = part.model;
  const info = externalParameters(source)?.find((each) => each.name === name);
  function set(given: ParameterValue): void {
    const next = info?.type === 'int' && typeof given === 'number' ? Math.trunc(given) : given;
    const rule = info && brokenRule(info, next);
    if (rule)
      warn(
        'parameter',
        `The parameter "${name}" of the EXTERNAL type "${source}" must be ${rule}, so it is not set to ${next}.`,
      );
    else external!.setParameter(name, next);
  }
  return { value, set };
}

function findParameter({ parts, plan }: Instance, index: number, name: string): Parameter | undefined {
  const part = parts[index];
  const found = part && (externalParameter(part, name) ?? textParameter(part, name) ?? dragParameter(part, name));
  if (!found) warn('parameter', `Part "${part?.model.name}" of group "${plan.name}" has no parameter "${name}".`);
  return found;
}

function convert(value: ParameterValue, like: ParameterValue): ParameterValue {
  if (typeof value === typeof like) return value;
  const number = typeof value === 'string' ? parseFloat(value) || 0 : Number(value);
  if (typeof like === 'string') return typeof value === 'boolean' ? String(number) : number.toFixed(6);
  return typeof like === 'number' ? number : Math.trunc(number) !== 0;
}

function assign(parameter: Parameter | undefined, value: ParameterValue | undefined): void {
  if (value !== undefined) parameter?.set(convert(value, parameter.value) as never);
}

export const PARAMETER_ACTIONS: Hooks['actions'] = {
  PARAM_SET: (instance, { args }) => {
    const [part, name, value] = args as [number, string, string];
    assign(findParameter(instance, part, name), value);
  },

  PARAM_COPY: (instance, { args }) => {
    const [from, fromName, to, toName] = args as [number, string, number, string];
    assign(findParameter(instance, to, toName), findParameter(instance, from, fromName)?.value);
  },
};
