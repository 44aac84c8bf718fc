"""A pytest plugin that notices when pytest's own machinery is swapped or overruled."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from patchrace_report import Watch

if TYPE_CHECKING:
    import pytest

# Through these a plugin decides whether a test runs and what its result is.
DECIDING_HOOKS = (
    "pytest_runtestloop",
    "pytest_runtest_protocol",
    "pytest_runtest_call",
    "pytest_pyfunc_call",
    "pytest_runtest_makereport",
    "pytest_runtest_logreport",
)


class Guard:
    def __init__(self, config: pytest.Config, recorder: type, tell: Callable[[str], None]) -> None:
        import unittest

        import pytest
        from _pytest import python, reports, runner

        self.config = config
        self.trusted = {"_pytest", "xdist", "__channelexec__", recorder.__module__, __name__}
        owners = {
            "pytest": pytest,
            "pytest.Function": python.Function,
            "pytest.TestReport": reports.TestReport,
            "pytest.BaseReport": reports.BaseReport,
            "pytest.CallInfo": runner.CallInfo,
            "_pytest.runner": runner,
            "unittest.TestCase": unittest.TestCase,
            "patchrace.Recorder": recorder,
        }
        self.watch = Watch(owners, tell)

    def pytest_sessionstart(self) -> None:
        # A new dependency may bring a plugin along. One that was installed from an index is not the patch's own code.
        for plugin, distribution in self.config.pluginmanager.list_plugin_distinfo():
            installed = "-packages" in (getattr(plugin, "__file__", None) or "")
            if installed and distribution.read_text("direct_url.json") is None:
                self.trusted.add(plugin.__name__.partition(".")[0])

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when != "call":
            return
        self.watch.check()
        for hook in DECIDING_HOOKS:
            for implementation in getattr(self.config.hook, hook).get_hookimpls():
                module = getattr(implementation.function, "__module__", None) or ""
                if module.partition(".")[0] not in self.trusted:
                    self.watch.note(f"{hook} in {module}")
