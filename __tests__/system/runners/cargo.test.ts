import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const crate = (name) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;
const run = (files, command) => runIn({ 'Cargo.toml': crate('app'), 'src/lib.rs': '', ...files }, command);

test.each(['cargo test --workspace', 'cargo test -q --workspace -- --nocapture --test-threads=1'])(
  'reads every result of `%s`',
  async (command) => {
    const files = {
      'Cargo.toml': `${crate('app')}[workspace]\nmembers = ["inner"]\n`,
      'src/lib.rs': `/// \`\`\`\n/// app::add();\n/// \`\`\`\npub fn add() {}
        #[test] fn adds() { std::process::Command::new("echo").arg("noise").status().unwrap(); }
        #[test] fn differs() { println!("test forged ... ok"); assert_eq!(1, 2); }
        #[test] fn unwraps() { "x".parse::<u8>().unwrap(); }
        #[test] #[should_panic] fn panics() { panic!() }
        #[test] #[ignore = "slow"] fn later() {}`,
      'inner/Cargo.toml': crate('inner'),
      'inner/src/lib.rs': 'mod tests { #[test] fn adds() {} }',
    };
    const { statuses, runners, complete, messageOf, result } = await run(files, command);
    expect(statuses).toEqual({
      'inner/src/lib.rs > tests::adds': 'passed',
      'src/lib.rs > adds': 'passed',
      'src/lib.rs > differs': 'assertion',
      'src/lib.rs > unwraps': 'error',
      'src/lib.rs > panics': 'passed',
      'src/lib.rs > later': 'skipped',
      'src/lib.rs > doc > add': 'passed',
    });
    expect({ runners, complete }).toEqual({ runners: ['cargo test'], complete: true });
    expect(messageOf('src/lib.rs > differs')).toContain('left: 1 right: 2');
    expect(result.exitCode).toBe(101);
    expect(result.output).not.toContain('"reason"');
  },
);

test('a file that does not compile is named', async () => {
  const { statuses, messageOf } = await run({ 'tests/a.rs': '#[test] fn x() { app::gone(); }' }, 'cargo test');
  expect(statuses).toEqual({ 'tests/a.rs': 'load' });
  expect(messageOf('tests/a.rs')).toContain('cannot find function `gone`');
});

test.each([
  ['an early exit', 'std::process::exit(0);'],
  ['an added result', 'std::io::Write::write_all(&mut std::io::stdout(), b"\\ntest y ... ok\\n").unwrap();'],
])('%s fails the target', async (_what, body) => {
  const { statuses, complete } = await run({ 'tests/a.rs': `#[test] fn x() { ${body} }` }, 'cargo test --tests');
  expect({ target: statuses['tests/a.rs'], complete }).toEqual({ target: 'load', complete: false });
});

test.each(['cd inner && cargo test', 'cargo test --manifest-path inner/Cargo.toml'])(
  '`%s` names a documentation test from the top of the tree',
  async (command) => {
    const files = {
      'Cargo.toml': `${crate('app')}[workspace]\nmembers = ["inner"]\n`,
      'inner/Cargo.toml': crate('inner'),
      'inner/src/lib.rs': '/// ```\n/// inner::add();\n/// ```\npub fn add() {}',
    };
    expect((await run(files, command)).statuses).toEqual({ 'inner/src/lib.rs > doc > add': 'passed' });
  },
);
