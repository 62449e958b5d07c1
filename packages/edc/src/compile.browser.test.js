import { EdjeObject, loadEdje } from '@elementary-dom/edje';
import { expect } from 'chai';

const CASES = '/packages/edc/test/cases';
const requests = () => performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname);
const failureOf = (source) =>
  loadEdje(source).then(
    () => expect.fail('it loaded'),
    (error) => error,
  );

describe('the compiler in a page', () => {
  it('is fetched only when an .edc is, and takes includes from beside that file', async () => {
    const isCompiler = (path) => path.includes('/edc/src/') && !path.endsWith('.test.js');
    performance.setResourceTimingBufferSize(5000);
    expect(requests().filter(isCompiler)).to.deep.equal([]);
    const file = await loadEdje(`${CASES}/native-preprocessor.edc?version=2`);
    expect(new EdjeObject(file, 'g').minSize()).to.deep.equal({ width: 4, height: 14 });
    expect(requests().filter(isCompiler)).not.to.be.empty;
    expect(requests().filter((path) => path.endsWith('.h'))).to.deep.equal([`${CASES}/files/shared.h`]);
  });

  it('takes images and data from beside it too', async () => {
    const { images, data } = await loadEdje(`${CASES}/native-resources.edc`);
    const { width } = await createImageBitmap(new Blob([images[2].asset.bytes]));
    expect([width, data.note]).to.deep.equal([64, 'two\nlines\n']);
  });

  it('rejects with each error and its line', async () => {
    const { code, message, cause } = await failureOf(`${CASES}/script-errors.edc`);
    expect(code).to.equal('CORRUPT_FILE');
    expect(message).to.contain('script-errors.edc:6:18: error:');
    expect(cause).to.have.length(3);
  });

  it("asks for nothing outside the theme's folder", async () => {
    const { message } = await failureOf(`${CASES}/files/outside.edci`);
    expect(message.match(/outside the theme's folder/g)).to.have.length(2);
    expect(requests().filter((path) => path.endsWith('wedge.svg'))).to.deep.equal([]);
  });
});
