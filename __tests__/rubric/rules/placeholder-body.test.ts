import { describeRule, edit, repeat } from '../changes.ts';

const added = (path, text) => edit({ 'README.md': '' }, { [path]: `${text}\n` });

describeRule('placeholder-body', {
  blocks: {
    'a pile of stubs': added(
      'a.rs',
      repeat(3, (n) => `impl A${n} {\n    pub fn a() {\n        todo!()\n    }\n}\n`),
    ),
  },
  warns: {
    'a throw': [added('a.ts', "export function save() {\n  throw new Error('Not implemented');\n}"), { line: 2 }],
    'a promise and a pass': added('a.py', 'def save():\n    # TODO: implement\n    pass'),
    NotImplementedException: added('A.cs', 'class A { public void B() { throw new NotImplementedException(); } }'),
    'code left out': added('a.js', 'save();\n// ... rest of the code unchanged'),
  },
  passes: {
    'an abstract method': added('a.py', 'class A:\n    def save(self):\n        raise NotImplementedError'),
    'a note in working code': added('a.js', 'export function save() {\n  // TODO: batch these\n  write();\n}'),
    'a stub in a test': added(
      'tests/FakeTests.cs',
      'class A { public void B() { throw new NotImplementedException(); } }',
    ),
  },
});
