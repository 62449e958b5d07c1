import type { Color, Point, Size } from '@elementary-dom/edje/toolkit';
import { color } from './color-effect.ts';
import * as single from './effects.ts';
import { blend, fade, flip, type FlipAxis } from './pair-effects.ts';
import type { TransitEffect } from './track.ts';

/** The calls that add Elementary's own effects to a transit. Each returns what `removeEffect` takes. */
export abstract class EffectList {
  abstract addEffect<Added extends TransitEffect>(effect: Added): Added;

  /** Moves the objects by these pixels from where they are. */
  addTranslation(from: Point, to: Point): TransitEffect {
    return this.addEffect(single.translation(from, to));
  }

  /** Sets the size of the objects' border boxes. */
  addResizing(from: Size, to: Size): TransitEffect {
    return this.addEffect(single.resizing(from, to));
  }

  /** 1 is the size that they have. */
  addZoom(from: number, to: number): TransitEffect {
    return this.addEffect(single.zoom(from, to));
  }

  /** In degrees, clockwise. */
  addRotation(from: number, to: number): TransitEffect {
    return this.addEffect(single.rotation(from, to));
  }

  /** Multiplies the objects by a colour: `[red, green, blue, alpha]`, each 0 to 255, with straight alpha. */
  addColor(from: Color, to: Color): TransitEffect {
    return this.addEffect(color(from, to));
  }

  addWipe(type: single.WipeType, direction: single.WipeDirection): TransitEffect {
    return this.addEffect(single.wipe(type, direction));
  }

  /** Shows the images in turn: as the `src` of an `<img>` or `<elm-icon>`, and as the background of any other. */
  addImageAnimation(images: readonly (string | URL)[]): TransitEffect {
    return this.addEffect(single.imageAnimation(images));
  }

  /** Turns each pair of objects over, from the first to the second. */
  addFlip(axis: FlipAxis, clockwise = true): TransitEffect {
    return this.addEffect(flip(axis, clockwise, false));
  }

  /** A flip that also goes from the first object's place and size to the second's. */
  addResizableFlip(axis: FlipAxis, clockwise = true): TransitEffect {
    return this.addEffect(flip(axis, clockwise, true));
  }

  /** Darkens the first of each pair to black, and then brings the second up from black. */
  addFade(): TransitEffect {
    return this.addEffect(fade());
  }

  /** Fades the first of each pair out while the second fades in. */
  addBlend(): TransitEffect {
    return this.addEffect(blend());
  }
}
