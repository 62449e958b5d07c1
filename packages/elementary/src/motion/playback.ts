import { toEasing } from './curves.ts';
import { keepState, type Track } from './track.ts';

export interface Timing {
  /** The length of one leg. */
  milliseconds: number;
  /** A cycle is one leg, or with auto-reverse two. */
  legs: 1 | 2;
  cycles: number;
  curve(position: number): number;
}

/** Where a playback is: after how many cycles, in which leg, and at what share of that leg's time. */
interface Place {
  cycle: number;
  leg: number;
  share: number;
}

const START: Place = { cycle: 0, leg: 0, share: 0 };

/** The Web Animations of one run of a transit, kept in step. Repeats are theirs, so they need no main thread. */
export class Playback {
  /** Animates nothing and keeps the time, so that a transit needs no track. */
  readonly #lead = new Animation(new KeyframeEffect(null, null));
  #animations = new Map<Track, Animation>();
  readonly #onFinish: () => void;
  #timing: Timing;
  #easing = 'linear';
  /** The place that the animations' time 0 stands for. */
  #origin = START;
  #isReverted = false;
  #isPaused = false;

  constructor(timing: Timing, onFinish: () => void) {
    this.#timing = timing;
    this.#onFinish = onFinish;
    this.#lead.onfinish = () => this.#checkEnd();
    this.retime(timing);
  }

  get progress(): number {
    return this.#progressAt(this.#place);
  }

  get paused(): boolean {
    return this.#isPaused;
  }

  set paused(paused: boolean) {
    if (paused === this.#isPaused) return;
    this.#isPaused = paused;
    this.#playFrom(this.#place);
  }

  seek(share: number): void {
    this.#playFrom({ ...this.#place, share });
  }

  revert(): void {
    const place = this.#place;
    this.#isReverted = !this.#isReverted;
    this.#playFrom(place);
  }

  /** Goes on from the same place with other settings. `recount` forgets the cycles that have run. */
  retime(timing: Timing, recount = false): void {
    const hasRun = this.#lead.playState !== 'idle' && this.#timing.milliseconds > 0;
    const { cycle, leg, share } = hasRun ? this.#place : START;
    const { legs } = (this.#timing = timing);
    this.#easing = toEasing((position) => this.#progressAt(this.#placeAfter(position * legs, START, legs)));
    this.#playFrom({ cycle: recount ? 0 : cycle, leg: Math.min(leg, legs - 1), share });
  }

  /** `build` runs while no track does, so it sees the objects as they are without this playback. */
  setTracks(build: () => Track[]): void {
    this.#dropTracks(false);
    const animate = (track: Track): Animation => new Animation(new KeyframeEffect(track.target, track.keyframes));
    this.#animations = new Map(build().map((track) => [track, animate(track)]));
    this.#playFrom(this.#place);
  }

  stop(keepsState: boolean): void {
    this.#dropTracks(keepsState);
    this.#lead.cancel();
  }

  #checkEnd(): void {
    if (this.#lead.playState !== 'finished') return;
    const { cycle, leg } = this.#place;
    const isLastLeg = cycle + 1 >= this.#timing.cycles && leg + 1 >= this.#timing.legs;
    if (this.#isReverted && !isLastLeg) this.revert();
    else this.#onFinish();
  }

  #dropTracks(keepsState: boolean): void {
    const { progress } = this;
    for (const track of this.#animations.keys()) {
      if (keepsState) keepState(track, progress);
      else track.release?.();
    }
    for (const animation of this.#animations.values()) animation.cancel();
    this.#animations.clear();
  }

  /** The way back is the curve upside down, as in EFL, and not backwards in time as with CSS's `alternate`. */
  #progressAt({ leg, share }: Place): number {
    const progress = this.#timing.curve(share);
    return leg ? 1 - progress : progress;
  }

  get #place(): Place {
    const { milliseconds, legs, cycles } = this.#timing;
    const origin = this.#origin;
    const legsLeft = this.#isReverted ? 1 : Math.max(1, cycles - origin.cycle) * legs;
    const isOver = this.#lead.playState === 'finished' || milliseconds === 0;
    if (isOver && this.#isReverted) return origin;
    if (isOver) return { cycle: cycles < Infinity ? cycles - 1 : origin.cycle, leg: legs - 1, share: 1 };
    return this.#placeAfter((this.#lead.currentTime as number) / milliseconds, origin, legsLeft);
  }

  #placeAfter(legsRun: number, { cycle, leg }: Place, legsLeft: number): Place {
    const { legs } = this.#timing;
    const whole = Math.max(0, Math.min(Math.floor(legsRun), legsLeft - 1));
    const share = Math.min(1, legsRun - whole);
    return { cycle: cycle + Math.floor(whole / legs), leg: (leg + whole) % legs, share };
  }

  #playFrom({ cycle, leg, share }: Place): void {
    const { milliseconds, legs, cycles } = this.#timing;
    const isReverted = this.#isReverted;
    const origin = (this.#origin = { cycle, leg: isReverted ? leg : 0, share: 0 });
    const timing: OptionalEffectTiming = {
      duration: milliseconds * legs,
      iterationStart: origin.leg / legs,
      iterations: isReverted ? 1 / legs : milliseconds ? Math.max(1, cycles - cycle) : 1,
      easing: this.#easing,
      fill: 'both',
    };
    const time = (leg - origin.leg + share) * milliseconds;
    const hasEnded = isReverted ? time <= 0 : time >= timing.iterations! * milliseconds * legs;
    for (const animation of [this.#lead, ...this.#animations.values()]) {
      animation.effect!.updateTiming(timing);
      animation.playbackRate = isReverted ? -1 : 1;
      animation.currentTime = time;
      // `play` would rewind an animation that is at its end.
      if (this.#isPaused) animation.pause();
      else if (hasEnded) animation.finish();
      else animation.play();
      if (this.#isPaused) animation.currentTime = time;
    }
    // An animation that has never run need not report its end.
    if (hasEnded) setTimeout(() => this.#checkEnd());
  }
}
