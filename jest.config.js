const shared = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/__tests__/support/transform.js' },
  globalSetup: '<rootDir>/__tests__/support/global-setup.js',
  globalTeardown: '<rootDir>/__tests__/support/global-teardown.js',
  roots: ['<rootDir>/__tests__'],
  modulePathIgnorePatterns: ['<rootDir>/__tests__/fixtures'],
};

export default {
  testTimeout: 180_000,
  maxWorkers: 2,
  // Tests start many processes, and each start is slower from a worker that has grown.
  workerIdleMemoryLimit: '200MB',
  workerGracefulExitTimeout: 5000,
  projects: [
    {
      ...shared,
      displayName: 'core',
      testMatch: ['**/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', '/__tests__/(system|agent-clis|fixtures)/'],
    },
    { ...shared, displayName: 'system', testMatch: ['**/__tests__/system/**/*.test.ts'] },
  ],
};
