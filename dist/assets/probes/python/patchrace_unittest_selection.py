"""Has unittest, and Django through it, import and run only what is selected."""

from __future__ import annotations

import sys
from fnmatch import fnmatch
from os.path import abspath, basename, isfile
from typing import TYPE_CHECKING, Callable, Iterator

if TYPE_CHECKING:
    from unittest import TestCase, TestSuite

    from patchrace_selection import Selection


def load_selected_only(selection: Selection, is_active: Callable[[], bool], file_of: Callable[[str], str]) -> None:
    loader = sys.modules["unittest.loader"].TestLoader
    match_path, load_names = loader._match_path, loader.loadTestsFromNames
    modules = [file for file in selection.tests if file.endswith(".py") and isfile(file)]

    # A test belongs to the file of its class, or of its docstring, which only another test file may lead to.
    def match_selected_path(instance: object, name: str, path: str, pattern: str) -> bool:
        if is_active() and abspath(path) in selection.other_files:
            if all(fnmatch(basename(file), pattern) for file in modules):
                return False
        return match_path(instance, name, path, pattern)

    def load_selected_names(instance: object, names: list[str], module: object = None) -> TestSuite:
        files = {name: abspath(file_of(name)) for name in names}
        if is_active() and module is None and set(modules) <= set(files.values()):
            names = [name for name in names if files[name] not in selection.other_files]
        return load_names(instance, names, module)

    loader._match_path, loader.loadTestsFromNames = match_selected_path, load_selected_names


def members(suite: object) -> list[object] | None:
    """Django's parallel suite has a list of its own."""
    return getattr(suite, "subsuites", getattr(suite, "_tests", None))


def tests_in(suite: object) -> Iterator[TestCase]:
    for member in members(suite) or []:
        yield from [member] if members(member) is None else tests_in(member)


def drop_unwanted(suite: object, selection: Selection, locate: Callable[[TestCase], tuple]) -> None:
    tests = [test for test in tests_in(suite) if hasattr(test, "id")]
    unwanted = {id(tests[place]) for place in selection.unwanted([locate(test) for test in tests])}

    def prune(group: object) -> None:
        own = members(group)
        if own is not None:
            own[:] = [member for member in own if id(member) not in unwanted]
            for member in own:
                prune(member)

    prune(suite)
