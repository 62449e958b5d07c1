import { build } from 'esbuild';
import { widgetFiles } from '../../build/widgets.js';

/** The widgets that the shared suite runs over: those that `WIDGETS=button,check` names, or else all. */
export function chosenWidgets() {
  const all = Object.keys(widgetFiles('fixture.js'));
  const chosen = process.env.WIDGETS?.split(',') ?? all;
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`WIDGETS names "${unknown}", which is none of ${all.join(', ')}.`);
  return chosen;
}

/** Fixtures import the helpers for real input, which work only in the browser tests' own runner. */
const withoutInput = {
  name: 'without-input',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /support\/browser\.js$/ }, () => ({ path: 'input', namespace: 'empty' }));
    onLoad({ filter: /^input$/, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** A script that registers those widgets, and leaves their fixtures in the global `fixtures`. */
export async function bundleFixtures() {
  const names = chosenWidgets();
  const imports = names.map((name, index) => `import item${index} from '../../src/widgets/${name}/fixture.js';`);
  const contents = `${imports.join('\n')}\nglobalThis.fixtures = [${names.map((_, index) => `item${index}`)}].flat();`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const banner = { js: 'var afterEach = () => {};' };
  const { outputFiles } = await build({
    stdin,
    banner,
    plugins: [withoutInput],
    bundle: true,
    target: 'es2022',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}
