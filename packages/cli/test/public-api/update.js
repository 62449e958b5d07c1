import { writeFileSync } from 'node:fs';
import { ROOT } from '../support/install.js';
import { describeApi, SNAPSHOT } from './describe.js';

writeFileSync(SNAPSHOT, await describeApi(ROOT));
