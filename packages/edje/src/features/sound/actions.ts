import { lookUp } from '@elementary-dom/model';
import type { Hooks } from '../../core/hooks.ts';
import type { Instance } from '../../core/instance.ts';
import { pageSettings } from '../../core/page-settings.ts';
import { callSafely, warn } from '../../util/report.ts';
import { playSample, playTone, vibrate } from './audio.ts';

function warnOfMissing({ plan }: Instance, kind: string, name: unknown): void {
  warn('missing', `Group "${plan.name}" uses the ${kind} "${name}", which its file does not have.`);
}

export const SOUND_ACTIONS: Hooks['actions'] = {
  PLAY_SAMPLE: (instance, { args: [name, speed] }) => {
    const sample = instance.file.samples.find((each) => each.name === name);
    if (sample) playSample(sample, Number(speed));
    else warnOfMissing(instance, 'sample', name);
  },

  PLAY_TONE: (instance, { args: [name, seconds] }) => {
    const frequency = lookUp(instance.file.tones, `${name}`);
    if (frequency === undefined) warnOfMissing(instance, 'tone', name);
    else playTone(frequency, Number(seconds));
  },

  PLAY_VIBRATION: (_instance, { args: [, repeats] }) => vibrate(Number(repeats)),

  RUN_PLUGIN: (instance, { args: [name] }) => {
    const found = lookUp(instance.file.plugins, `${name}`);
    if (!found) return warnOfMissing(instance, 'plugin', name);
    const plugin = { name: `${name}`, ...found };
    instance.root.notify('plugin', plugin);
    if (pageSettings.runPlugin) callSafely(pageSettings.runPlugin, plugin);
    else if (!instance.root.eventListeners?.some(([event]) => event === 'plugin')) {
      warn(
        'plugin',
        `Nothing runs the plugin "${name}". Set edjeSettings.runPlugin, or listen for "plugin" on the object.`,
      );
    }
  },
};
