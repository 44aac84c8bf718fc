import { describeRule, edit, moduleOf, repeat } from '../changes.ts';

const among = (path, make, name, [opening, closing] = ['', '']) => {
  const existing = repeat(6, (n) => make(name.existing + n));
  return edit({ [path]: opening + existing + closing }, { [path]: opening + existing + make(name.added) + closing });
};
const SNAKE = { existing: 'load_part', added: 'loadUser' };
const CAMEL = { existing: 'loadPart', added: 'load_user' };
const python = (name) => `def ${name}():\n    pass\n`;

describeRule('naming', {
  warns: {
    Python: [
      among('a.py', python, SNAKE),
      { line: 13, message: '`loadUser`: camelCase, but 6 of 6 functions here are snake_case.' },
    ],
    'Python that is written in camelCase': among('a.py', python, CAMEL),
    TypeScript: among('a.ts', (name) => `export const ${name} = (): void => {};\n`, CAMEL),
    Go: among('a.go', (name) => `func ${name}() {}\n`, CAMEL),
    Rust: among('a.rs', (name) => `pub fn ${name}() {}\n`, SNAKE),
    Java: among('A.java', (name) => `  public void ${name}() {}\n`, CAMEL, ['class A {\n', '}\n']),
    'C#': among('A.cs', (name) => `  public void ${name}() {}\n`, { existing: 'LoadPart', added: 'loadUser' }, [
      'class A {\n',
      '}\n',
    ]),
    Ruby: among('a.rb', (name) => `def ${name}\nend\n`, SNAKE),
    PHP: among('a.php', (name) => `function ${name}() {}\n`, CAMEL, ['<?php\n', '']),
    'a new file among its neighbours': edit(
      { 'src/cart.js': moduleOf('cart') },
      { 'src/user.js': 'export function load_user() {}\n' },
    ),
  },
  passes: {
    'a name in the local style': among('a.py', python, { existing: 'loadPart', added: 'loadUser' }),
    'a repository with no clear style': edit(
      { 'a.py': repeat(4, (n) => python(`load_part${n}`) + python(`savePart${n}`)) },
      { 'b.py': python('loadUser') },
    ),
    'too little evidence': edit({ 'a.py': python('load_part') }, { 'b.py': python('loadUser') }),
    'a name in a string': edit(
      { 'src/cart.js': moduleOf('cart') },
      { 'src/user.js': 'export default `\nfunction load_user() {}\n`;\n' },
    ),
    'a component': edit({ 'src/cart.jsx': moduleOf('cart') }, { 'src/user.jsx': 'export function UserCard() {}\n' }),
    'a name that a framework dictates': among('a.py', python, { existing: 'load_part', added: 'setUp' }),
  },
});
