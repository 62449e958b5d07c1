import type { ColorClass, SizeClass, TextClass } from '@elementary-dom/model';
import { storeClass } from '../core/classes.ts';
import type { EdjeEvents } from '../core/instance.ts';
import { announceLanguage } from '../core/lifecycle.ts';
import { invalidateAll, liveRoots, shared, type Perspective } from '../core/shared.ts';

type PluginRunner = (plugin: EdjeEvents['plugin']) => void;

function checked(name: string, value: number, least: number): number {
  if (value >= least && value < Infinity) return value;
  throw new RangeError(`A ${name} of ${value} is not possible.`);
}

/** What holds for every `EdjeObject` on the page. */
export const edjeSettings = {
  /** For objects with no scale of their own. */
  get scale(): number {
    return shared.scale;
  },
  set scale(scale: number) {
    shared.scale = checked('scale', scale, Number.MIN_VALUE);
    invalidateAll();
  },

  /** The least seconds between two frames of motion. 0, the default, follows the display. */
  get frameTime(): number {
    return shared.frameTime;
  },
  set frameTime(seconds: number) {
    shared.frameTime = checked('frame time', seconds, 0);
  },

  /** Multiplies the length of transitions that are marked USE_DURATION_FACTOR. As in EFL: 0, or 1 with widgets. */
  get durationFactor(): number {
    return shared.durationFactor ?? 0;
  },
  set durationFactor(factor: number) {
    shared.durationFactor = checked('duration factor', factor, 0);
  },

  /** Picks among a theme's translations: "pt_BR" or "pt-BR". Empty leaves texts as written. */
  get language(): string {
    return shared.language;
  },
  set language(language: string) {
    shared.language = language.replace('-', '_');
    liveRoots().forEach(announceLanguage);
    invalidateAll();
  },

  /** Silences PLAY_SAMPLE, PLAY_TONE and PLAY_VIBRATION. */
  get muted(): boolean {
    return shared.muted;
  },
  set muted(muted: boolean) {
    shared.muted = muted;
    if (muted) shared.silence?.();
  },

  /** Called for every RUN_PLUGIN action, with the plugin's `name`, `source` and `param`. */
  get runPlugin(): PluginRunner | undefined {
    return shared.runPlugin;
  },
  set runPlugin(run: PluginRunner | undefined) {
    shared.runPlugin = run;
  },

  /** For objects with no perspective of their own. */
  get perspective(): Perspective | undefined {
    return shared.perspective;
  },
  set perspective(perspective: Perspective | undefined) {
    shared.perspective = perspective;
    invalidateAll();
  },

  /** Holds back all drawing until as many `thaw` calls. Returns how many are owed. */
  freeze(): number {
    return ++shared.frozen;
  },
  thaw(): number {
    if (shared.frozen > 0 && --shared.frozen === 0) invalidateAll();
    return shared.frozen;
  },

  /** Overrides the files' class of this name. `undefined` removes the override. */
  setColorClass(name: string, colors: ColorClass | undefined): void {
    storeClass(shared, 'colorClasses', name, colors);
    invalidateAll();
  },
  setTextClass(name: string, font: TextClass | undefined): void {
    storeClass(shared, 'textClasses', name, font);
    invalidateAll();
  },
  setSizeClass(name: string, bounds: SizeClass | undefined): void {
    storeClass(shared, 'sizeClasses', name, bounds);
    invalidateAll();
  },
};
