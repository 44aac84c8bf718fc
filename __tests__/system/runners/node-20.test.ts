import { join } from 'node:path';
import { nodeTestCases } from '../../support/node-test-cases.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';

nodeTestCases([join(PROJECT_ROOT, '__tests__/system/node_modules/.bin')]);
