import root from '../../jest.config.js';

export default {
  ...root.projects[0],
  rootDir: '../..',
  displayName: 'agent-clis',
  roots: ['<rootDir>/__tests__/agent-clis'],
  testPathIgnorePatterns: ['/node_modules/'],
  modulePathIgnorePatterns: ['<rootDir>/__tests__/agent-clis/node_modules'],
  testTimeout: 300_000,
  maxWorkers: 2,
};
