export * from '@elementary-dom/edje';
export * from './entries/theme.ts';
export { ElmButton } from './entries/button.ts';
export { ElmCheck } from './entries/check.ts';
export { ElmRadio } from './entries/radio.ts';
