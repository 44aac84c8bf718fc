// A function that doubles, and a test of it, as each project's test library would have them.
export interface Dialect {
  source: (body: string) => string;
  test: (name: string, input: number, paths: { source: string; test: string }) => string;
}

export const DIALECTS: Record<string, Dialect> = {
  tap: {
    source: (body) => `module.exports.twice = (n) => ${body}\n`,
    test: (name, input, { source, test }) =>
      `\nrequire('tap').test('${name}', (t) => {\n  t.equal(require('${'../'.repeat(test.split('/').length - 1)}${source}').twice(${input}), ${2 * input})\n  t.end()\n})\n`,
  },
  pytest: {
    source: (body) => `\n\ndef twice(n):\n    return ${body}\n`,
    test: (name, input, { source }) =>
      `\n\ndef test_${name}():\n    from ${source.replace(/\.py$/, '').replaceAll('/', '.')} import twice\n\n    assert twice(${input}) == ${2 * input}\n`,
  },
  go: {
    source: (body) => `\nfunc twice(n int) int {\n\treturn ${body}\n}\n`,
    test: (name, input) =>
      `\nfunc Test_${name}(t *testing.T) {\n\tif got := twice(${input}); got != ${2 * input} {\n\t\tt.Errorf("got %d", got)\n\t}\n}\n`,
  },
};
