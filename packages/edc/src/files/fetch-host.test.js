import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { compileEdc, fetchHost } from '../index.ts';

const usingImage = (name) => `collections.group { "g"; parts.image { "i"; desc.image.normal: "${name}"; } }`;
const USES = {
  include: (name) => `#include "${name}"`,
  image: (name) => `images.image: "${name}" COMP; ${usingImage(name)}`,
  'undeclared image': usingImage,
  font: (name) => `fonts.font: "${name}" "f";`,
};

/** "/USE/NAME.edc" is a theme that uses the file NAME, and that file fails in the way that its name says. */
const server = createServer((request, response) => {
  const [, use, name] = decodeURI(request.url).split('/');
  if (name.endsWith('.edc')) response.end(USES[use](name.slice(0, -'.edc'.length)));
  else if (name === 'dropped') request.socket.destroy();
  else if (name === 'cut') response.writeHead(200, { 'content-length': 99 }).write('#', () => response.destroy());
  else response.writeHead(Number(name)).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
after(() => server.close().closeAllConnections());

async function errorFor(use, name) {
  const base = new URL(`http://127.0.0.1:${server.address().port}/${use}/`);
  const { diagnostics } = await compileEdc(`${name}.edc`, fetchHost(base));
  return { url: new URL(name, base).href, ...diagnostics.find(({ severity }) => severity === 'error') };
}

for (const use of Object.keys(USES)) {
  test(`a network fault on a theme's ${use} has its own code, and names the URL`, async () => {
    for (const [name, expectedCode, reason] of [
      ['503', 'GENERIC', /answered 503/],
      ['403', 'PERMISSION_DENIED', /answered 403/],
      ['dropped', 'GENERIC', /connection was lost/],
      ['cut', 'GENERIC', /broke off/],
    ]) {
      const { url, code, message, location } = await errorFor(use, name);
      assert.match(message, reason);
      assert.ok(message.includes(url), message);
      assert.deepEqual([code, location.line], [expectedCode, 1]);
    }
  });
}

test('an include that the server does not have does not exist', async () => {
  assert.equal((await errorFor('include', '404')).code, 'DOES_NOT_EXIST');
});
