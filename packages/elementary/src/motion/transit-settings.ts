import { finite, oneOf, seconds } from '../support/checks.ts';
import { mapPosition, prefersReducedMotion, TWEEN_MODES, type TweenMode } from './curves.ts';
import { EffectList } from './effect-list.ts';
import type { Timing } from './playback.ts';

export const SETTINGS = [
  'duration',
  'repeatTimes',
  'autoReverse',
  'tweenMode',
  'tweenFactors',
  'eventsEnabled',
  'smooth',
  'keepFinalState',
] as const;

export type Setting = (typeof SETTINGS)[number];

/** A transit's settings. All of them may be changed while it runs. */
export abstract class TransitSettings extends EffectList {
  /** Whether the objects stay as the transit leaves them, until `Transit.restore`. */
  keepFinalState = false;

  readonly #values = {
    duration: 0,
    repeatTimes: 0,
    autoReverse: false,
    tweenMode: 'linear' as TweenMode,
    tweenFactors: [1, 0] as readonly number[],
    eventsEnabled: false,
    smooth: true,
  };

  /** The seconds that one pass takes. */
  get duration(): number {
    return this.#values.duration;
  }

  set duration(duration: number) {
    this.#set('duration', seconds('duration', duration));
  }

  /** How often it runs after the first time; a negative number for ever. Setting it starts the count afresh. */
  get repeatTimes(): number {
    return this.#values.repeatTimes;
  }

  set repeatTimes(times: number) {
    if (times !== Infinity) finite('repeatTimes', times);
    this.#set('repeatTimes', Math.trunc(times));
  }

  /** Whether each pass from 0 to 1 is followed by one from 1 to 0. */
  get autoReverse(): boolean {
    return this.#values.autoReverse;
  }

  set autoReverse(reverses: boolean) {
    this.#set('autoReverse', !!reverses);
  }

  get tweenMode(): TweenMode {
    return this.#values.tweenMode;
  }

  set tweenMode(mode: TweenMode) {
    this.#set('tweenMode', oneOf('tween mode', mode, Object.keys(TWEEN_MODES)));
  }

  /** The tween mode's own numbers, up to four. */
  get tweenFactors(): readonly number[] {
    return this.#values.tweenFactors;
  }

  set tweenFactors(factors: readonly number[]) {
    finite('tweenFactors', ...factors);
    this.#set('tweenFactors', Object.freeze([...factors]));
  }

  /** Whether the objects take the user's input while it runs. */
  get eventsEnabled(): boolean {
    return this.#values.eventsEnabled;
  }

  set eventsEnabled(enabled: boolean) {
    this.#set('eventsEnabled', !!enabled);
  }

  /** `false` scales images by their nearest pixel while it runs. */
  get smooth(): boolean {
    return this.#values.smooth;
  }

  set smooth(smooth: boolean) {
    this.#set('smooth', !!smooth);
  }

  protected get timing(): Timing {
    const { duration, repeatTimes, autoReverse, tweenMode, tweenFactors } = this.#values;
    return {
      milliseconds: prefersReducedMotion() ? 0 : duration * 1000,
      legs: autoReverse ? 2 : 1,
      cycles: repeatTimes < 0 ? Infinity : repeatTimes + 1,
      curve: (position) => mapPosition(position, TWEEN_MODES[tweenMode], tweenFactors),
    };
  }

  protected abstract settingChanged(name: Setting): void;

  #set<Name extends Setting>(name: Name, value: TransitSettings[Name]): void {
    Object.assign(this.#values, { [name]: value });
    this.settingChanged(name);
  }
}
