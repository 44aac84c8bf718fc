name: add-type-hints
difficulty: medium
description: |
  Annotate an inventory module with precise types.

  Annotate every parameter (but `self` and `cls`) and every return value of the functions and methods in `inventory.py`.
  Do not change what the code does. The docstrings say which values occur.

  The hidden tests read the annotations with `typing.get_type_hints`, which must work on Python 3.9, where `X | None`
  does not. Each annotation must admit every value that the docstrings allow, and refuse values of other types:

  - No `Any`, `object` or `# type: ignore`. Every container, iterator and callable says what it holds, takes and returns.
  - None is admitted exactly where it can occur.
  - A parameter that is only looped over admits any iterable, and one that is only read by key any mapping.
  - A return type is the concrete type returned; for a generator, `Iterator`, `Iterable` or `Generator`.
  - Where the result holds whatever type the caller passed in, a `TypeVar` links the two.

  Use built-in types, `Inventory`, and the ordinary generics of `typing` or `collections.abc`; no `Protocol`,
  `TypedDict`, `NewType`, `Literal` or `Self`.

  Use the standard library alone; the code must run on Python 3.9.
  `python3 -m unittest discover -s tests -t .` runs the visible tests.
test_command: python3 -m unittest discover -s tests -t .
verify_command: python3 -m unittest tests.test_hidden
timeout: 600
test_timeout: 180
