import type { StateScope } from '../draft/state.ts';
import { all, optional, text, word } from './arguments.ts';
import { delay, transition } from './timing.ts';
import { child, run, type Block, type Rows } from './table.ts';

const ROWS: Rows<StateScope> = {
  base: run(
    all(text('signal'), optional(text('source'), undefined)),
    'The signal that sets the state. Each `base` starts another link.',
    (state, [signal, source], { name }) => {
      const link = state.link(name).signal === undefined ? state.link(name) : state.addLink(name);
      Object.assign(link, { signal, source: source ?? link.source });
    },
  ),
  transition: run(
    transition,
    'As in a program.',
    (state, value, { name }) => (state.link(name).model.transition = value),
  ),
  in: run(delay, 'As in a program.', (state, value, { name }) => (state.link(name).model.delay = value)),
  after: run(word('program'), 'As in a program.', (state, next, { name }) =>
    state.link(name).after.set(next.text, next),
  ),
};

const LINK: Block<StateScope> = { title: 'link', rows: ROWS };

export const LINK_ROWS: Rows<StateScope> = {
  link: child(
    () => LINK,
    'A program that sets this state.',
    (state, at) => {
      state.addLink(at);
      return state;
    },
  ),
};
