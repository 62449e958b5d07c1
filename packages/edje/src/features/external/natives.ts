import { toBytes, toCell, type Native } from '@elementary-dom/embryo/vm';
import type { LivePart } from '../../core/live-part.ts';
import { partNative, type NativeHost, type Natives } from '../define-native.ts';
import type { ExternalPart, ParameterValue } from './external-types.ts';

const externalOf = (part: LivePart): ExternalPart | undefined =>
  part.behavior?.api?.(part, 'external') as ExternalPart | undefined;

const get = (part: LivePart, name: string): ParameterValue | undefined => externalOf(part)?.getParameter(name);
const set = (part: LivePart, name: string, value: ParameterValue): unknown =>
  externalOf(part)?.setParameter(name, value);

const getLength: Native<NativeHost> = partNative('s', (part, name) => toBytes(`${get(part, name) ?? ''}`).length);
const setString = partNative('ss', set);
const getString = partNative('sri', (part, name, target, size) => {
  const value = get(part, name);
  target.setText(`${value ?? ''}`, size);
  return value !== undefined && size > 0;
});

/** These natives read and set the parameters of EXTERNAL parts. A choice is a string. */
export const EXTERNAL_NATIVES: Natives = {
  external_param_get_int: partNative('s', (part, name) => Number(get(part, name))),
  external_param_set_int: partNative('si', set),
  external_param_get_float: partNative('s', (part, name) => toCell(Number(get(part, name)) || 0)),
  external_param_set_float: partNative('sf', set),
  external_param_get_bool: partNative('s', (part, name) => !!get(part, name)),
  external_param_set_bool: partNative('si', (part, name, value) => set(part, name, value !== 0)),
  external_param_get_strlen: getLength,
  external_param_get_str: getString,
  external_param_set_str: setString,
  external_param_get_choice_len: getLength,
  external_param_get_choice: getString,
  external_param_set_choice: setString,
};
