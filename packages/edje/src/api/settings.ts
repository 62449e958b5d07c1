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

/** What holds for every `EdjeObject` on the page. */
export const edjeSettings = {
  /** For objects with no scale of their own. */
  get scale(): number {
    return pageSettings.scale;
  },
  set scale(scale: number) {
    pageSettings.scale = checked('scale', scale, Number.MIN_VALUE);
    invalidateAll();
  },

  /** The least seconds between two frames of motion. 0, the default, follows the display. */
  get frameTime(): number {
    return frameClock.frameTime;
  },
  set frameTime(seconds: number) {
    frameClock.frameTime = checked('frame time', seconds, 0);
  },

  /** Multiplies the length of transitions that are marked USE_DURATION_FACTOR. As in EFL: 0, or 1 with widgets. */
  get durationFactor(): number {
    return pageSettings.durationFactor ?? 0;
  },
  set durationFactor(factor: number) {
    pageSettings.durationFactor = checked('duration factor', factor, 0);
  },

  /** Picks among a theme's translations: "pt_BR" or "pt-BR". Empty leaves texts as written. */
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

  /** Called for every RUN_PLUGIN action, with the plugin's `name`, `source` and `param`. */
  get runPlugin(): PluginRunner | undefined {
    return pageSettings.runPlugin;
  },
  set runPlugin(run: PluginRunner | undefined) {
    pageSettings.runPlugin = run;
  },

  /** For objects with no perspective of their own. */
  get perspective(): Perspective | undefined {
    return pageSettings.perspective;
  },
  set perspective(perspective: Perspective | undefined) {
    pageSettings.perspective = perspective;
    invalidateAll();
  },

  /** Holds back all drawing until as many `thaw` calls. Returns how many are owed. */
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
