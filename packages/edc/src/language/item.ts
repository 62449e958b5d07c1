import type { ItemScope } from '../draft/part.ts';
import { keyword, pair, real, sides, text, whole, word } from './arguments.ts';
import { onlyFor, run, set, type Block } from './table.ts';

const rename: Block<ItemScope>['named'] = (item, name) => item.rename(name);
const aspectMode = keyword('none', 'neither', 'horizontal', 'vertical', 'both');

export const ITEM: Block<ItemScope> = {
  title: 'item',
  named: rename,
  restrict: ({ part }, types, name) => part.restrict(types, name),
  rows: {
    name: run(word('name'), 'What `part[name]` paths call it.', rename),
    type: set('type', keyword('GROUP', 'SPACER'), 'What it is. Default GROUP.'),
    source: run(word('group'), 'The group that it shows.', ({ draft }, name) => (draft.source = name)),
    min: set('min', pair(whole(0)), 'Its least size.'),
    prefer: set('prefer', pair(whole(0)), 'The size that it asks for.'),
    max: set('max', pair(whole(-1)), 'Its greatest size; -1 for no bound.'),
    spread: set('spread', pair(whole(1)), 'How many copies, across and down.'),
    padding: set('padding', sides(whole(0)), 'Space around it: left, right, top, bottom.'),
    align: set('align', pair(real(-1, 1)), 'Its place in its cell; -1 fills the cell.'),
    weight: set('weight', pair(real(0)), 'Its share of the spare room.'),
    aspect: set('aspect', pair(whole(0)), 'The ratio of its width to its height.'),
    aspect_mode: set('aspectMode', aspectMode, 'The axis that leads in keeping that ratio.'),
    options: set('options', text('text'), 'Free text for a custom layout.'),
    ...onlyFor(['TABLE'], {
      position: set('position', pair(whole(0, 0xffff)), 'Its column and row.'),
      span: set('span', pair(whole(1, 0xffff)), 'How many columns and rows it covers.'),
    }),
  },
};
