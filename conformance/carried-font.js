// Both pages use this for `--font carried`.
import { EdjeObject, loadEdje } from '../dist/browser/edje.js';

/** Makes the theme carry the real font under the names that themes use, and waits until the engine has read it. */
export async function carryRealFont(file) {
  const download = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());
  const [regular, bold] = await Promise.all(['/Regular.ttf', '/Bold.ttf'].map(download));
  const fonts = ['Sans', 'Serif', 'Mono', 'Monospace'].flatMap((family) =>
    [
      [family, regular],
      [`${family}:style=Bold`, bold],
      [`${family}:style=Bold Italic`, bold],
    ].map(([name, bytes]) => ({ name, file: name, asset: { type: 'font/ttf', bytes } })),
  );
  file.fonts.push(...fonts);

  const parts = fonts.map(({ name }) => `text { "${name}"; desc { text { text: "x"; font: "${name}"; size: 9; } } }`);
  const source = `collections { group { "fonts"; parts { ${parts.join(' ')} } } }`;
  const sampler = new EdjeObject({ ...(await loadEdje(new TextEncoder().encode(source))), fonts }, 'fonts');
  sampler.mount(document.body);
  await sampler.ready;
  sampler.destroy();
}
