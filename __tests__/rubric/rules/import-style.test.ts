import { describeRule, edit, repeat } from '../changes.ts';

const beside = (extension, make, line) =>
  edit({ [`src/a.${extension}`]: repeat(6, make) }, { [`src/b.${extension}`]: `${line}\n` });
const withExtension = (n) => `import { a${n} } from './a${n}.js';\n`;

describeRule('import-style', {
  warns: {
    'require among imports': [
      beside('js', withExtension, "const b = require('./b.js');"),
      { message: '1 new line: `require`, but 6 of 6 imports here are `import`.' },
    ],
    'a missing extension': beside('js', withExtension, "import { b } from './other';"),
    'a missing node: prefix': beside('ts', (n) => `import { a${n} } from 'node:fs';\n`, "import { join } from 'path';"),
    'a wildcard (Python)': beside('py', (n) => `from .a${n} import a\n`, 'from .a import *'),
    'a wildcard (Java)': beside('java', (n) => `import java.util.A${n};\n`, 'import java.util.*;'),
  },
  passes: {
    'require among requires': beside('js', (n) => `const a${n} = require('./a${n}');\n`, "const b = require('./b');"),
  },
});
