export * from '@elementary-dom/edje';
export * from './entries/generated/widgets.ts';
export * from './entries/focus.ts';
export * from './entries/transit.ts';
export * from './entries/animator.ts';
export * from './entries/translations.ts';
