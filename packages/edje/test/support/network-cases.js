import { expect } from 'chai';
import { EdjeLoadError, loadEdje } from '../../src/index.ts';

export async function expectRefusal(loading, code, message) {
  const error = await loading.then(
    () => expect.fail('it loaded'),
    (reason) => reason,
  );
  expect(error).to.be.instanceOf(EdjeLoadError).and.include({ code });
  expect(error.message).to.match(message);
  return error;
}

/** Tests for Node and browsers alike. Each takes the URL at which faults.js answers. */
export const NETWORK_CASES = {
  async 'a theme loads by its bytes, also through a redirect'(base) {
    expect((await loadEdje(`${base}/moved`)).data.author).to.equal('Zoë');
    expect((await loadEdje(await fetch(`${base}/theme`))).data.author).to.equal('Zoë');
  },
  async 'an error status gives its code, and names the URL'(base) {
    await expectRefusal(
      loadEdje(`${base}/status?404`),
      'DOES_NOT_EXIST',
      /faults\/status\?404: the server answered 404/,
    );
    await expectRefusal(loadEdje(`${base}/status?403`), 'PERMISSION_DENIED', /answered 403/);
    await expectRefusal(loadEdje(`${base}/status?500`), 'GENERIC', /answered 500/);
  },
  async 'an error page that is served as 200 is named as one'(base) {
    await expectRefusal(loadEdje(`${base}/page`), 'UNKNOWN_FORMAT', /an HTML or XML page/);
  },
  async 'a dropped connection is reported, and the next load works'(base) {
    await expectRefusal(loadEdje(`${base}/unanswered`), 'GENERIC', /the request failed/);
    await expectRefusal(loadEdje(`${base}/dropped`), 'GENERIC', /the download broke off|the request failed/);
    expect((await loadEdje(`${base}/theme`)).groups).to.have.property('plain');
  },
  async 'aborting rejects with the reason, before or during the download'(base) {
    for (const signal of [AbortSignal.abort('early'), AbortSignal.timeout(50)]) {
      const error = await expectRefusal(loadEdje(`${base}/stalled`, { signal }), 'GENERIC', /aborted/);
      expect(error.cause).to.equal(signal.reason);
    }
  },
};
