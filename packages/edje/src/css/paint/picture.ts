// This file paints IMAGE and VECTOR parts.
import type { Description, FillDescription, ImageReference, Index, Pair, Program } from '@elementary-dom/model';
import { findState } from '../../core/states.ts';
import { easeAlong } from '../../features/curves/factor-curves.ts';
import { AXES } from '../../util/numbers.ts';
import type { StateKey } from '../base/choices.ts';
import { nodeClass, programClass, SCALE_PROPERTY } from '../../core/css-group.ts';
import { Misfit } from '../base/misfit.ts';
import { ID, type Declarations, type Sheet, type Target } from '../base/sheet.ts';
import { durationCss, takesTime, type Source } from '../base/source.ts';

/** The picture goes through a property of our own, because browsers would fade between two values of a real one. */
export const IMAGE_PROPERTY = '--edje--i';
const TWEEN_PROPERTY = '--edje--t';
const setProperty = (set: Index): string => `--edje--s${set}`;

const TWEEN_SAMPLES = 400;

const pictureKey: StateKey = ({ image, fill }) => [{ ...image, tweens: [] }, fill];

function referenceCss({ file }: Source, { id, set }: ImageReference): string {
  if (set) return file.imageSets[id] ? `var(${setProperty(id)})` : 'none';
  if (file.images[id]?.alpha) throw new Misfit(undefined, 'image.normal', 'script must join its colours to its alpha');
  return file.images[id] ? `url(#${id})` : 'none';
}

const isStretched = ({ tile, originRelative, originOffset, sizeRelative, sizeOffset }: FillDescription): boolean =>
  !tile && `${[originRelative, originOffset, sizeRelative, sizeOffset]}` === '0,0,0,0,1,1,0,0';

/** Gives the widths of two opposite borders in a picture, which always keep a pixel between them. */
function slices(length: number, first: number, second: number): Pair {
  if (first + second < length || first + second === 0) return [first, second];
  const start = Math.trunc((first * length) / (first + second));
  return start < length - start ? [start, length - start - 1] : [start - 1, length - start];
}

function borderImage({ file }: Source, { image }: Description, source: string): string {
  const size = image.normal.set ? [Infinity, Infinity] : (file.images[image.normal.id]?.size ?? [0, 0]);
  const [left, right] = slices(size[0]!, image.border[0], image.border[1]);
  const [top, bottom] = slices(size[1]!, image.border[2], image.border[3]);
  const sides = [top, right, bottom, left].map((side) => Math.max(0, side));
  const factor = image.borderScaleBy > 0 ? image.borderScaleBy : 1;
  const width = (side: number): string =>
    image.borderScale && side
      ? `round(down,${side * factor}px*var(${SCALE_PROPERTY}),1px)`
      : `${Math.trunc(side * factor)}px`;
  return `${source} ${sides.join(' ')}${image.middle === 'none' ? '' : ' fill'}/${sides.map(width).join(' ')}`;
}

function tiling({ file }: Source, { image, fill }: Description, source: string): string {
  if (image.border.some(Boolean) || image.middle === 'none' || (fill.tile && image.normal.set)) {
    throw new Misfit(undefined, 'fill', 'CSS cannot repeat a picture with borders, or one of a set');
  }
  const natural = file.images[image.normal.id]?.size ?? [0, 0];
  const along = (relative: number, offset: number, axis: number): string =>
    fill.tile ? `${offset + Math.trunc(relative * natural[axis]!)}px` : `calc(${relative * 100}% + ${offset}px)`;
  const sizes = AXES.map((axis) => along(fill.sizeRelative[axis], fill.sizeOffset[axis], axis));
  if (!fill.tile && (fill.originRelative.some(Boolean) || Math.min(...fill.sizeRelative) < 0)) {
    throw new Misfit(undefined, 'fill.origin', "CSS cannot move a tile by a share of the part's size");
  }
  const origins = AXES.map((axis) => along(fill.originRelative[axis], fill.originOffset[axis], axis));
  return `${source} ${origins.join(' ')}/${sizes.join(' ')}`;
}

