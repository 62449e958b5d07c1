// This file arranges what SWALLOW, BOX and TABLE parts hold. What belongs to one child is written by the view.
import type { Description, Part } from '@elementary-dom/model';
import type { StateKey } from '../base/choices.ts';
import type { Declarations } from '../base/sheet.ts';

export const contentKey: StateKey = ({ container, min, max, css }) => [
  container,
  min[0] === max[0] && min[1] === max[1],
  css.contain,
];

function placeOf(align: number): string {
  if (align < 0) return 'space-between';
  return `unsafe ${align < 0.25 ? 'start' : align > 0.75 ? 'end' : 'center'}`;
}

export function holderRules({ type }: Part, { container, min, max, css }: Description): Declarations {
  if (type === 'SWALLOW') {
    const hasOneSize = min[0] === max[0] && min[1] === max[1];
    return {
      display: 'grid',
      grid: 'minmax(0,1fr)/minmax(0%,1fr)',
      'place-items': hasOneSize && 'center',
      contain: css.contain,
    };
  }
  const { layout, padding, align } = container;
  const gap = `${padding[1]}px ${padding[0]}px`;
  if (type === 'TABLE')
    return { display: 'grid', gap, 'justify-content': placeOf(align[0]), 'align-content': placeOf(align[1]) };
  const isColumn = layout === 'vertical';
  return {
    display: 'flex',
    gap,
    'flex-direction': isColumn && 'column',
    'justify-content': placeOf(align[Number(isColumn)]!),
  };
}
