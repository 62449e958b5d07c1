// Serves pages that `renderHtml` has drawn, for the browser tests.
import { text } from 'node:stream/consumers';

const STRICT = "default-src 'self'; img-src 'self' blob: data:; font-src 'self' blob: data:";
const files = new Map();

/** `base` and `extensions` list paths from the project's root, and `csp` is "nonce" or "link". */
async function render({ body, base = [], extensions = [], csp }) {
  const { renderHtml, Theme } = await import('../../../../dist/esm/server.js');
  const locate = (url) => `.${url}`;
  const theme = new Theme();
  await theme.setBase(...base.map(locate));
  for (const url of extensions) await theme.addExtension(locate(url));
  const link = ({ name, type, bytes }) => store(name, { type, body: Buffer.from(bytes) });
  const policy = csp && `${STRICT}; style-src ${csp === 'nonce' ? "'nonce-abc'" : "'self'"}`;
  const page = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Rendered</title>
    <script type="module" src="/packages/elementary/test/browser/pages/importer.js"></script></head><body>${body}`;
  const html = await renderHtml(page, { theme, locate, ...(csp && (csp === 'nonce' ? { nonce: 'abc' } : { link })) });
  return store(`page-${files.size}`, { type: 'text/html', body: html, policy });
}

function store(name, file) {
  files.set(`/rendered/${name}`, file);
  return `/rendered/${name}`;
}

/** A POST to /rendered is answered with the URL of the page. */
export async function renderedPagesMiddleware(context, next) {
  const file = files.get(context.path);
  if (context.path === '/rendered') context.body = await render(JSON.parse(await text(context.req)));
  else if (!file) return next();
  else {
    Object.assign(context, { body: file.body, type: file.type });
    if (file.policy) context.set('content-security-policy', file.policy);
  }
}
