import type { Color, Description, Pair } from '@elementary-dom/model';
import type { Pass } from '../../core/layout.ts';
import type { LivePart } from '../../core/live-part.ts';
import type { MapInputs, Solved } from '../../core/solved.ts';
import { boxOf } from '../../layout/place.ts';
import type { Rect } from '../../util/geometry.ts';
import { clamp, mixEach, mixInt, toInt } from '../../util/numbers.ts';

const WHITE: Color = [255, 255, 255, 255];

const centerOf = ({ x, y, width, height }: Rect): Pair => [x + toInt(width / 2), y + toInt(height / 2)];

/** Picks numbers from a part's two states, and blends them at its present place between the two. */
function current<List extends number[]>(part: LivePart, pick: (state: Description) => List, position: number): List {
  return part.to ? mixEach(pick(part.from), pick(part.to), position, mixInt) : pick(part.from);
}

const depthOf = (part: LivePart): Pair =>
  current(part, ({ perspective }): Pair => [perspective.zPlane, perspective.focal], part.position);

function lightOf(pass: Pass, part: LivePart): MapInputs['light'] {
  const within = clamp(part.position, 0, 1);
  const colors = current(part, ({ color, color2 }): [...Color, ...Color] => [...color, ...color2], within);
  return [...centerOf(boxOf(pass, part.index)), depthOf(part)[0], ...colors];
}

export function inputsOf(pass: Pass, part: LivePart, solved: Solved): MapInputs {
  const { map } = solved.description;
  // The other end of a mapped transition may have no map of its own, and then names no parts.
  const named = (index: number): LivePart | undefined => (map.on ? part.instance.parts[index] : undefined);
  const center = (other: LivePart | undefined): Pair =>
    centerOf(other && other !== part ? boxOf(pass, other.index) : solved);
  const light = named(map.light);
  const eye = part.state.map.perspectiveOn ? named(map.perspective) : undefined;
  return {
    rotationCenter: center(named(map.rotationCenter)),
    rotation: map.rotation,
    zoomCenter: center(named(map.zoomCenter)),
    zoom: map.zoom,
    colors: [0, 1, 2, 3].flatMap((at) => map.colors.find(({ corner }) => corner === at)?.color ?? WHITE),
    light: light && lightOf(pass, light),
    perspective: eye && [...center(eye), ...depthOf(eye)],
  };
}

export function blendInputs(from: MapInputs, to: MapInputs, position: number): MapInputs {
  const either = <List extends number[]>(first?: List, second?: List): List | undefined =>
    first && second ? mixEach(first, second, position, mixInt) : (first ?? second);
  return {
    rotationCenter: either(from.rotationCenter, to.rotationCenter)!,
    rotation: mixEach(from.rotation, to.rotation, position),
    zoomCenter: either(from.zoomCenter, to.zoomCenter)!,
    zoom: mixEach(from.zoom, to.zoom, position),
    colors: mixEach(from.colors, to.colors, clamp(position, 0, 1), mixInt),
    light: either(from.light, to.light),
    perspective: either(from.perspective, to.perspective),
  };
}
