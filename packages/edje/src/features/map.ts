// The `map` block: rotation, zoom, light, perspective and back-face culling.
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import { shared } from '../core/shared.ts';
import { paintMap } from '../dom/map.ts';
import { paintHooks } from '../dom/painters.ts';
import { whole } from '../layout/frame.ts';
import { facesViewer, placeCorners, project, shadeCorners, unproject } from '../map/geometry.ts';
import { blendInputs, inputsOf, type MapInputs } from '../map/inputs.ts';

const DEFAULT_FOCAL = 1000;

function defaultPerspective({ perspective, width, height }: Instance): MapInputs['perspective'] {
  const given = perspective ?? shared.perspective;
  return given ? [given.x, given.y, given.z, given.focal] : [whole(width / 2), whole(height / 2), 0, DEFAULT_FOCAL];
}

hooks.map = {
  needs: (_part, { map }) => [map.rotationCenter, map.zoomCenter, map.light, map.perspective],

  describe(part, solved) {
    solved.mapInputs = inputsOf(part, solved);
  },

  blend(solved, from, to, position) {
    // A CURRENT transition may start from where the part had no map.
    solved.mapInputs = blendInputs(from.mapInputs ?? to.mapInputs!, to.mapInputs!, position);
  },

  finish({ instance, state: { map } }, solved) {
    const inputs = solved.mapInputs!;
    const inSpace = placeCorners(solved.line ?? solved, inputs);
    const perspective = map.perspectiveOn ? (inputs.perspective ?? defaultPerspective(instance)) : undefined;
    const corners = inSpace.map((corner) => project(corner, perspective));
    solved.map = { corners, colors: shadeCorners(inSpace, inputs), culled: map.backfaceCull && !facesViewer(corners) };
  },
};

paintHooks.map = paintMap;

hooks.unmap = ({ solved }, x, y) => {
  const { corners, culled } = solved.map!;
  const box = solved.line ?? solved;
  const [across, down] = unproject(corners, { x: x + 0.5, y: y + 0.5 });
  const isInside = across >= 0 && across < 1 && down >= 0 && down < 1;
  return isInside && !culled ? [box.x + whole(across * box.width), box.y + whole(down * box.height)] : undefined;
};
