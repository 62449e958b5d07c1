// Turns an example into the page that runs it.
import { build } from 'esbuild';
import { ROOT } from '../support/install.js';

const SCRIPT = '<script type="module" src="example.js"></script>';
const PACKAGE = './node_modules/elementary-dom/dist';

/** A line such as `edje.scale; // → 2` is held to what it says. */
const CLAIM = /^(.+); \/\/ → (.+)$/gm;
const CHECK = `function claim(what, found, said) {
  [found, said] = [JSON.stringify(found), JSON.stringify(said)];
  if (found !== said) console.error(what + ' is ' + found + ', not ' + said);
}`;

export const withClaims = (code) =>
  code.replace(CLAIM, (_, what, said) => `claim(${JSON.stringify(what)}, ${what}, ${said});`) + `\n${CHECK}`;

/** A script with no import follows on from the one before it. */
function wholeScript(example, examples) {
  const scripts = examples.slice(0, examples.indexOf(example) + 1).filter(({ language }) => /^jsx?$/.test(language));
  const first = scripts.findLastIndex(({ code }) => /^import /m.test(code));
  const code =
    first < 0
      ? example.code
      : scripts
          .slice(first)
          .map(({ code }) => code)
          .join('\n');
  return withClaims(code);
}

/** The package stays outside, for the import map, and so do .edc files, which the server compiles. */
async function bundle(contents) {
  const stdin = { contents, loader: 'jsx', resolveDir: ROOT };
  const options = { bundle: true, format: 'esm', jsx: 'automatic', write: false, logLevel: 'silent' };
  const { outputFiles } = await build({ stdin, external: ['elementary-dom', '*.edc'], ...options });
  return outputFiles[0].text;
}

/** Markup that loads nothing itself is shown in this page, which has every widget and the extensions that ship. */
export const MARKUP_PAGE = {
  'markup.html': '<!doctype html><script type="module" src="markup.js"></script><body>',
  'markup.js': `import { theme } from '${PACKAGE}/browser/elementary.js';
    await Promise.all(['custom', 'knob'].map((name) => theme.addExtension('${PACKAGE}/themes/' + name + '.edjz')));`,
};

export const isMarkup = ({ language, code }) => language === 'html' && !code.includes('elementary-dom/');

/** `entries` are the package's subpaths, such as "button". Gives `{ path: contents }`, with example.html among them. */
export async function filesFor(example, examples, entries) {
  const { language, code } = example;
  if (language === 'html') {
    const markup = (/^<!doctype/i.test(code) ? '' : '<!doctype html>') + code;
    // Only a module with an address can be waited for.
    const [inline, script] = /<script type="module">(.*?)<\/script>/s.exec(markup) ?? [SCRIPT, ''];
    return { 'example.html': markup.replace(inline, SCRIPT), 'example.js': script };
  }
  const imports = {
    'elementary-dom': `${PACKAGE}/esm/elementary.js`,
    ...Object.fromEntries(entries.map((name) => [`elementary-dom/${name}`, `${PACKAGE}/esm/${name}.js`])),
    '@lit/reactive-element': './node_modules/@lit/reactive-element/reactive-element.js',
    fflate: './node_modules/fflate/esm/browser.js',
  };
  // A theme's groups are drawn too, but for those that need the page's own EXTERNAL types.
  const script =
    language === 'edc'
      ? `import { EdjeObject, listGroups, loadEdje } from 'elementary-dom';
        const file = await loadEdje('./example.edc');
        for (const group of file.features.includes('external') ? [] : listGroups(file)) {
          const edje = new EdjeObject(file, group);
          edje.mount(document.body.appendChild(document.createElement('div')), { fit: true });
          await edje.ready;
        }`
      : await bundle(wholeScript(example, examples));
  return {
    ...(language === 'edc' && { 'example.edc': code }),
    'example.js': script,
    'example.html': `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script><body>${SCRIPT}`,
  };
}
