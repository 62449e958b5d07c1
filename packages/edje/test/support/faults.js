import { readFileSync } from 'node:fs';

const THEME = readFileSync(new URL('../../../archive/test/fixtures/format-1.edjz', import.meta.url));
const PAGE = '<!doctype html><title>Not found</title>';

const startTheme = (response, then) =>
  response.writeHead(200, { 'content-length': THEME.length }).write(THEME.subarray(0, 100), then);

/** The modules that the server refuses for now, each to one browser: several share the server. */
const broken = new Set();

const keyOf = ({ headers }, path) => `${headers['user-agent']} ${path}`;

const ANSWERS = {
  theme: (response) => response.end(THEME),
  moved: (response) => response.writeHead(302, { location: 'theme' }).end(),
  status: (response, code) => response.writeHead(Number(code)).end(PAGE),
  page: (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE),
  unanswered: (response) => response.destroy(),
  dropped: (response) => startTheme(response, () => setTimeout(() => response.destroy(), 50)),
  stalled: (response) => startTheme(response),
  break: (response, path) => response.end(String(broken.add(keyOf(response.req, path)).size)),
  mend: (response, path) => response.end(String(broken.delete(keyOf(response.req, path)))),
};

/** Answers /faults/NAME?ARGUMENT, and requests for broken modules. Says whether it did. */
export function answerFault(request, response) {
  const [path, argument] = request.url.split('?');
  const answer = ANSWERS[/^\/faults\/(\w+)$/.exec(path)?.[1]];
  if (!answer && !broken.has(keyOf(request, path))) return false;
  response.statusCode = 200;
  response.setHeader('cache-control', 'no-store');
  if (answer) answer(response, argument);
  else response.writeHead(503).end();
  return true;
}

/** A test breaks these modules, so a browser must not keep them from an earlier test file. */
const BREAKABLE = /\/(zip\/read|eet\/struct|load\/small-features)\.ts$/;

/** Does the same for the browser tests' server. */
export async function faultMiddleware(context, next) {
  if (answerFault(context.req, context.res)) return void (context.respond = false);
  await next();
  // The test runner has the last word on cache-control, but a response that varies with everything is never reused.
  if (BREAKABLE.test(context.path)) context.set('vary', '*');
}
