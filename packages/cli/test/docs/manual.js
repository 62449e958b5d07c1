import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { marked } from 'marked';
import { ROOT } from '../support/install.js';

const NOT_RUN = /^<!-- not run: (.+) -->/;

const plainText = ({ tokens, text }) => tokens?.map(plainText).join('') ?? text;

/**
 * A page's headings, links and fenced examples. An example whose first line is `// NAME` is a file of that name, and
 * `<!-- not run: WHY -->` before one excuses it.
 */
function readPage(path) {
  const source = readFileSync(join(ROOT, path), 'utf8');
  const page = { path, anchors: [], links: [], examples: [] };
  const slugger = new Slugger();
  let excuse;
  let offset = 0;
  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === 'heading') page.anchors.push(slugger.slug(plainText(token)));
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'code' && token.lang) {
      offset = source.indexOf('```' + token.lang, offset) + 1;
      const name = /^\/\/ ([\w.-]+\.\w+)\b/.exec(token.text)?.[1];
      const place = `${path}:${source.slice(0, offset).split('\n').length}`;
      page.examples.push({ language: token.lang, code: token.text, name, place, excuse });
    }
    if (token.type !== 'space') excuse = NOT_RUN.exec(token.raw)?.[1];
  });
  return page;
}

const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`);
const paths = ['README.md', 'CONTRIBUTING.md', ...inDocs];

export const pages = paths.filter((path) => path.endsWith('.md')).map(readPage);
