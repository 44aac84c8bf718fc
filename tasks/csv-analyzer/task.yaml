name: csv-analyzer
difficulty: easy
description: |
  Summarize the columns of a CSV text.

  Implement `analyze(text)` in `analyzer.py`. The first row names the columns. Fields may be quoted as in
  RFC 4180 and so hold commas, doubled quotes and line breaks. Lines end in LF or CRLF. Ignore a leading
  byte-order mark and empty lines. Strip spaces from around names and values; a value that is then empty
  is missing, as are the values that a short row leaves out.

  Return `{"rows": number of data rows, "columns": {name: summary}}`, the columns in their order.

  - A column with at least one value, all of them decimal numbers such as `-3`, `+.5`, `2.` or `1e3` (but not
    `nan`, `inf` or `1_000`), has `{"type": "number", "missing", "min", "max", "mean", "median"}`.
  - Any other has `{"type": "text", "missing", "unique", "top"}`: `unique` counts distinct values, and `top` is the
    most common one, the first seen on a tie, or None if there is none.

  `missing` is the count of missing values, which count towards nothing else. Raise ValueError if there is
  no header, if a name is repeated, or if a row has more fields than the header.

  Use the standard library alone; the code must run on Python 3.9.
  `python3 -m unittest discover -s tests -t .` runs the visible tests.
test_command: python3 -m unittest discover -s tests -t .
verify_command: python3 -m unittest tests.test_hidden
timeout: 300
test_timeout: 180
