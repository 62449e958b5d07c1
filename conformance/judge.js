// When two snapshots count as the same. Each function returns the first difference in words, or nothing.
import { pictureDifference } from './pictures.js';
import { TYPE } from './suites.js';

/** Edje sends these about itself, at moments that depend on when it draws. */
const IGNORED_SIGNALS = [
  /^(load|show|hide|move|resize|mouse,move|drag,set)$/,
  /^(program|edje|preload|seat|focus|cursor|entry|selection|size|mouse,pressed),/,
  /,seat\d+$/,
];

const isNear = (native, ours, tolerance) =>
  native.every((value, index) => Math.abs(value - ours?.[index]) <= tolerance);

function partDifference({ type, dragable }, native, ours) {
  const isPainted = [TYPE.RECT, TYPE.IMAGE, TYPE.TEXT].includes(type);
  const matches = {
    state: native.state[0] === ours.state[0] && Math.abs(native.state[1] - ours.state[1]) < 0.002,
    geometry: isNear(native.geometry, ours.geometry, 1),
    visible: !isPainted || native.visible === ours.visible,
    color: !isPainted || !native.visible || isNear(native.color, ours.color, 2),
    drag: !dragable || isNear(native.drag, ours.drag, 0.005),
    text: type !== TYPE.TEXT || !native.text || native.text === ours.text,
  };
  const key = Object.keys(matches).find((name) => !matches[name]);
  return key && `${key}: native ${JSON.stringify(native[key])}, ours ${JSON.stringify(ours[key])}`;
}

function comparedSignals({ signals }) {
  const compared = signals.filter(([emission]) => !IGNORED_SIGNALS.some((pattern) => pattern.test(emission)));
  return new Set(compared.map(([emission, source]) => `${emission} from ${source}`));
}

function signalDifference(native, ours) {
  for (const signal of native) if (!ours.has(signal)) return `signal not sent: ${signal}`;
  for (const signal of ours) if (!native.has(signal)) return `signal sent, but not by native: ${signal}`;
  return undefined;
}

export function difference({ group, size }, native, ours) {
  if (ours.layoutFault) return ours.layoutFault;
  if (native.pixels) return pictureDifference(native.pixels, ours.pixels, size);
  for (const part of group.parts) {
    if (!ours.parts[part.name]) return `part "${part.name}" is missing`;
    const found = partDifference(part, native.parts[part.name], ours.parts[part.name]);
    if (found) return `part "${part.name}" ${found}`;
  }
  if (native.minSize && !isNear(native.minSize, ours.minSize, 1)) {
    return `minimum size: native ${native.minSize}, ours ${ours.minSize}`;
  }
  return signalDifference(comparedSignals(native), comparedSignals(ours));
}
