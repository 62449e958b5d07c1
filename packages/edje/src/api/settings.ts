import type { ColorClass, SizeClass, TextClass } from '@elementary-dom/model';
import { frameClock } from '../clock/frame-clock.ts';
import { storeClass } from '../core/classes.ts';
import type { EdjeEvents } from '../core/instance.ts';
import { invalidateAll, liveRoots, pageSettings, type Perspective } from '../core/page-settings.ts';
import { announceLanguage } from '../lifecycle/lifecycle.ts';

type PluginRunner = (plugin: EdjeEvents['plugin']) => void;

function checked(name: string, value: number, least: number): number {
  if (value >= least && value < Infinity) return value;
  throw new RangeError(`A ${name} of ${value} is not possible.`);
}

/** These settings hold for every `EdjeObject` on the page. */
export const edjeSettings = {
  /** Objects with no scale of their own use this one. */
  get scale(): number {
    return pageSettings.scale;
  },
  set scale(scale: number) {
    pageSettings.scale = checked('scale', scale, Number.MIN_VALUE);
    invalidateAll();
  },

  /** This is the least seconds between two frames of motion. 0, the default, follows the display. */
  get frameTime(): number {
    return frameClock.frameTime;
  },
  set frameTime(seconds: number) {
    frameClock.frameTime = checked('frame time', seconds, 0);
    invalidateAll();
  },

  /**
   * This multiplies the length of transitions that are marked USE_DURATION_FACTOR. As in EFL, it is 0, or 1 with
   * widgets.
   */
  get durationFactor(): number {
    return pageSettings.durationFactor ?? 0;
  },
  set durationFactor(factor: number) {
    pageSettings.durationFactor = checked('duration factor', factor, 0);
  },

  /** A language such as "pt_BR" or "pt-BR" picks among a theme's translations. An empty one leaves texts as written. */
  get language(): string {
    return pageSettings.language;
  },
  set language(language: string) {
    pageSettings.language = language.replace('-', '_');
    liveRoots().forEach(announceLanguage);
    invalidateAll();
  },

  /** Silences PLAY_SAMPLE, PLAY_TONE and PLAY_VIBRATION. */
  get muted(): boolean {
    return pageSettings.muted;
  },
  set muted(muted: boolean) {
    pageSettings.muted = muted;
    if (muted) pageSettings.silence?.();
  },

  /** A password shows the character that was just typed for this many seconds. 0 never shows it, and `Infinity` has no limit. */
  get passwordShowLast(): number {
    return pageSettings.passwordShowLast;
  },
  set passwordShowLast(seconds: number) {
    pageSettings.passwordShowLast =
      seconds === Infinity ? seconds : checked("time to show a password's last character", seconds, 0);
  },

  /** This is called for every RUN_PLUGIN action, with the plugin's `name`, `source` and `param`. */
  get runPlugin(): PluginRunner | undefined {
    return pageSettings.runPlugin;
  },
  set runPlugin(run: PluginRunner | undefined) {
    pageSettings.runPlugin = run;
  },

  /** Objects with no perspective of their own use this one. */
  get perspective(): Perspective | undefined {
    return pageSettings.perspective;
  },
  set perspective(perspective: Perspective | undefined) {
    pageSettings.perspective = perspective;
    invalidateAll();
  },

  /** Holds back all drawing until `thaw` has been called as often. Returns how many calls of `thaw` are owed. */
  freeze(): number {
    return ++pageSettings.frozen;
  },
  thaw(): number {
    if (pageSettings.frozen > 0 && --pageSettings.frozen === 0) invalidateAll();
    return pageSettings.frozen;
  },

  /** Overrides the files' class of this name. `undefined` removes the override. */
  setColorClass(name: string, colors: ColorClass | undefined): void {
    storeClass(pageSettings, 'colorClasses', name, colors);
    invalidateAll();
  },
  setTextClass(name: string, font: TextClass | undefined): void {
    storeClass(pageSettings, 'textClasses', name, font);
    invalidateAll();
  },
  setSizeClass(name: string, bounds: SizeClass | undefined): void {
    storeClass(pageSettings, 'sizeClasses', name, bounds);
    invalidateAll();
  },
};
