import { nodeTestCases } from '../../support/node-test-cases.ts';

nodeTestCases([]);
