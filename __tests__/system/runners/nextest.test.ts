import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { createTree, runIn } from '../../support/run-tests.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';

const path = [join(PROJECT_ROOT, '__tests__/system/node_modules/.python/bin')];
const crate = (name) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;

test('reads every result of nextest, and the documentation tests after it', async () => {
  const files = {
    'Cargo.toml': `${crate('my-app')}[workspace]\nmembers = ["inner"]\n`,
    'src/lib.rs': `/// \`\`\`\n/// my_app::add();\n/// \`\`\`\npub fn add() {}
      #[test] fn adds() {}
      #[test] fn differs() { assert_eq!(1, 2); }
      #[test] fn aborts() { std::process::abort(); }
      #[test] fn exits() { std::process::exit(0); }
      #[test] fn retried() { assert_eq!(std::env::var("NEXTEST_ATTEMPT").unwrap(), "2"); }`,
    'tests/a.rs': '#[test] fn x() {}',
    'inner/Cargo.toml': crate('inner'),
    'inner/src/main.rs': 'fn main() {} mod tests { #[test] fn adds() {} }',
  };
  const command = 'cargo nextest run --workspace --retries 1 --max-fail 1 && cargo test --doc';
  const { statuses, runners, complete, messageOf, result } = await runIn(files, command, { path });
  expect(statuses).toEqual({
    'inner/src/main.rs > tests::adds': 'passed',
    'src/lib.rs > adds': 'passed',
    'src/lib.rs > differs': 'assertion',
    'src/lib.rs > aborts': 'error',
    'src/lib.rs > exits': 'error',
    'src/lib.rs > retried': 'passed',
    'src/lib.rs > doc > add': 'passed',
    'tests/a.rs > x': 'passed',
  });
  expect({ runners, complete }).toEqual({ runners: ['cargo test', 'nextest'], complete: true });
  expect(messageOf('src/lib.rs > differs')).toMatch(/left: 1 right: 2$/);
  expect(result.exitCode).toBe(100);
});

test("reads and keeps the report of the project's own profile", async () => {
  const directory = createTree({
    'Cargo.toml': crate('app'),
    '.config/nextest.toml': '[profile.ci.junit]\npath = "junit.xml"\n',
    'src/lib.rs': '#[test] fn adds() {} #[test] fn exits() { std::process::exit(0); }',
  });
  const { statuses, complete } = await runIn({}, 'cargo nextest run --profile ci', { directory, path });
  expect(statuses).toEqual({ 'src/lib.rs > adds': 'passed', 'src/lib.rs > exits': 'error' });
  expect(complete).toBe(true);
  expect(existsSync(join(directory, 'target/nextest/ci/junit.xml'))).toBe(true);
});

test('a file that does not compile is named', async () => {
  const files = { 'Cargo.toml': crate('app'), 'src/lib.rs': '', 'tests/a.rs': '#[test] fn x() { app::gone(); }' };
  expect((await runIn(files, 'cargo nextest run', { path })).statuses).toEqual({ 'tests/a.rs': 'load' });
});
