import { theme } from '../../../src/widgets/button/index.ts';
import '../../../src/widgets/box/index.ts';
import '../../../src/widgets/theme/index.ts';
import { testAccess } from './access.js';
import { testDragging } from './dragging.js';
import { testEvents } from './events.js';
import { fixtures, popups } from './fixtures.js';
import { testForms } from './forms.js';
import { testLabel } from './label.js';
import { testLayout } from './layout.js';
import { testManners } from './manners.js';
import { testPages } from './pages.js';
import { testPopups } from './popups.js';
import { testTogether } from './together.js';

/** Runs the whole suite with the files of `base` as the theme. With none, that is the default theme. */
export function testUnderTheme(name, base) {
  describe(`under the ${name} theme`, () => {
    before(() => theme.setBase(...base));

    for (const fixture of fixtures.filter(({ themed }) => themed || base.length === 0)) {
      describe(fixture.name, () => {
        for (const test of [testForms, testEvents, testAccess, testLayout, testLabel, testDragging]) test(fixture);
        testManners(fixture, base.length === 0);
      });
    }

    for (const fixture of popups) describe(fixture.name, () => testPopups(fixture));

    describe('every widget', () => {
      testTogether(fixtures);
      testPages(fixtures, base);
    });
  });
}
