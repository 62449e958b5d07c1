// What every widget must do, under each of our themes. suite/README.md says how a widget joins.
import { theme } from '../../src/widgets/button/index.ts';
import '../../src/widgets/box/index.ts';
import '../../src/widgets/theme/index.ts';
import { testAccess } from './suite/access.js';
import { testDragging } from './suite/dragging.js';
import { testEvents } from './suite/events.js';
import { fixtures, popups } from './suite/fixtures.js';
import { testForms } from './suite/forms.js';
import { testLabel } from './suite/label.js';
import { testLayout } from './suite/layout.js';
import { testManners } from './suite/manners.js';
import { testPages } from './suite/pages.js';
import { testPopups } from './suite/popups.js';
import { testTogether } from './suite/together.js';
import { PANEL } from './support/themes.js';

for (const [name, base] of Object.entries({ default: [], panel: [PANEL] })) {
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
