import { describeRule, edit, repeat } from '../changes.ts';

const beside = (extension, usual, line) =>
  edit({ [`src/a.${extension}`]: repeat(9, usual) }, { [`src/b.${extension}`]: `${line}\n` });
const constants = (n) => `const a${n} = ${n};\n`;

describeRule('foreign-construct', {
  warns: {
    var: [
      beside('js', constants, 'var b = 1;'),
      { message: '1 new line: `var`, but 9 of 9 declarations here are `const` or `let`.' },
    ],
    any: beside('ts', (n) => `let a${n}: string;\n`, 'let b: any;'),
    'old string formatting': beside('py', (n) => `a${n} = f"{a}"\n`, 'b = "%s" % a'),
    unwrap: beside('rs', (n) => `fn a${n}() { read()?; }\n`, 'fn b() { read().unwrap(); }'),
  },
  passes: {
    'var where var is usual': beside('js', (n) => `var a${n} = ${n};\n`, 'var b = 1;'),
    'var in a comment': beside('js', constants, '/*\nvar is avoided\n*/'),
  },
});