/** A set's pictures are for different sizes of the part, so the part becomes a container that CSS can ask. */
function writeSets({ file }: Source, sheet: Sheet, target: Target, sets: Set<Index>): void {
  sheet.set({ node: target.node }, { 'container-type': 'size' });
  sheet.set(target, { content: '""', position: 'absolute', inset: '0' });
  for (const set of sets) {
    const entries = file.imageSets[set]?.entries ?? [];
    if (
      entries.some(
        ({ border, borderScaleBy, image }) => border.some(Boolean) || borderScaleBy || file.images[image]?.alpha,
      )
    ) {
      throw new Misfit(undefined, 'image.normal', 'a picture of its set has borders or an alpha of its own');
    }
    sheet.set(target, { [setProperty(set)]: entries[0] ? `url(#${entries[0].image})` : 'none' });
    // The first entry that suits is the one that shows, and in CSS the last rule wins.
    for (const { image, min, max } of entries.toReversed()) {
      const query = AXES.map(
        (axis) =>
          `(min-${axis ? 'height' : 'width'}:${min[axis]}px) and (max-${axis ? 'height' : 'width'}:${max[axis]}px)`,
      );
      sheet.addRule(`@container ${query.join(' and ')}{${sheet.selector(target)}{${setProperty(set)}:url(#${image})}}`);
    }
  }
}

/** Gives the keyframes that show a state's tweens in turn, at the times that the program's curve brings them. */
function tweenFrames(source: Source, { transition }: Program, { image }: Description): string {
  const frames: string[] = [];
  let shown = NaN;
  for (let sample = 0; sample <= TWEEN_SAMPLES; sample++) {
    const position = easeAlong(transition.curve, sample / TWEEN_SAMPLES, transition.factors);
    const step = Math.max(0, Math.trunc(position * (image.tweens.length + 1.5)));
    if (step === shown && sample < TWEEN_SAMPLES) continue;
    shown = step;
    const picture = step ? referenceCss(source, image.tweens[step - 1] ?? image.normal) : 'initial';
    frames.push(`${(sample * 100) / TWEEN_SAMPLES}%{${TWEEN_PROPERTY}:${picture}}`);
  }
  return frames.join('');
}

/** Returns whether the part has any tweens. */
function writeTweens(source: Source, sheet: Sheet, target: Target, part: Index): boolean {
  const model = source.parts[part]!;
  const written = source.group.programs.filter((program, index) => {
    const isMoved = takesTime(program) && program.targets.includes(part);
    const state = isMoved ? findState({ model }, ...(program.args as [string, number])) : undefined;
    if (!state?.image.tweens.length) return false;
    const name = `${nodeClass(ID, target.node)}-${index}`;
    sheet.addRule(`@keyframes ${name}{${tweenFrames(source, program, state)}}`);
    sheet.addRule(
      `${sheet.selector(target, `.${programClass(index)}`)}{animation:${name} ${durationCss(program.transition)} step-end}`,
    );
    return true;
  });
  return written.length > 0;
}

export function writePicture(source: Source, sheet: Sheet, node: number, part: Index): void {
  const { choices, parts } = source;
  const references = choices.reachable(part).flatMap(({ image }) => [image.normal, ...image.tweens]);
  const sets = new Set(references.filter(({ set }) => set).map(({ id }) => id));
  const needsLayer =
    sets.size > 0 ||
    parts[part]!.descriptions.some(({ css }) => Object.keys(css).some((name) => name.startsWith('background')));
  const target: Target = needsLayer ? { node, suffix: '::before' } : { node };
  if (needsLayer) writeSets(source, sheet, target, sets);
  const picture = writeTweens(source, sheet, target, part)
    ? `var(${TWEEN_PROPERTY},var(${IMAGE_PROPERTY}))`
    : `var(${IMAGE_PROPERTY})`;
  const cases = choices.cases((): Declarations => {
    const state = choices.stateOf(part, pictureKey);
    const isVector = parts[part]!.type === 'VECTOR';
    const stretches = !isVector && isStretched(state.fill);
    return {
      [IMAGE_PROPERTY]: referenceCss(source, state.image.normal),
      'border-image': stretches && borderImage(source, state, picture),
      background: !stretches && (isVector ? `${picture} center/contain no-repeat` : tiling(source, state, picture)),
      'image-rendering': !state.fill.smooth && 'pixelated',
    };
  });
  sheet.setCases(target, cases);
  // Only the picture's own property waits for the middle of a transition. The shorthands follow it at once.
  const variation = sheet.variations.at(-1);
  if (variation?.cases === cases) variation.properties = variation.properties.filter((name) => name === IMAGE_PROPERTY);
}
