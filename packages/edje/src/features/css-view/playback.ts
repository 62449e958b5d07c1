// The browser plays a group's transitions. This file steers them where the group's time is not the page's.
import type { CssGroup } from '../../core/css-group.ts';
import type { Instance } from '../../core/instance.ts';
import { lengthOfTransition, type RunningTransition } from '../../core/playback.ts';

/**
 * Starting a transition costs the browser about a millisecond, so that hundreds of short ones would be over before their
 * first frame. Of those that are this short and start together, only so many are played.
 */
const SHORT_SECONDS = 0.25;
const MOST_SHORT_AT_ONCE = 24;

const crowd = { frame: -1, count: 0 };

/** Decides which of the transitions that have just begun the browser is to play, and returns those. */
export function admitTransitions({ playback, clock }: Instance): RunningTransition[] {
  return [...playback!.running].filter((running) => {
    if (running.isPlayed !== undefined) return false;
    const isShort = clock.followsDisplay && lengthOfTransition(running) <= SHORT_SECONDS;
    if (isShort && crowd.frame !== clock.frame) Object.assign(crowd, { frame: clock.frame, count: 0 });
    return (running.isPlayed = !isShort || ++crowd.count <= MOST_SHORT_AT_ONCE);
  });
}

/** This is when, by its group's clock, each animation that is being steered began. */
const starts = new WeakMap<Animation, number>();

/** Holds each of the group's own animations at the time of its clock, or lets it run on, or with no playback ends it. */
export function steerAnimations({ playback, clock, paused }: Instance, { id }: CssGroup, root: HTMLElement): void {
  const now = playback && paused ? playback.pausedAt : clock.now;
  for (const animation of root.getAnimations?.({ subtree: true }) ?? []) {
    const { target } = animation.effect as KeyframeEffect;
    if (target!.closest(`.${id}`) !== root || !target!.closest(`[class^="${id}-"]`)) continue;
    if (target!.localName !== 'feFlood' && !target!.getAttribute('class')?.startsWith(`${id}-`)) continue;
    if (!playback) animation.finish();
    else if (clock.keepsDisplayPace) animation[paused ? 'pause' : 'play']();
    else {
      if (!starts.has(animation)) starts.set(animation, [...playback.running].at(-1)!.start);
      animation.pause();
      animation.currentTime = (now - starts.get(animation)!) * 1000;
    }
  }
}
