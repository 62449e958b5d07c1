import type { Pair } from '@elementary-dom/model';
import type { Pass } from '../../core/layout.ts';
import type { LivePart } from '../../core/live-part.ts';
import { pageSettings } from '../../core/page-settings.ts';
import type { MapBehavior } from '../../core/part-behavior.ts';
import type { MapInputs } from '../../core/solved.ts';
import { toInt } from '../../util/numbers.ts';
import { facesViewer, placeCorners, project, shadeCorners, unproject } from './geometry.ts';
import { blendInputs, inputsOf } from './inputs.ts';

const DEFAULT_FOCAL = 1000;

function defaultPerspective({ instance, width, height }: Pass): MapInputs['perspective'] {
  const given = instance.perspective ?? pageSettings.perspective;
  return given ? [given.x, given.y, given.z, given.focal] : [toInt(width / 2), toInt(height / 2), 0, DEFAULT_FOCAL];
}

export const mapBehavior: MapBehavior = {
  needs: ({ map }) => [map.rotationCenter, map.zoomCenter, map.light, map.perspective],

  describe(pass, part, solved) {
    solved.mapInputs = inputsOf(pass, part, solved);
  },

  blend(solved, from, to, position) {
    // A CURRENT transition may start from where the part had no map.
    solved.mapInputs = blendInputs(from.mapInputs ?? to.mapInputs!, to.mapInputs!, position);
  },

  finish(pass, { state: { map } }, solved) {
    const inputs = solved.mapInputs!;
    const inSpace = placeCorners(solved.line ?? solved, inputs);
    const perspective = map.perspectiveOn ? (inputs.perspective ?? defaultPerspective(pass)) : undefined;
    const corners = inSpace.map((corner) => project(corner, perspective));
    solved.map = { corners, colors: shadeCorners(inSpace, inputs), culled: map.backfaceCull && !facesViewer(corners) };
  },
};

export function unmap({ solved }: LivePart, x: number, y: number): Pair | undefined {
  const { corners, culled } = solved.map!;
  const box = solved.line ?? solved;
  const [across, down] = unproject(corners, { x: x + 0.5, y: y + 0.5 });
  const isInside = across >= 0 && across < 1 && down >= 0 && down < 1;
  return isInside && !culled ? [box.x + toInt(across * box.width), box.y + toInt(down * box.height)] : undefined;
}
