import type { PartBehavior } from '../../core/part-behavior.ts';
import type { Feature } from '../feature.ts';
import { blendFill, fillOf } from '../image/fill.ts';
import { isHiddenSource, ProxyPainter } from './painter.ts';
import { stillCopyOf } from './still-copy.ts';

const proxyBehavior: PartBehavior = {
  describe(_pass, _part, solved) {
    // A proxy has no picture whose size `type: TILE` could take.
    solved.fill = fillOf(solved, [0, 0]);
  },
  blend: blendFill,
};

/** This feature adds PROXY parts, which show another part a second time. */
export const proxyFeature: Feature = {
  name: 'proxy',
  partTypes: { PROXY: proxyBehavior },
  painters: { PROXY: ProxyPainter },
  paintHooks: { isHiddenSource, stillCopyOf },
};
