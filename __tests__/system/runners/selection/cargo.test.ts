import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../../../support/scratch.ts';
import { markingProject, NOTHING } from '../../../support/selection.ts';

const crate = (name) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;
const { select } = markingProject(
  {
    'Cargo.toml': `${crate('app')}[workspace]\nmembers = ["inner"]\n`,
    'src/lib.rs': `/// \`\`\`\n/// app::mark("doc");\n/// \`\`\`\npub fn mark(name: &str) {
        let file = std::fs::OpenOptions::new().create(true).append(true).open(std::env::var("MARKS").unwrap());
        std::io::Write::write_all(&mut file.unwrap(), format!("{name}\\n").as_bytes()).unwrap();
      }
      mod tests {
        #[test] fn one() { crate::mark("one"); assert_eq!(1, 2); }
        #[test] fn one_more() { crate::mark("more") }
      }`,
    'tests/a.rs': '#[test] fn a() { app::mark("a") } #[test] fn other() { app::mark("other") }',
    'tests/broken.rs': '#[test] fn x() { app::gone() }',
    'inner/Cargo.toml': crate('inner'),
    'inner/tests/b.rs': '#[test] fn b() {}',
  },
  { path: [join(PROJECT_ROOT, '__tests__/system/node_modules/.python/bin')] },
);
const WANTED = { 'src/lib.rs': ['tests::one'], 'tests/a.rs': ['a'], 'inner/tests/b.rs': ['b'], 'tests/gone.rs': ['x'] };
const [ONE, A, B] = ['src/lib.rs > tests::one', 'tests/a.rs > a', 'inner/tests/b.rs > b'];

describe.each(['cargo test', 'cargo nextest run'])('%s', (command) => {
  test.each([
    ['--workspace --all-targets', { [ONE]: 'assertion', [A]: 'passed', [B]: 'passed' }, ['a', 'one']],
    ['', { [ONE]: 'assertion', [A]: 'passed' }, ['a', 'one']],
    ['--lib', { [ONE]: 'assertion' }, ['one']],
    ['-p inner', { [B]: 'passed' }, []],
    ['-- --skip one --skip other', { [A]: 'passed' }, ['a']],
  ])('runs the wanted tests within `%s`', async (options, statuses, marks) => {
    expect(await select(`${command} ${options}`, WANTED)).toMatchObject({ statuses, marks });
  });

  test('passes with nothing selected', async () => {
    expect(await select(command, { 'a.py': [] })).toEqual(NOTHING);
  });

  test('reports a target that does not compile', async () => {
    expect((await select(command, { 'tests/broken.rs': ['x'] })).statuses).toEqual({ 'tests/broken.rs': 'load' });
  });
});

test('a documentation test runs without the binaries', async () => {
  const { statuses, marks } = await select('cargo test', { 'src/lib.rs': ['doc > mark'] });
  expect({ statuses, marks }).toEqual({ statuses: { 'src/lib.rs > doc > mark': 'passed' }, marks: ['doc'] });
});
