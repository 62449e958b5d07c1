// IMAGE and VECTOR parts, and the masks that they make as clippers.
import { hooks } from '../core/hooks.ts';
import { ImagePainter } from '../dom/image/image-painter.ts';
import { applyMask, isOpaqueAt } from '../dom/image/mask.ts';
import { paintHooks, painters } from '../dom/painters.ts';
import '../parts/image.ts';

painters.IMAGE = painters.VECTOR = ImagePainter;
paintHooks.mask = applyMask;
hooks.isOpaqueAt = isOpaqueAt;
