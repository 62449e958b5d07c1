import { expect } from 'chai';
import { edjeSettings } from '../../index.ts';
import { afterTest, click, draw, spy, until } from '../../../test/browser/support/drawing.js';

/** A tenth of a second of 8-bit silence. */
function wave() {
  const words = (...values) => new Uint8Array(new Uint32Array(values).buffer);
  const text = (string) => new TextEncoder().encode(string);
  const format = words(16, 0x10001, 8000, 8000, 0x80001);
  const pieces = [text('RIFF'), words(836), text('WAVEfmt '), format, text('data'), words(800), Array(800).fill(128)];
  return Uint8Array.from(pieces.flatMap((piece) => [...piece]));
}

const options = {
  manual: true,
  files: [['tick.wav', wave()]],
  head: `sounds { tone: "beep" 440; sample { name: "tick" AS_IS; source: "tick.wav"; } }
    plugins { plugin { name: "buzz"; source: "feedback"; param: "TAP"; } }`,
  programs: `program { signal: "tone"; action: PLAY_TONE "beep" 5; }
    program { signal: "sample"; action: PLAY_SAMPLE "tick" 2; }
    program { signal: "plugin"; action: RUN_PLUGIN "buzz"; }`,
};

async function player(change) {
  const { edje, clock } = await draw('rect { "a"; desc { } }', options);
  change?.(edje.file);
  return (signal) => clock.advance(0, edje.emit(signal));
}

/** The nodes that start or stop from now on. */
function watch(method) {
  const nodes = [];
  for (const { prototype } of [OscillatorNode, AudioBufferSourceNode]) {
    const original = prototype[method];
    prototype[method] = function (...args) {
      nodes.push(this);
      original.apply(this, args);
    };
    afterTest(() => (prototype[method] = original));
  }
  return nodes;
}

describe('sound', () => {
  it('is silent until the user has acted', async () => {
    // Test drivers count as the user.
    Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false }, configurable: true });
    afterTest(() => delete navigator.userActivation);
    const started = watch('start');
    (await player())('tone');
    expect(started).to.eql([]);
  });

  it('plays tones and samples, and muting stops them', async () => {
    const [send, started] = [await player(), watch('start')];
    await click([50, 25]);
    send('sample');
    await until(() => started.length === 1);
    send('tone');
    expect([started[0].playbackRate.value, started[1].frequency.value]).to.eql([2, 440]);
    expect(started[0].buffer.duration).to.be.closeTo(0.1, 0.01);

    const stopped = watch('stop');
    edjeSettings.muted = true;
    afterTest(() => (edjeSettings.muted = false));
    send('tone');
    expect(stopped).to.include(started[1]);
    expect(started).to.have.length(2);
  });

  it('asks again at the next play for a bundled sample whose download failed', async () => {
    const [warnings, started, realFetch] = [spy(console, 'warn'), watch('start'), fetch];
    const answers = [new Response('Busy', { status: 503 }), new Response(wave())];
    globalThis.fetch = async (url, ...rest) => (url === '/tick.wav' ? answers.shift() : realFetch(url, ...rest));
    afterTest(() => (globalThis.fetch = realFetch));
    const send = await player(({ samples }) => (samples[0].asset = { type: 'audio/wav', url: '/tick.wav' }));
    await click([50, 25]);
    send('sample');
    await until(() => warnings.length > 0);
    expect([`${warnings}`.includes('/tick.wav gave 503'), started]).to.eql([true, []]);
    for (const count of [1, 2]) {
      send('sample');
      await until(() => started.length === count);
    }
  });
});

it("RUN_PLUGIN calls the page's hook, and warns where there is none", async () => {
  const [send, warnings, calls] = [await player(), spy(console, 'warn'), []];
  send('plugin');
  expect(warnings.join()).to.include('Nothing runs the plugin "buzz"');
  edjeSettings.runPlugin = (plugin) => calls.push(plugin);
  afterTest(() => (edjeSettings.runPlugin = undefined));
  send('plugin');
  expect(calls).to.eql([{ name: 'buzz', source: 'feedback', param: 'TAP' }]);
});
