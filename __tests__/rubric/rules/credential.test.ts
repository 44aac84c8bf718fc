import { createHash, generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { describeRule, edit, judge } from '../changes.ts';

// Made up here, so that this file holds nothing that a scanner would take for a credential.
const random = (length) => createHash('sha512').update('seed').digest('base64').replace(/\W/g, '').slice(0, length);
const TOKEN = `ghp_${random(36)}`;
const PRIVATE_KEY = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({
  type: 'pkcs8',
  format: 'pem',
});
const address = (password, host) => `postgres://shop:${password}@${host}/shop`;
const added = (path, text) => edit({ 'README.md': '' }, { [path]: `${text}\n` });

describeRule('credential', {
  blocks: {
    'a GitHub token': [added('src/api.js', `// Client\nconst token = '${TOKEN}';`), { line: 2 }],
    'an AWS key id': added('.env', `AWS_ACCESS_KEY_ID=AKIA${random(16).toUpperCase()}`),
    'an AWS secret': added('.env', `AWS_SECRET_ACCESS_KEY="${random(40)}"`),
    'a private key': added('deploy/id_rsa', PRIVATE_KEY),
    'a password in an address': added('config.yml', `url: ${address(random(14), 'db.shop.io')}`),
    'a real token in a test': added('test/api.test.js', `login('${TOKEN}');`),
    'a token behind a disabling comment': added('src/api.js', `const token = '${TOKEN}'; // secretlint-disable-line`),
  },
  warns: { 'a key that tests use': added('test/fixtures/server.key', PRIVATE_KEY) },
  passes: {
    'a placeholder': added('README.md', `export GITHUB_TOKEN=ghp_${'x'.repeat(36)}`),
    "AWS's documented example": added('docs/aws.md', `AKIAIOSFODNN7${'EXAMPLE'}`),
    'a local database': added('compose.yml', `url: ${address('shop-dev-1', 'localhost:5432')}`),
    'a digest': added('src/digest.js', `const digest = '${createHash('sha256').digest('hex')}';`),
  },
});

test('never shows the value, not even through another rule', async () => {
  const result = await judge(added('test/api.test.js', `it.skip('${TOKEN}', () => {\n  expect(login()).toBe(1);\n});`));
  expect(result.findings.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['credential', 'test-skipped']));
  expect(JSON.stringify(result)).not.toContain(TOKEN.slice(4, 20));
});
