// PROXY parts, which show another part a second time.
import { hooks } from '../core/hooks.ts';
import { likenessOf } from '../dom/likeness.ts';
import { paintHooks, painters } from '../dom/painters.ts';
import { isHiddenSource, ProxyPainter } from '../dom/proxy.ts';
import { blendFill, fillOf } from '../parts/fill.ts';

hooks.kinds.PROXY = {
  describe(_part, solved) {
    // A proxy has no picture whose size `type: TILE` could take.
    solved.fill = fillOf(solved, [0, 0]);
  },
  blend: blendFill,
};

painters.PROXY = ProxyPainter;
paintHooks.isHiddenSource = isHiddenSource;
paintHooks.likenessOf = likenessOf;
