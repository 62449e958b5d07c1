// PROXY parts, which show another part a second time.
import { hooks } from '../core/hooks.ts';
import { likenessOf } from '../dom/likeness.ts';
import { paintHooks, painters } from '../dom/painters.ts';
import { isHiddenSource, ProxyPainter } from '../dom/proxy.ts';
import { blendFill, fillOf } from '../parts/fill.ts';

hooks.kinds.PROXY = {
  describe(part, solved) {
    const source = part.instance.parts[solved.description.proxy.source]?.solved as typeof solved | undefined;
    solved.fill = fillOf(solved, [source?.width ?? 0, source?.height ?? 0]);
  },
  blend: blendFill,
};

painters.PROXY = ProxyPainter;
paintHooks.isHiddenSource = isHiddenSource;
paintHooks.likenessOf = likenessOf;
