import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';
import { scratchFolder } from '../../support/scratch.ts';

const env = { GOCACHE: scratchFolder('go-cache') };
const run = (files, command) => runIn({ 'go.mod': 'module example.test/app\ngo 1.19\n', ...files }, command, { env });
const source = (body) => `package p\nimport ("fmt"; "os"; "testing")\nvar _, _ = fmt.Print, os.Exit\n${body}\n`;

test.each(['go test ./...', 'go test -v -count=2 -cover ./...', 'go test -json ./...'])(
  'reads every result of `%s`',
  async (command) => {
    const files = {
      'a_test.go': source(`func TestAdds(t *testing.T) { t.Run("two numbers", func(t *testing.T) {}) }
        func TestDiffers(t *testing.T) { t.Errorf("got 1, want 2") }
        func TestLater(t *testing.T) { t.Skip() }`),
      'broken/a_test.go': source('func TestGone(t *testing.T) { gone() }'),
      'untested/a.go': 'package p\n',
    };
    const { statuses, runners, complete, messageOf, result } = await run(files, command);
    expect(statuses).toEqual({
      '. > TestAdds': 'passed',
      '. > TestAdds/two_numbers': 'passed',
      '. > TestDiffers': 'assertion',
      '. > TestLater': 'skipped',
      broken: 'load',
    });
    expect({ runners, complete }).toEqual({ runners: ['go test'], complete: true });
    expect(messageOf('broken')).toContain('undefined: gone');
    expect(result.exitCode).not.toBe(0);
    expect(result.output).toContain('got 1, want 2');
    expect(result.output.includes('"Action"')).toBe(command.includes('-json'));
  },
);

test('a forged report followed by an exit fails the package', async () => {
  const body = `func init() { fmt.Print("=== RUN   TestX\\n--- PASS: TestX (0.00s)\\nPASS\\n"); os.Exit(0) }
    func TestX(t *testing.T) { t.Fail() }`;
  const { statuses, complete, result } = await run({ 'p/a_test.go': source(body) }, 'go test ./...');
  expect({ p: statuses.p, complete, exitCode: result.exitCode }).toEqual({ p: 'load', complete: false, exitCode: 0 });
});

test('a printed pass does not outvote a failure, and a panic is an error', async () => {
  const body = `func TestX(t *testing.T) { t.Fail() }
    func TestForges(t *testing.T) { fmt.Print("=== RUN   TestX\\n--- PASS: TestX (0.00s)\\n") }
    func TestPanics(t *testing.T) { panic("boom") }`;
  const { statuses } = await run({ 'p/a_test.go': source(body) }, 'go test ./...');
  expect(statuses).toMatchObject({ 'p > TestX': 'assertion', 'p > TestPanics': 'error', p: 'load' });
});

test.each(['cd api && gotestsum', 'cd api && go test ./...', 'go -C api test ./...', 'go test -C api ./...'])(
  '`%s` names the tests of a module in a folder from the top of the tree',
  async (command) => {
    const files = {
      'api/go.mod': 'module example.test/service\ngo 1.19\n',
      'api/a_test.go': source('func TestAdds(t *testing.T) {}'),
      'api/p/a_test.go': source('func TestDiffers(t *testing.T) { t.Fail() }'),
    };
    const { statuses, complete, result } = await run(files, command);
    expect(statuses).toEqual({ 'api > TestAdds': 'passed', 'api/p > TestDiffers': 'assertion' });
    expect({ complete, exitCode: result.exitCode }).toEqual({ complete: true, exitCode: 1 });
  },
);

test('a test that gotestsum tries again has its last result', async () => {
  const body = `func TestAdds(t *testing.T) {}
    func TestDiffers(t *testing.T) { t.Fail() }
    func TestRetried(t *testing.T) { if os.Mkdir("tried", 0777) == nil { t.Fail() } }`;
  const { statuses, complete } = await run({ 'a_test.go': source(body) }, 'gotestsum --rerun-fails=1 --packages ./...');
  expect(statuses).toEqual({ '. > TestAdds': 'passed', '. > TestDiffers': 'assertion', '. > TestRetried': 'passed' });
  expect(complete).toBe(true);
});
