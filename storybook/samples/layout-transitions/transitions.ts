import { Animator, Transit, type ElmLayout } from '@elementary-dom/elementary';

const SECONDS = 0.5;

export interface Change {
  /** It lies on top of the next one. */
  current: ElmLayout;
  next: ElmLayout;
  direction: 'left' | 'right';
  done(): void;
}

/** Starts a change of page. Returns what stops it and leaves both pages as it found them. */
type Transition = (change: Change) => () => void;

/** `looks` gives a page's CSS for how much of it there is, from 0 to 1. */
const byAnimator =
  (looks: (share: number) => Record<string, string>): Transition =>
  ({ current, next, done }) => {
    const step = (position: number): void => {
      Object.assign(current.style, looks(1 - position));
      Object.assign(next.style, looks(position));
    };
    step(0);
    const animator = Animator.timeline(SECONDS, step);
    void animator.finished.then((isComplete) => isComplete && done());
    return () => {
      animator.delete();
      for (const page of [current, next]) Object.assign(page.style, looks(1));
    };
  };

export const TRANSITIONS = {
  None({ done }) {
    queueMicrotask(done);
    return () => {};
  },

  Wipe({ current, direction, done }) {
    const transit = new Transit({ objects: [current], duration: SECONDS });
    transit.addWipe('hide', direction);
    void transit.go().then((isComplete) => isComplete && done());
    return () => transit.delete();
  },

  Split({ current, done }) {
    const stopListening = current.onSignal('split,done', 'app', done);
    current.emit('split', 'app');
    return () => {
      stopListening();
      current.emit('join', 'app');
    };
  },

  Fade: byAnimator((share) => ({ opacity: `${share}` })),

  Resize: byAnimator((share) => ({ opacity: `${share}`, width: `${share * 100}%`, height: `${share * 100}%` })),
} satisfies Record<string, Transition>;
