export { Animator, type AnimatorOptions } from '../motion/animator.ts';
export type { PositionMap } from '../motion/curves.ts';
