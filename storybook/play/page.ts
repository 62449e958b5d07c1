// The page of `edje play`: the theme browser, following one file.
import type { PlayStatus } from '@elementary-dom/cli/play/server';
import { loadEdje } from '@elementary-dom/elementary';
import '../tools/browser/theme-browser.ts';
import '../tools/tokens.css';

const browser = document.querySelector('theme-browser')!;
let shownVersion: number | undefined;

async function show({ name, group, version, errors, warnings }: PlayStatus): Promise<void> {
  document.title = `${name} · edje play`;
  browser.only = name;
  browser.report = { errors, warnings };
  if (version === shownVersion) return;
  try {
    await browser.stack.put({ name, layer: 'overlay', file: await loadEdje('/theme') });
    if (shownVersion === undefined) browser.select(name, group);
    shownVersion = version;
  } catch (error) {
    browser.report = { errors: [...errors, (error as Error).message], warnings };
  }
}

// One at a time, so that a slow load cannot overtake a later one.
let queue = Promise.resolve();
const events = new EventSource('/events');
events.onmessage = ({ data }) => (queue = queue.then(() => show(JSON.parse(data) as PlayStatus)));
events.onerror = () => (browser.report = { errors: [], warnings: ['edje play has stopped, so saves no longer show.'] });
