name: regex-engine
difficulty: hard
description: |
  Write a regular-expression matcher that never backtracks exponentially.

  Implement `matches(pattern, text)` in `src/regex.js`: whether the pattern matches anywhere in the text, as
  JavaScript's `RegExp.prototype.test` would with no flags. Texts are ASCII. The syntax is:

  - Literal characters; `.` for any but "\n" and "\r"; `^` and `$` for the start and end of the text, anywhere in a pattern.
  - `\d`, `\w`, `\s` and their opposites `\D`, `\W`, `\S`; `\n` and `\t`; a backslash before punctuation for that character.
  - Classes such as `[a-z_\d]` and `[^abc]`, in which those escapes work too. A `-` first or last is literal.
  - Groups `( )` and alternation `|`, either of which may be empty.
  - `*`, `+`, `?`, `{n}`, `{n,}` and `{n,m}` after a character, class or group, with counts up to 100.

  Throw a SyntaxError for unbalanced parentheses, an unclosed class, a trailing backslash, a range or a count
  in the wrong order (`[z-a]`, `a{3,1}`), and a `*`, `+` or `?` with nothing to repeat (`*a`, `a|+`, `a**`, `^*`).
  Other syntax, such as lazy quantifiers or a stray brace, is not tested.

  Time must grow no faster than the pattern's length (counts written out) times the text's, so that `^(a*)*b`
  fails promptly on 20,000 letters, and a long text must not overflow the stack.

  Use no RegExp at all, not even a literal to read the pattern, and none of Node's modules.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 900
test_timeout: 180
