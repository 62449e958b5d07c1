import type { StateScope } from '../draft/state.ts';
import { all, color, flag, partName, real, whole } from './arguments.ts';
import { run, set, type Rows } from './table.ts';

export const MAP_ROWS: Rows<StateScope> = {
  'map.on': set('map.on', flag, 'Turns on rotation, zoom, perspective and light.'),
  'map.rotation.x': set('map.rotation.0', real(), 'Degrees around the horizontal axis.'),
  'map.rotation.y': set('map.rotation.1', real(), 'Degrees around the vertical axis.'),
  'map.rotation.z': set('map.rotation.2', real(), 'Degrees clockwise.'),
  'map.rotation.center': set('map.rotationCenter', partName, 'The part whose centre it turns around.'),
  'map.zoom.x': set('map.zoom.0', real(0), 'Its magnification across.'),
  'map.zoom.y': set('map.zoom.1', real(0), 'Its magnification down.'),
  'map.zoom.center': set('map.zoomCenter', partName, 'The part whose centre it grows from.'),
  'map.perspective': run(
    partName,
    'The part whose centre it is seen from. Turns perspective on.',
    ({ model }, perspective) => {
      model.map = { ...model.map, perspective, perspectiveOn: true };
    },
  ),
  'map.perspective_on': set('map.perspectiveOn', flag, 'Whether what is farther is smaller.'),
  'map.light': set('map.light', partName, 'The part whose centre and colours light it.'),
  'map.backface_cull': set('map.backfaceCull', flag, 'Hides it while it faces away.'),
  'map.smooth': set('map.smooth', flag, 'Whether its pixels are blended. Default 1.'),
  'map.alpha': set('map.alpha', flag, 'Whether it keeps its transparency. Default 1.'),
  'map.color': run(
    all({ ...whole(), usage: '0..3' }, color),
    'The tint of a corner, clockwise from the top left.',
    ({ model }, [corner, tint], { report, name }) => {
      if (corner < 0 || corner > 3) return report.warn(name.at, `A map has no corner ${corner}, so this has no effect`);
      const colors = [...model.map.colors];
      const at = colors.findIndex((one) => one.corner === corner);
      colors[at < 0 ? colors.length : at] = { corner, color: tint };
      model.map = { ...model.map, colors };
    },
  ),
  'perspective.zplane': set(
    'perspective.zPlane',
    whole(),
    'For maps seen from this part: the depth that keeps its size.',
  ),
  'perspective.focal': set('perspective.focal', whole(1), 'The distance from that plane to the eye. Default 1000.'),
};
