export * from '@elementary-dom/edje';
export * from './entries/theme.ts';
export { ElmButton } from './entries/button.ts';
export { ElmCheck } from './entries/check.ts';
export { ElmRadio } from './entries/radio.ts';
export * from './entries/focus.ts';
export * from './entries/transit.ts';
export * from './entries/animator.ts';
