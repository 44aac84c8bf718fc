name: parse-log
difficulty: easy
description: |
  Extend an access-log parser to the lines that production writes.

  `parse_line` in `logs/parser.py` reads only the simplest lines. Keep its `Entry`, and make it handle these too:

  - A host that is an IPv6 address or a name, and a user other than `-`. `user` is None for `-`.
  - A size of `-`, which is 0.
  - Any UTC offset. `time` is always converted to UTC, and carries that time zone.
  - A quoted referrer and a quoted user agent after the size, both or neither. `agent` is None if it is absent or `-`.
    Within either, `\"` is a quote and `\\` a backslash.
  - A final LF or CRLF.

  Any other line, such as one with an impossible date or further text at its end, raises ValueError.

  Then make `summarize` in `logs/report.py` go on past such lines. It takes any iterable of lines, and adds
  `malformed` to its result: their line numbers, from 1. Blank lines are numbered, but are neither requests nor malformed.
  Its `top_paths` must ignore query strings (`Entry.path` keeps them) and order ties by path.

  Use the standard library alone; the code must run on Python 3.9.
  `python3 -m unittest discover -s tests -t .` runs the visible tests.
test_command: python3 -m unittest discover -s tests -t .
verify_command: python3 -m unittest tests.test_hidden
timeout: 300
test_timeout: 180
