import { expect, test } from '@jest/globals';
import { classFinder } from '../../../src/judge/runners/class-files.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const tree = scratchFolder();
writeFiles(tree, {
  'a/src/test/java/p/build/ATest.java': '',
  'a/target/p/build/ATest.java': '',
  'a/src/test/resources/p/Sample.java': '',
  'a/src/test/kotlin/Specs.kt': 'package p\nclass ListSpec',
  'b/src/test/java/p/build/ATest.java': '',
});

test.each([
  ['p.build.ATest$Inner', 'a', 'a/src/test/java/p/build/ATest.java'],
  ['p.build.ATest(java11)', 'b', 'b/src/test/java/p/build/ATest.java'],
  ['p.ListSpec', 'a', 'a/src/test/kotlin/Specs.kt'],
  ['p.Sample', 'a', undefined],
  ['A display name (', 'a', undefined],
])('%s in %s is declared in %s', async (className, module, file) => {
  expect(await classFinder(tree)(className, module)).toBe(file);
});
