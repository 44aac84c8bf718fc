import { describeRule, edit, repeat } from '../changes.ts';

const appended = (path, text, existing = '\n') => edit({ [path]: existing }, { [path]: `${existing}${text}\n` });

describeRule('debug-output', {
  blocks: {
    'a pile of prints': appended(
      'src/a.js',
      repeat(5, (n) => `console.log(step${n});\n`),
    ),
  },
  warns: {
    JavaScript: [appended('src/a.js', 'console.log(cart);'), { line: 2 }],
    Python: appended('a.py', 'print(cart)'),
    Go: appended('a.go', 'func A() {\n\tfmt.Println(cart)\n}'),
    Rust: appended('a.rs', 'pub fn a() { dbg!(cart); }'),
    Java: appended('A.java', 'class A { void a() { System.out.println(cart); } }'),
    'C#': appended('A.cs', 'class A { void B() { Console.WriteLine(cart); } }'),
    Ruby: appended('a.rb', 'binding.pry'),
    PHP: appended('a.php', 'var_dump($cart);', '<?php\n'),
    'a debugging print in a program that prints': appended('cli.py', 'print("DEBUG", cart)', 'print("Done")\n'),
  },
  passes: {
    'a print in a file that prints': appended('a.py', 'print(total)', 'print(cart)\n'),
    'a print in a script': appended('scripts/release.js', 'console.log(version);'),
    'a print in a program': appended('a.go', 'func main() {\n\tfmt.Println(cart)\n}', 'package main\n'),
    'a print in a docstring': appended('a.py', '"""\nprint(cart)\n"""'),
    'a print in a comment': appended('a.js', '// Callers may console.log(cart) to see it.'),
  },
});
