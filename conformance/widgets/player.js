// Our side of the widgets suite.
import { BrowserPlayer, takePicture } from '../browser.js';

/** The window is as in probe.c. */
export const WINDOW = { width: 400, height: 320 };

export class WidgetPlayer extends BrowserPlayer {
  constructor(options) {
    super(options, 'widgets/page.html');
  }

  async playOnPage(page, { testCase, size, pictureSize: [width, height] }) {
    if (page.viewport().width !== WINDOW.width) {
      await page.setViewport(WINDOW);
      // Widgets are compared at rest, and this takes them there at once.
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    }
    await page.evaluate((...args) => window.addWidget(...args), testCase, size);
    if (testCase.script) await page.evaluate(testCase.script);
    const seen = await page.evaluate((...args) => window.measureWidget(...args), testCase, size);
    return { ...seen, pixels: await takePicture(page, { x: 0, y: 0, width, height }) };
  }
}
