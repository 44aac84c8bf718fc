import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createScrubber } from '../../src/process/secrets.ts';

const SECRET = 'dummy-0123456789+/"abc';

test.each([
  'ANTHROPIC_API_KEY',
  'GH_TOKEN',
  'INPUT_GITHUB-TOKEN',
  'AWS_SECRET_ACCESS_KEY',
  'PGPASSWORD',
  'SIGNING_KEY',
])('masks the value of %s', (name) =>
  expect(createScrubber({ [name]: SECRET })(`a ${SECRET} b ${SECRET}`)).toBe('a *** b ***'),
);

test.each([
  ['PWD', '/home/user/project'],
  ['MAX_OUTPUT_TOKENS', '100000000'],
  ['TOKEN_URL', 'https://example.com/token'],
  ['GOOGLE_APPLICATION_CREDENTIALS', '/etc/keys/account.json'],
  ['POSTGRES_PASSWORD', 'postgres'],
  ['TOKENIZERS_PARALLELISM', 'disabled-always'],
  ['API_KEY', 'test'],
  ['REMOTE', 'ssh://git@example.com/repo'],
])('leaves %s=%s alone', (name, value) => expect(createScrubber({ [name]: value })(value)).toBe(value));

test('masks named variables, given values and passwords in URLs', () => {
  const env = { MINE: 'abcdefgh', DATABASE_URL: 'postgres://app:s3cr3t-pass@db/app' };
  const scrub = createScrubber(env, { names: ['MINE', 'UNSET'], values: ['from-a-file', ''] });
  expect(scrub(`abcdefgh from-a-file ${env.DATABASE_URL}`)).toBe('*** *** postgres://app:***@db/app');
});

test('masks a secret in JSON and in a URL', () => {
  expect(createScrubber({ API_KEY: SECRET })(`${JSON.stringify(SECRET)} ?k=${encodeURIComponent(SECRET)}`)).toBe(
    '"***" ?k=***',
  );
});

test('masks the lines of a key in a diff, which keeps its shape', () => {
  const lines = ['-----BEGIN DUMMY-----', 'A1'.repeat(32), 'B2'.repeat(32), '-----END DUMMY-----'];
  const diff = lines.map((line) => `+${line}\n`).join('');
  expect(createScrubber({ DEPLOY_KEY: lines.join('\n') })(diff)).toBe(`+${lines[0]}\n+***\n+***\n+${lines[3]}\n`);
});

test('overlapping secrets leave no remainder', () => {
  expect(createScrubber({}, { values: ['aaaa1111bbbb', 'bbbb2222cccc'] })('<aaaa1111bbbb2222cccc>')).toBe('<***>');
});

test('masks a secret at any position inside base64', () => {
  const secret = fc.stringMatching(/^[!-~]{12,60}$/);
  const property = fc.property(fc.string(), secret, fc.string(), (before, value, after) => {
    const scrubbed = createScrubber({}, { values: [value] })(Buffer.from(before + value + after).toString('base64'));
    expect(scrubbed).toContain('***');
    expect(scrubbed.length).toBeLessThanOrEqual(((before.length + after.length) * 4) / 3 + 9);
  });
  fc.assert(property, { seed: 1 });
});
