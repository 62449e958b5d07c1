import { MAX_SOUND_SECONDS, MAX_VOICES, type NamedAsset } from '@elementary-dom/model';
import { pageSettings } from '../../core/page-settings.ts';
import { clamp } from '../../util/numbers.ts';
import { warn } from '../../util/report.ts';

const TONE_VOLUME = 0.2;
/** A tone fades out for this long, because one that stops at once clicks. */
const TONE_FADE_SECONDS = 0.01;
const PULSE_MILLISECONDS = 30;
const MOST_PULSES = 10;

let context: AudioContext | undefined;
const buffers = new WeakMap<NamedAsset, Promise<AudioBuffer | undefined>>();
const voices = new Set<AudioScheduledSourceNode>();

/**
 * A browser would hold sounds back until the user acts, and then play them all at once. So early sounds are dropped.
 */
const mayPlay = (): boolean => !pageSettings.muted && !!globalThis.navigator?.userActivation?.hasBeenActive;

function silence(): void {
  for (const voice of voices) voice.stop();
}

function play(voice: AudioScheduledSourceNode, seconds: number): void {
  if (voices.size >= MAX_VOICES)
    return warn('limit', `A theme plays over ${MAX_VOICES} sounds at once; further ones are dropped.`);
  voices.add(voice);
  voice.onended = () => voices.delete(voice);
  pageSettings.silence = silence;
  if (context!.state === 'suspended') void context!.resume();
  voice.start();
  voice.stop(context!.currentTime + seconds);
}

async function decode(sample: NamedAsset): Promise<AudioBuffer | undefined> {
  const { name, asset } = sample;
  const { url, bytes } = asset;
  try {
    const response = url ? await fetch(url) : undefined;
    if (response?.ok === false) throw new Error(`${url} gave ${response.status}.`);
    // Decoding takes the buffer away from its owner, so it is given a copy.
    return await context!.decodeAudioData((await response?.arrayBuffer()) ?? new Uint8Array(bytes!).buffer);
  } catch (error) {
    warn('sound', `The sample "${name}" cannot be played. ${(error as Error).message}`);
    // The next play asks the network again.
    if (url) buffers.delete(sample);
    return undefined;
  }
}

export function playSample(sample: NamedAsset, speed: number): void {
  if (!mayPlay()) return;
  const audio = (context ??= new AudioContext());
  if (!buffers.has(sample)) buffers.set(sample, decode(sample));
  void buffers.get(sample)!.then((buffer) => {
    if (!buffer || !mayPlay()) return;
    const voice = new AudioBufferSourceNode(audio, { buffer, playbackRate: speed > 0 ? Math.min(speed, 100) : 1 });
    voice.connect(audio.destination);
    play(voice, MAX_SOUND_SECONDS);
  });
}

export function playTone(frequency: number, seconds: number): void {
  if (!mayPlay() || !(seconds > 0)) return;
  const audio = (context ??= new AudioContext());
  const length = clamp(seconds, TONE_FADE_SECONDS, MAX_SOUND_SECONDS);
  const voice = new OscillatorNode(audio, { frequency: clamp(frequency, 0, audio.sampleRate / 2) });
  const volume = new GainNode(audio, { gain: TONE_VOLUME });
  volume.gain.setTargetAtTime(0, audio.currentTime + length - TONE_FADE_SECONDS, TONE_FADE_SECONDS / 4);
  voice.connect(volume).connect(audio.destination);
  play(voice, length);
}

/** A theme's vibration files are in formats of one device or another, so each play is a short pulse. */
export function vibrate(repeats: number): void {
  const pulses = clamp(Math.trunc(repeats) || 1, 1, MOST_PULSES);
  if (mayPlay()) navigator.vibrate?.(Array<number>(pulses * 2 - 1).fill(PULSE_MILLISECONDS));
}
