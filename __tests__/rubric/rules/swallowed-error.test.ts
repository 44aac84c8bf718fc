import { describeRule, edit } from '../changes.ts';

const added = (path, text) => edit({ 'README.md': '' }, { [path]: `${text}\n` });

describeRule('swallowed-error', {
  warns: {
    JavaScript: [added('a.js', 'try {\n  save();\n} catch (error) {\n}'), { line: 3 }],
    Python: added('a.py', 'try:\n    save()\nexcept Exception:\n    pass'),
    Go: added('a.go', 'func A() {\n\tif err := save(); err != nil {\n\t}\n}'),
    Java: added('A.java', 'class A { void a() {\n  try { save();\n  } catch (Exception e) {}\n} }'),
    'C#': added('A.cs', 'try { Save(); }\ncatch\n{\n}'),
    Ruby: added('a.rb', 'begin\n  save\nrescue => e\nend'),
    PHP: added('a.php', '<?php\ntry {\n  save();\n} catch (\\Throwable $e) {\n}'),
  },
  passes: {
    'a handler that says why': added('a.js', 'try {\n  save();\n} catch {\n  // The cache is optional.\n}'),
    'one expected error': added('a.py', 'try:\n    os.remove(path)\nexcept FileNotFoundError:\n    pass'),
    'a handler that handles': added('a.py', 'try:\n    save()\nexcept Exception:\n    log.exception("lost")'),
  },
});
