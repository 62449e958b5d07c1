// What every widget must do, under each of our themes. suite/README.md says how a widget joins.
import { testUnderTheme } from './suite/checklist.js';
import { PANEL } from './support/themes.js';

testUnderTheme('default', []);
testUnderTheme('panel', [PANEL]);
