"""A pytest plugin that collects and runs only what is selected. Under xdist it runs in each worker as well."""

from __future__ import annotations

import os
from pathlib import PurePath
from typing import TYPE_CHECKING, Callable, Generator

from patchrace_selection import Selection
from pluggy import HookimplMarker

if TYPE_CHECKING:
    import pytest
    from pluggy import Result

hookimpl = HookimplMarker("pytest")
NO_TESTS_COLLECTED = 5
WORKER_KEY = "patchrace_selection"


class Selector:
    def __init__(self, selection: Selection, locate: Callable[[pytest.Config, str], tuple[str, list[str]]]) -> None:
        self.selection = selection
        self.locate = locate
        self.on_the_way = {str(folder) for file in selection.tests for folder in PurePath(file).parents}

    def leaves_out(self, path: object) -> bool:
        file = os.path.abspath(path)
        # Up to version 7 this file stands for its package.
        if os.path.basename(file) == "__init__.py":
            file = os.path.dirname(file)
        # A folder is selected when its conftest.py did not load.
        places = [file, os.path.realpath(file), *map(str, PurePath(file).parents)]
        return file not in self.on_the_way and not any(place in self.selection.tests for place in places)

    @hookimpl(hookwrapper=True)
    def pytest_load_initial_conftests(self, early_config: pytest.Config) -> Generator[None, Result, None]:
        early_config.known_args_namespace.no_cov = True
        yield

    @hookimpl(hookwrapper=True)
    def pytest_cmdline_main(self, config: pytest.Config) -> Generator[None, Result, None]:
        config.option.no_cov = True
        wanted = self.selection.tests.values()
        if all(wanted) and hasattr(config.option, "maxprocesses"):
            useful = max(1, sum(map(len, wanted)))
            config.option.maxprocesses = min(useful, config.option.maxprocesses or useful)
        outcome = yield
        # tox or a script would stop there, short of the command that has the selected tests.
        if outcome.excinfo is None and outcome.get_result() == NO_TESTS_COLLECTED:
            outcome.force_result(0)

    @hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: object) -> None:
        node.workerinput[WORKER_KEY] = self.selection.written

    @hookimpl(tryfirst=True)
    def pytest_collection(self, session: pytest.Session) -> None:
        paths = {argument: argument.partition("::")[0] for argument in session.config.args}
        session.config.args = [
            argument for argument, path in paths.items() if not (os.path.exists(path) and self.leaves_out(path))
        ]

    @hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(
        self, config: pytest.Config, items: list[pytest.Item]
    ) -> Generator[None, Result, None]:
        # Titles are looked for among all tests, and taken out after the user's filters have seen them all.
        places = self.selection.unwanted([self.locate(config, item.nodeid) for item in items])
        unwanted = {id(items[place]) for place in places}
        yield
        items[:] = [item for item in items if id(item) not in unwanted]


class PathFilter:
    """The hook's parameter was renamed in version 7, and the old name is refused from version 9."""

    def __init__(self, leaves_out: Callable[[object], bool], config: pytest.Config) -> None:
        has_new_name = "collection_path" in config.hook.pytest_ignore_collect.spec.argnames

        def by_new_name(collection_path: object) -> bool | None:
            return leaves_out(collection_path) or None

        def by_old_name(path: object) -> bool | None:
            return leaves_out(path) or None

        self.pytest_ignore_collect = hookimpl(tryfirst=True)(by_new_name if has_new_name else by_old_name)


def select(config: pytest.Config, selection: Selection, locate: Callable[..., tuple[str, list[str]]]) -> None:
    selector = Selector(selection, locate)
    config.pluginmanager.register(selector, "patchrace-selector")
    config.pluginmanager.register(PathFilter(selector.leaves_out, config), "patchrace-paths")


class WorkerStart:
    """A worker is handed the selection after its plugins are registered."""

    def __init__(self, locate: Callable[..., tuple[str, list[str]]]) -> None:
        self.locate = locate

    def pytest_configure(self, config: pytest.Config) -> None:
        written = getattr(config, "workerinput", {}).get(WORKER_KEY)
        if written is not None:
            select(config, Selection(written), self.locate)
