import { expect, test } from '@jest/globals';
import { scratchFolder } from '../../../support/scratch.ts';
import { markingProject, NOTHING } from '../../../support/selection.ts';

const source = (body) => `package p
import ("os"; "testing")
func mark(name string) {
  file, _ := os.OpenFile(os.Getenv("MARKS"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0644)
  file.WriteString(name + "\\n")
}
${body}\n`;

const { select } = markingProject(
  {
    'go.mod': 'module example.test/app\ngo 1.19\n',
    'a_test.go': source(`func TestOne(t *testing.T) { mark("one"); t.Run("a b", func(t *testing.T) { t.Fail() }) }
      func TestOneMore(t *testing.T) { mark("more") }
      func TestTwo(t *testing.T) { mark("two") }`),
    'b/b_test.go': source('func init() { mark("b loads") }\nfunc TestB(t *testing.T) { mark("b") }'),
    'broken/a_test.go': source('func TestGone(t *testing.T) { gone() }'),
  },
  { env: { GOCACHE: scratchFolder('go-cache') } },
);
const WANTED = { '.': ['TestOne/a_b', 'TestTwo'], gone: ['TestX'] };

test.each([
  'go test ./...',
  'go test -timeout 1m -tags x . ./b ./broken -count 1',
  'go test',
  'gotestsum',
  'gotestsum --rerun-fails=1 --packages ./...',
])('`%s` runs the wanted tests alone', async (command) => {
  const { statuses, marks } = await select(command, WANTED);
  expect(statuses).toEqual({ '. > TestOne': 'assertion', '. > TestOne/a_b': 'assertion', '. > TestTwo': 'passed' });
  expect(marks).toEqual(['one', 'two']);
});

test.each([
  ['go test ./...', { '.': ['TestTwo'], b: [] }, ['b', 'b loads', 'two']],
  ['go test -run One ./...', WANTED, ['one']],
  ['GOFLAGS=-run=One go test ./...', WANTED, ['one']],
  ['go test ./... -run One/none', WANTED, ['more', 'one']],
  ['go test ./b', { ...WANTED, b: ['TestB'] }, ['b', 'b loads']],
])('`%s` keeps to what the user asked for', async (command, tests, marks) => {
  expect((await select(command, tests)).marks).toEqual(marks);
});

test.each(['go test ./...', 'gotestsum'])('`%s` passes with nothing selected', async (command) => {
  expect(await select(command, { gone: [] })).toEqual(NOTHING);
});

test('a package that does not compile is reported', async () => {
  expect((await select('go test ./...', { broken: ['TestGone'] })).statuses).toEqual({ broken: 'load' });
});
